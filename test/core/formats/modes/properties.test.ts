import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { definitionsIn } from '../../../../src/core/model/tokens/token-set';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { runs } from '../../../property-runs';
import { jsonFile, nest } from '../../../token-files';

const WORDS = [
  'light',
  'dark',
  'base',
  'moss',
  'sand',
  'color',
  'themes',
  'v2',
];
const NAMES = ['a', 'b', 'c', 'light.d', 'dark.d', 'light.e', 'dark.e'];

const word = fc.constantFrom(...WORDS);
const path = fc
  .tuple(
    fc.array(word, { maxLength: 2 }),
    fc.array(word, { minLength: 1, maxLength: 2 }),
  )
  .map(([folders, words]) => ['in', ...folders, words.join('.')].join('/'));

/** Files whose every value is written once, so that each can be looked for. */
const inputs = fc
  .tuple(
    fc.uniqueArray(fc.tuple(path, fc.subarray(NAMES, { minLength: 1 })), {
      selector: ([name]) => name,
      minLength: 2,
      maxLength: 5,
    }),
    fc.boolean(),
  )
  .map(([files, isCss]) =>
    files.map(([name, names], file) => {
      const values = names.map((one, n) => [one, 100 * file + n + 1] as const);
      const css = values.map(([one, n]) => `--${one.replace('.', '-')}: ${n};`);
      return {
        values,
        [fc.toStringMethod]: () => `${name} ${isCss ? 'css' : 'json'} ${names}`,
        file: isCss
          ? textFile(`${name}.css`, `:root { ${css.join(' ')} }`)
          : jsonFile(`${name}.json`, nest(Object.fromEntries(values))),
      };
    }),
  );

test('a file’s values arrive in some mode, or a finding tells of the file', () => {
  fc.assert(
    fc.property(inputs, (input) => {
      const { tokens, findings } = readTokens(input.map(({ file }) => file));
      if (findings.some(({ severity }) => severity !== 'info')) return;
      const held = new Set(
        [...tokens.tokens.values()].flatMap(({ values }) =>
          definitionsIn(values).map(({ value }) => value.value),
        ),
      );
      const passedOver = findings.flatMap(({ setting, file }) =>
        setting === 'sources' ? file : [],
      );
      const silent = input.filter(
        ({ file, values }) =>
          !passedOver.includes(file.path) &&
          !values.some(([, value]) => held.has(value)),
      );
      expect(silent.map(({ file }) => file.path)).toEqual([]);
    }),
    runs(150),
  );
});

test('the settings that a reading gives make the same reading, with nothing assumed', () => {
  fc.assert(
    fc.property(inputs, (input) => {
      const files = input.map(({ file }) => file);
      const first = readTokens(files);
      const again = readTokens(files, {
        settings: first.understanding.settings,
      });
      expect(again.tokens.collections).toEqual(first.tokens.collections);
      expect(again.tokens.tokens).toEqual(first.tokens.tokens);
      expect(again.findings.filter(({ code }) => code === 'ASSUMED')).toEqual(
        [],
      );
    }),
    runs(150),
  );
});
