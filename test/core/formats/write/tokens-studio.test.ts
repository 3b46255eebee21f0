import fc from 'fast-check';
import { expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { runs } from '../../../property-runs';
import { jsonFile, plain, resolver, themed, typed } from '../../../token-files';
import { judgeStudio, toStudio } from './studio-judge';

const told = ({ findings }) =>
  findings.map(({ severity, code, path }) => `${severity} ${code} ${path}`);
const studio = (sets) => [
  jsonFile('tokens.json', { ...sets, $themes: [], $metadata: {} }),
];
const faded = (path: string, alpha: number) => typed('color', path, { alpha });

async function expectAgreement(written) {
  expect(
    written.back.findings.filter(({ severity }) => severity === 'error'),
  ).toEqual([]);
  const { wrong, compared } = await judgeStudio(written);
  expect(wrong).toEqual([]);
  expect(compared).toBeGreaterThan(0);
}

it('writes a group of themes for each collection, with the sets that it needs as sources', async () => {
  const written = toStudio(
    themed(
      { bg: '{mid}' },
      { bg: '#000000' },
      { white: '#ffffff', mid: '{white}' },
    ),
  );
  const { json, back } = written;
  expect(json['$metadata.json'].tokenSetOrder).toEqual([
    'base',
    'theme/light',
    'theme/dark',
  ]);
  expect(
    json['$themes.json'].map(({ group, name, selectedTokenSets }) => [
      group,
      name,
      selectedTokenSets,
    ]),
  ).toEqual([
    ['base', 'Value', { base: 'enabled' }],
    ['theme', 'light', { base: 'source', 'theme/light': 'enabled' }],
    ['theme', 'dark', { base: 'source', 'theme/dark': 'enabled' }],
  ]);
  expect(json['theme/light.json']).toEqual({
    bg: { $type: 'color', $value: '{mid}' },
  });
  expect(back.tokens.collections).toMatchObject([
    { name: 'base', modes: ['Value'] },
    { name: 'theme', modes: ['light', 'dark'] },
  ]);
  expect([...written.findings, ...back.findings]).toEqual([]);
  await expectAgreement(written);
});

it('keeps a token that varies with two collections', async () => {
  const written = toStudio(
    resolver(null, {
      theme: { light: { gap: '4px' }, dark: { gap: '6px' } },
      density: { roomy: {}, tight: { gap: '2px' } },
    }),
  );
  expect([...written.back.tokens.tokens.keys()]).toEqual(['gap']);
  expect(told(written)).toEqual([]);
  await expectAgreement(written);
});

it.each([
  [
    'one needs another',
    { a: { x: { p: 1 }, y: { p: 2 } }, b: { x: { q: '{p}' }, y: { q: 3 } } },
  ],
  [
    'two need each other',
    {
      a: { x: { p: 1, r: '{q}' }, y: { p: 2, r: 5 } },
      b: { x: { q: '{p}' }, y: { q: 3 } },
    },
  ],
  [
    'a default overrides',
    { a: { x: { p: 1 }, y: { p: 2 } }, b: { x: { p: 3 }, y: {} } },
  ],
])(
  'lets no source set override the chosen theme where %s',
  async (_, modifiers) => {
    const written = toStudio(resolver(null, modifiers));
    expect([...written.findings, ...written.back.findings]).toEqual([]);
    await expectAgreement(written);
  },
);

it("uses Tokens Studio's type names and shapes", async () => {
  const written = toStudio(
    plain({
      ink: '#112233',
      radius: '4px',
      opacity: 0.4,
      tall: 1.5,
      on: typed('boolean', true),
      weight: typed('fontWeight', 'semi-bold'),
      font: typed('fontFamily', ['Open Sans', 'serif']),
      body: typed('typography', {
        fontFamily: '{font}',
        fontSize: '1rem',
        fontWeight: '{weight}',
        letterSpacing: '0.02em',
        lineHeight: '{tall}',
      }),
      well: typed('shadow', {
        color: '{ink}',
        offsetX: '0px',
        offsetY: '1px',
        blur: '2px',
        spread: '0px',
        inset: true,
      }),
      edge: typed('border', { color: '{ink}', width: '1px', style: 'solid' }),
      sky: typed('gradient', [
        { color: '{ink}', position: 0 },
        { color: '#ffffff', position: 1 },
      ]),
    }),
  );
  const tokens = Object.entries(written.json['tokens.json']);
  expect(
    Object.fromEntries(
      tokens.map(([name, { $type, $value }]) => [name, [$type, $value]]),
    ),
  ).toEqual({
    ink: ['color', '#112233'],
    radius: ['borderRadius', '4px'],
    opacity: ['opacity', 0.4],
    tall: ['lineHeights', '150%'],
    on: ['boolean', 'true'],
    weight: ['fontWeights', '600'],
    font: ['fontFamilies', 'Open Sans, serif'],
    body: [
      'typography',
      {
        fontFamily: '{font}',
        fontSize: '1rem',
        fontWeight: '{weight}',
        letterSpacing: '2%',
        lineHeight: '{tall}',
      },
    ],
    well: [
      'boxShadow',
      {
        x: '0px',
        y: '1px',
        blur: '2px',
        spread: '0px',
        color: '{ink}',
        type: 'innerShadow',
      },
    ],
    edge: ['border', { color: '{ink}', width: '1px', style: 'solid' }],
    sky: ['color', 'linear-gradient(180deg, {ink} 0%, #ffffff 100%)'],
  });
  expect(told(written)).toEqual([]);
  await expectAgreement(written);
});

it("keeps one mode's opacity modifier out of the other", async () => {
  const written = toStudio(
    themed(
      { veil: faded('{ink}', 0.5) },
      { veil: '#ff0000' },
      { ink: '#112233', scrim: '{veil}' },
    ),
  );
  expect(told(written)).toEqual([]);
  await expectAgreement(written);
});

it("gives a shadow's faded colour a token where rgba() would not resolve", async () => {
  const shadow = (color) => ({
    type: 'boxShadow',
    value: { x: 0, y: 1, blur: 2, spread: 0, color },
  });
  const written = toStudio(
    studio({
      global: {
        hex: { type: 'color', value: '#112233' },
        wide: { type: 'color', value: 'hsl(200, 50%, 40%)' },
        a: shadow('rgba({hex}, 0.2)'),
        b: shadow('rgba({wide}, 0.2)'),
      },
    }),
  );
  const { a, b } = written.json['global.json'];
  expect([a.$value.color, b.$value.color]).toEqual([
    'rgba({hex}, 0.2)',
    '{_lockstep.faded.wide}',
  ]);
  expect(told(written)).toEqual(['info APPROXIMATED wide']);
  await expectAgreement(written);
});

it('keeps a plain sum, and tells where a formula becomes its result', async () => {
  const written = toStudio(
    studio({
      global: {
        unit: { type: 'spacing', value: '4px' },
        twice: { type: 'spacing', value: '{unit}*2' },
        most: { type: 'spacing', value: 'max({unit}, 6px)' },
      },
    }),
  );
  const { twice, most } = written.json['global.json'];
  expect([twice.$value, most.$value]).toEqual(['{unit} * 2', '6px']);
  expect(told(written)).toEqual(['info APPROXIMATED most']);
  await expectAgreement(written);
});

it('writes the result of a sum that means something else in Tokens Studio', () => {
  const { json } = toStudio(
    studio({
      global: {
        'a.b': { type: 'number', value: 3 },
        twice: { type: 'number', value: '{a.b} * 2' },
      },
    }),
  );
  expect(json['global.json'].twice.$value).toBe(6);
});

it('leaves a gap in a mode, unless a reference would break on it', async () => {
  const written = toStudio(
    themed({ alone: 1, used: 2, user: '{used}' }, { user: '{used}' }),
  );
  expect(Object.keys(written.json['theme/dark.json'])).toEqual([
    'used',
    'user',
  ]);
  expect(told(written)).toEqual(['warning APPROXIMATED used']);
  await expectAgreement(written);
});

it('tells of each value that does not read back, and of each token that is left out', () => {
  const written = toStudio(
    plain({
      dots: typed('strokeStyle', {
        dashArray: ['1px', '2px'],
        lineCap: 'round',
      }),
      lost: '{nowhere}',
      quick: typed('duration', '100ms'),
    }),
  );
  expect(told(written)).toEqual([
    'error BROKEN_REFERENCE lost',
    'warning APPROXIMATED dots',
    'info APPROXIMATED dots',
    'info APPROXIMATED quick',
  ]);
});

it.each(['package', 'dist', 'test', 'tsconfig', '$themes', 'Ünï / côde'])(
  'reads back a collection called %s',
  (name) => {
    const { back, findings } = toStudio(
      resolver({ x: 1 }, { [name]: { [name]: { a: 1 }, build: { a: 2 } } }),
    );
    expect(back.tokens.collections[1]).toMatchObject({
      name,
      modes: [name, 'build'],
    });
    expect([...findings, ...back.findings]).toEqual([]);
  },
);

it('keeps a value that only a browser can work out', () => {
  const { json, findings } = toStudio([
    textFile(
      'a.css',
      ':root { --gap: 4px; --fluid: clamp(var(--gap), 2vw, 9px); }',
    ),
  ]);
  expect(
    json[json['$metadata.json'].tokenSetOrder + '.json'].fluid.$value,
  ).toBe('clamp({gap}, 2vw, 9px)');
  expect(findings).toEqual([]);
});

it('resolves alike in every combination of modes, however the collections overlap', async () => {
  // A token refers only to an earlier one, so no loop arises.
  const entry = fc
    .tuple(fc.nat(4), fc.nat(9))
    .map(([index, value]) => [
      `t${index}`,
      value < index ? `{t${value}}` : value,
    ]);
  const set = fc.array(entry, { maxLength: 3 }).map(Object.fromEntries);
  const modifier = fc.record({ x: set, y: set });
  const base = { t0: 10, t1: 11, t2: 12, t3: 13, t4: 14 };
  await fc.assert(
    fc.asyncProperty(
      fc.record({ a: modifier, b: modifier, c: modifier }),
      async (modifiers) => {
        const written = toStudio(resolver(base, modifiers));
        expect([...written.findings, ...written.back.findings]).toEqual([]);
        await expectAgreement(written);
      },
    ),
    runs(8),
  );
});
