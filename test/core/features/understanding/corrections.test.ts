import { expect, it } from 'vitest';
import {
  globsFor,
  unreadSources,
  withModes,
  withoutModes,
  withSourceAdded,
} from '../../../../src/core/features/understanding/corrections';
import { fileCandidates } from '../../../../src/core/features/understanding/mode-candidates';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { folderOf } from './load';

const pathsOf = ({ tokens }) => [...tokens.tokens.keys()].sort();

it('reads a passed-over source instead, and then the first one too', () => {
  const files = folderOf(
    { 'tokens/a.json': { gap: 1, pad: 2 }, 'docs/(site)/b.json': { edge: 3 } },
    'repo',
  );
  const found = readTokens(files).understanding;
  const sources = globsFor(found.others, found);
  const instead = readTokens(files, { settings: { sources } });
  expect(pathsOf(instead)).toEqual(['edge']);

  const [first] = unreadSources(instead, found);
  const settings = withSourceAdded(instead, first, found);
  expect(pathsOf(readTokens(files, { settings }))).toEqual([
    'edge',
    'gap',
    'pad',
  ]);
});

it('tells apart two sources in one folder', () => {
  const files = [
    ...folderOf({ 'a.json': { ink: '#000000' } }),
    textFile('tokens/a.css', ':root { --ink: #000; --gap: 4px }'),
  ];
  const found = readTokens(files).understanding;
  const sources = globsFor(found.others, found);
  expect(readTokens(files, { settings: { sources } }).reader).toBe('css');
});

it('puts folders of the user’s choice in place of the guessed modes, and undoes modes', () => {
  const files = folderOf({
    'light/a.json': { gap: 1 },
    'dark/a.json': { gap: 2 },
  });
  const guess = readTokens(files);
  const [dark, light] = fileCandidates(guess).filter(({ label }) =>
    label.endsWith('/'),
  );
  const modes = { Day: [light.feed], Night: [dark.feed] };
  const settings = withModes(guess, {
    setting: 'modeFiles',
    collection: 'Look',
    modes,
  });
  const chosen = readTokens(files, { settings });
  expect(chosen.tokens.collections).toMatchObject([
    { name: 'Look', modes: ['Day', 'Night'] },
  ]);

  const undone = readTokens(files, {
    settings: withoutModes(chosen, 'modeFiles', 'Look'),
  });
  expect(undone.findings.map(({ code }) => code)).toContain(
    'RIVAL_DEFINITIONS',
  );
  expect(undone.understanding.offers).toHaveLength(1);
});
