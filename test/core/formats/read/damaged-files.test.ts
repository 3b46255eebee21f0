import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { checkFiles } from '../../../../src/core/features/contract/check-files';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import { runs } from '../../../property-runs';
import { EXPORT_SAMPLES } from './export-samples';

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
  yaml: {
    path: 'a.yaml',
    text: 'a: &a\n  $type: number\n  $value: 1\nb:\n  <<: *a\n  $value: "{a}"\nc: [*a]',
  },
  json5: { path: 'a.json5', text: `// A note\n${json(DTCG)}` },
  'pasted text': { path: 'Tokens', text: `\`\`\`json\n${json(DTCG)}\n\`\`\`` },
  'modes in Style Dictionary values': {
    path: 'a.json',
    text: json({
      gray: {
        a: { value: { light: '#fff', dark: { color: '#000', alpha: 0.5 } } },
      },
      edge: {
        sets: {
          light: { sets: { desktop: { value: '1px' }, mobile: { value: 2 } } },
          dark: { value: '0px' },
        },
      },
      ink: {
        value: '#000',
        darkValue: '{gray.a}',
        modify: [{ type: 'alpha', amount: 0.5 }],
      },
      all: { value: '{gray}' },
    }),
  },
  'plain JSON': {
    path: 'theme.json',
    text: json({
      theme: {
        colors: { red: '#f00', ink: '{colors.red}' },
        fontSize: { s: ['1rem', { lineHeight: '1.5' }] },
        extend: { boxShadow: { s: '0 1px 2px #000' } },
      },
    }),
  },
  'a REST response': {
    path: 'a.json',
    text: json({
      meta: {
        variableCollections: {
          c: { name: 'Sizes', modes: [{ modeId: 'm', name: 'M' }] },
        },
        variables: Object.fromEntries(
          [4, { type: 'VARIABLE_ALIAS', id: 'v0' }].map((m, at) => [
            `v${at}`,
            {
              name: `gap/${at}`,
              variableCollectionId: 'c',
              resolvedType: 'FLOAT',
              valuesByMode: { m },
            },
          ]),
        ),
      },
    }),
  },
  'collection metadata': {
    path: 'a.json',
    text: json({
      '@type': {
        $collection_metadata: {
          name: 'Type',
          modes: [{ key: 'w', name: 'W' }],
        },
        $size: { body: { $type: 'number', $value: 16 } },
        lead: {
          $type: 'unknown',
          $value: '{@type.$size.body}',
          $variable_metadata: {
            name: 'Lead',
            modes: { w: '{@type.$size.body}' },
          },
        },
      },
    }),
  },
  ...Object.fromEntries(
    Object.entries(EXPORT_SAMPLES).map(([name, data]) => [
      name,
      { path: 'a.json', text: json(data) },
    ]),
  ),
  'theme in code': {
    path: 'theme.ts',
    text: `const rem = (px: number) => \`\${px / 16}rem\`; enum Z { a, b }
      const { ink, ...rest } = { ink: '#112233', sea: '#0055aa' } as const;
      export const lightTheme = createTheme({ colors: { ink, ...rest, text: ink }, space: [4, 8].map(rem) });
      export const darkTheme = { ...lightTheme, colors: { ink: Z.b > 0 ? '#fff' : ink } };
      for (const key in rest) rest[key] = 'red';`,
  },
  'Tailwind config': {
    path: 'tailwind.config.js',
    text: `module.exports = { presets: [{ theme: { spacing: { 1: '4px' } } }], theme: {
      extend: { colors: { sea: '#0055aa' }, fill: ({ theme }) => ({ a: theme('colors.sea') }) } } };`,
  },
  'Style Dictionary module': {
    path: 'tokens.js',
    text: `const ink = { value: '#112233' }; export default { color: { ink, text: { value: ink.value }, link: { value: "{color.ink}" } } };`,
  },
  sass: {
    path: '_tokens.scss',
    text: `@use "sass:map"; @use "sass:math" as m;
      @function rem($px, $base: 16px) { @if $px == 0 { @return 0; } @else { @return m.div($px, $base) * 1rem; } }
      $ink: #112233 !default; $all: (a: $ink, "b": mix($ink, white, 20%)); $gaps: ();
      @each $n in 1, 2 { $gaps: map.merge($gaps, ($n: rem($n * 4px))); }
      $line: 1px solid rgba(map.get($all, a), 0.5); $wide: calc(100% - #{rem(8px)});`,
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
          [
            ...checkFiles(files, reading),
            ...checkFiles(files, reading, { preset: 'dtcg' }),
          ].filter(({ code }) => code === 'UNREADABLE_INPUT'),
          text,
        ).toEqual([]);
      }),
      runs(100),
    );
  },
);

it('a damaged zip gives findings that name a file, never an exception', () => {
  const sound = zipSync({
    'tokens/a.json': textFile('', json(DTCG)).bytes,
    'tokens/b.yaml': [textFile('', SAMPLES.yaml.text).bytes, { level: 0 }],
  });
  const damage = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(damage, fc.option(fc.nat(sound.length)), (changes, end) => {
      const bytes = sound.slice(0, end ?? undefined);
      for (const [index, byte] of changes) bytes[index] = byte;
      const { findings, tokens } = readTokens([{ path: 'a.zip', bytes }]);
      expect(tokens.tokens.size + findings.length).toBeGreaterThan(0);
      // An exception of the reader's own has no place.
      expect(
        findings.filter(
          ({ code, file }) => code === 'UNREADABLE_INPUT' && !file,
        ),
      ).toEqual([]);
    }),
    runs(300),
  );
});
