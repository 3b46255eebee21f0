import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkFiles } from '../../../src/core/contract/check-files';
import { textFile } from '../../../src/core/read/input-file';
import { readTokens } from '../../../src/core/read/read-tokens';
import { WRITERS } from '../../../src/core/write/writers';
import { runs } from '../../property-runs';

const json = (data) => JSON.stringify(data, null, 1);
const DTCG = {
  color: {
    $type: 'color',
    red: { $value: '#f00' },
    ink: { $value: { light: '{color.red}', dark: 'oklch(0.7 0.1 20)' } },
  },
  gap: { $type: 'dimension', $value: { value: 4, unit: 'px' } },
  more: { $extends: '{color}' },
  lift: {
    $type: 'shadow',
    $value: [
      {
        color: '{color.ink}',
        offsetX: '0px',
        offsetY: { $ref: '#/gap/$value' },
        blur: '2px',
        spread: '0px',
      },
    ],
  },
  body: {
    $type: 'typography',
    $value: {
      fontFamily: 'Inter',
      fontSize: '{gap}',
      fontWeight: 400,
      lineHeight: 1.5,
    },
  },
};
const { tokens } = readTokens([textFile('a.json', json(DTCG))]);
const written = (format) =>
  WRITERS[format].write(tokens, { ids: false, remBase: 16 }).files[0];

const SAMPLES = {
  dtcg: { path: 'a.json', text: json(DTCG) },
  resolver: {
    path: 'a.resolver.json',
    text: json({
      version: '2025.10',
      sets: { base: { sources: [{ a: { $type: 'number', $value: 1 } }] } },
      modifiers: {
        size: {
          default: 's',
          contexts: { s: [], l: [{ a: { $type: 'number', $value: 2 } }] },
        },
      },
      resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/size' }],
    }),
  },
  'tokens studio': {
    path: 'a.json',
    text: json({
      core: {
        a: { type: 'spacing', value: '4' },
        b: { type: 'spacing', value: 'roundTo({a} * 1.5^2)' },
        c: {
          type: 'color',
          value: '#f00',
          $extensions: {
            'studio.tokens': {
              modify: { type: 'lighten', value: '0.2', space: 'lch' },
            },
          },
        },
        d: {
          type: 'color',
          value: 'linear-gradient(90deg, rgba({c}, 0.5) 0%, #fff 100%)',
        },
      },
      $themes: [
        { name: 'One', group: 'G', selectedTokenSets: { core: 'enabled' } },
      ],
    }),
  },
  'style dictionary': {
    path: 'a.json',
    text: json({
      size: { a: { value: 1 }, b: { value: '{size.a.value}' } },
      color: { a: { value: '#fff' } },
    }),
  },
  css: {
    path: 'a.css',
    text: ':root { --a: 4px; --b: calc(var(--a) * 2); --c: 20 40% 10%; --d: 0 1px 2px hsl(var(--c) / 40%) }\n.dark { --c: var(--e, 0 0% 0%) }',
  },
  ...Object.fromEntries(
    ['figma-native', 'design-md', 'designtoken-md', 'layout-md', 'd2c'].map(
      (format) => [format, written(format)],
    ),
  ),
};

const INSERTS = [
  '',
  '{',
  '}',
  '(',
  '"',
  '-',
  '.',
  '/',
  '\n',
  '0',
  '1e999',
  'null',
  '[]',
  '{}',
  '""',
  '__proto__',
  'constructor',
  '$value',
  '$root',
  '{gap}',
  'var(--b)',
  '\ud800',
];
const mutations = fc.array(
  fc.record({
    at: fc.nat(),
    insert: fc.constantFrom(...INSERTS),
    keeps: fc.boolean(),
  }),
  { minLength: 1, maxLength: 3 },
);

/** Works on words and quoted strings, so that much of the damage gets past the parser. */
function mutate(text: string, { at, insert, keeps }) {
  const spots = [...text.matchAll(at % 3 ? /[\w$#.]+/g : /"[^"\n]*"|\S/g)];
  const { 0: found, index } = spots[at % spots.length];
  return (
    text.slice(0, index) +
    insert +
    text.slice(index + (keeps ? 0 : found.length))
  );
}

it.each(Object.entries(SAMPLES))(
  'damaged %s gives findings, never an exception',
  (_name, sample) => {
    expect(
      readTokens([textFile(sample.path, sample.text)]).tokens.tokens.size,
    ).toBeGreaterThan(0);
    fc.assert(
      fc.property(mutations, (changes) => {
        const text = changes.reduce(mutate, sample.text);
        const files = [textFile(sample.path, text)];
        const reading = readTokens(files);
        // This code is how the reader reports an exception of its own.
        expect(
          checkFiles(files, reading).filter(
            ({ code }) => code === 'UNREADABLE_INPUT',
          ),
          text,
        ).toEqual([]);
      }),
      runs(100),
    );
  },
);
