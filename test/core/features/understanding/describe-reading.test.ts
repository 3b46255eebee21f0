import { expect, it } from 'vitest';
import { describeReading } from '../../../../src/core/features/understanding/describe-reading';
import { modeNamesFor } from '../../../../src/core/features/understanding/mode-candidates';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { folderOf } from './load';

it('says the format, the folder, the modes and what was passed over', () => {
  const files = folderOf(
    {
      'tokens/light.json': { gap: 1 },
      'tokens/dark.json': { gap: 2 },
      'dist/all.json': { gap: 1 },
    },
    'repo',
  );
  expect(
    describeReading(readTokens([...files, textFile('repo/logo.png', '')])),
  ).toEqual([
    'DTCG, from tokens/.',
    'tokens: light (default), dark.',
    '2 files passed over, with tokens in dist/.',
  ]);
});

it('says that nothing was read', () => {
  expect(describeReading(readTokens([textFile('a/notes.txt', '')]))).toEqual([
    'No tokens were read.',
    '1 file passed over.',
  ]);
});

it.each([
  [
    ['theme.sun', 'theme.sea'],
    ['sun', 'sea'],
  ],
  [
    ['color', 'color-high-contrast'],
    ['default', 'high contrast'],
  ],
  [
    ['a/tokens', 'b/tokens'],
    ['a', 'b'],
  ],
])('suggests mode names for %j', (names, modes) => {
  expect(modeNamesFor(names)).toEqual(modes);
});
