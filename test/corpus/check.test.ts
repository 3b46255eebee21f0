import { expect, it } from 'vitest';
import { checkFiles } from '../../src/core/features/contract/check-files';
import { diffTokens } from '../../src/core/features/diff/diff-tokens';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { listCases, loadCase } from './corpus';

function check(name: string) {
  const files = loadCase(name);
  return checkFiles(files, readTokens(files));
}

it.each(['dtcg-resolver/figma-sds', 'dtcg-resolver/shopify-polaris'])(
  'finds no error in %s',
  (name) => {
    expect(check(name).filter(({ severity }) => severity === 'error')).toEqual(
      [],
    );
  },
);

it.each([
  ['figma-native/welcome-ui', 7],
  ['figma-rest/canopy', 33],
  ['figma-rest/github-primer', 25],
])('finds the broken references of %s', (name, count) => {
  const broken = check(name).filter(
    ({ rule, message }) =>
      rule === 'broken-reference' && !message.includes('no value to export'),
  );
  expect(broken).toHaveLength(count);
});

it.each(listCases('dtcg-resolver'))(
  'sees no change between %s and itself',
  (name) => {
    const read = () => readTokens(loadCase(name)).tokens;
    expect(diffTokens(read(), read())).toEqual({
      bump: 'none',
      changes: [],
      findings: [],
    });
  },
);
