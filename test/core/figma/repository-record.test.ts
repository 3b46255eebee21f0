import { expect, it } from 'vitest';
import {
  parseRepository,
  repositorySchema,
  repositoryText,
} from '../../../src/core/figma/ledger/repository-record';
import { parseRecord } from '../../../src/core/figma/ledger/stored-record';

const PLACE = { owner: 'acme', repo: 'design', folder: 'tokens' };

it('stores a repository on github.com as the first release did', () => {
  const text = '{"v":1,"owner":"acme","repo":"design","folder":"tokens"}';
  expect(repositoryText(PLACE)).toBe(text);
  expect(parseRepository(text)).toEqual(PLACE);
});

it.each(['github', 'gitlab', 'gitea'] as const)(
  'stores one on another %s so that the first release does not read it',
  (kind) => {
    const record = { server: { kind, url: 'https://example.test' }, ...PLACE };
    const text = repositoryText(record);
    expect(parseRepository(text)).toEqual(record);
    // This is how that release reads it.
    expect(parseRecord(text, repositorySchema)).toBe('newer');
  },
);

it.each([{ v: 2 }, { v: 2, server: { kind: 'other', url: '' } }, { v: 3 }])(
  'does not take %j for GitHub',
  (more) => {
    expect(parseRepository(JSON.stringify({ ...PLACE, ...more }))).toBe(
      'newer',
    );
  },
);
