import { expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { figmaNativeWriter } from '../../../../src/core/formats/write/figma-native/figma-native-writer';
import { plain, resolver, themed } from '../../../token-files';

function write(input) {
  const { tokens } = readTokens(input);
  const output = figmaNativeWriter.write(tokens, { ids: false, remBase: 16 });
  const json = Object.fromEntries(
    output.files.map(({ path, text }) => [path, JSON.parse(text)]),
  );
  return { ...output, json };
}

it.each([
  ['1.5rem', { $type: 'number', $value: 24 }],
  [
    { $type: 'color', $value: 'oklch(0 0 0)' },
    { $value: { colorSpace: 'srgb', components: [0, 0, 0], hex: '#000000' } },
  ],
  [
    { $type: 'duration', $value: '250ms' },
    { $value: { value: 0.25, unit: 's' } },
  ],
  [
    { $type: 'fontFamily', $value: ['Inter', 'serif'] },
    { $type: 'string', $value: 'Inter' },
  ],
  [
    { $type: 'boolean', $value: true },
    {
      $type: 'number',
      $value: 1,
      $extensions: { 'com.figma.type': 'boolean' },
    },
  ],
])('writes %j as the import takes it', (given, want) => {
  const { json } = write(plain({ a: given }));
  expect(json['tokens/Value.tokens.json'].a).toMatchObject(want);
});

it('lists what it cannot hold, and what depends on that', () => {
  const ease = { $type: 'cubicBezier', $value: [0, 0, 1, 1] };
  const { findings, json } = write(
    plain({ ease, tall: '50vh', b: '{tall}', c: 1 }),
  );
  expect(findings.map(({ code, path }) => `${code} ${path}`)).toEqual([
    'NOT_WRITTEN ease',
    'NOT_WRITTEN tall',
    'NOT_WRITTEN b',
  ]);
  expect(Object.keys(json['tokens/Value.tokens.json'])).toEqual([
    'c',
    '$extensions',
  ]);
});

it('writes references within a collection and alias data across, in every mode', () => {
  const { json } = write(
    themed({ a: '{gap}', b: '{a}' }, { a: 2 }, { gap: 4 }),
  );
  expect(json['theme/light.tokens.json'].a).toEqual({
    $type: 'number',
    $value: 4,
    $extensions: {
      'com.figma.aliasData': {
        targetVariableName: 'gap',
        targetVariableSetName: 'base',
      },
    },
  });
  expect(json['theme/dark.tokens.json'].b.$value).toBe('{a}');
});

it('is read back to the same files', () => {
  const base = {
    'red.$root': '#ff0000',
    'red.Très pâle': '#ffeeee',
    same: '{red.$root}',
    on: { $type: 'boolean', $value: false },
    wait: { $type: 'duration', $value: '250ms' },
  };
  const veil = { $type: 'color', $value: '{same}', alpha: 0.4 };
  const first = write(
    resolver(base, {
      'Theme / Brand': {
        zebra: { veil, gap: 1 },
        light: { veil: '{same}', gap: 2 },
      },
      density: { roomy: {}, tight: { gap: 0 } },
    }),
  );
  const files = first.files.map(({ path, text }) => textFile(path, text));
  expect(readTokens(files).findings).toEqual([]);
  const essence = (json) =>
    JSON.parse(JSON.stringify(json), (_, value) =>
      typeof value === 'number' ? Math.fround(value) : value,
    );
  expect(essence(write(files).json)).toEqual(essence(first.json));
});

it.each([
  [
    'a mode without a value',
    themed({ a: 1 }, {}),
    /no value of its own in dark/,
  ],
  [
    'a colour beyond sRGB',
    plain({ a: { $type: 'color', $value: 'color(display-p3 1 0 0)' } }),
    /more vivid than sRGB/,
  ],
])('says that it only approximates %s', (_, input, cause) => {
  expect(write(input).findings).toMatchObject([
    { code: 'APPROXIMATED', path: 'a', message: expect.stringMatching(cause) },
  ]);
});
