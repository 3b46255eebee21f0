import { describe, expect, it } from 'vitest';
import { editTokens } from '../../../../src/core/features/edit/edit-tokens';
import {
  readTokens,
  type Reading,
} from '../../../../src/core/formats/read/read-tokens';
import { describeValue } from '../../../../src/core/model/tokens/value-text';
import { caseFiles, readCase } from '../../../cases';
import { openSession } from '../../../figma-session';
import { jsonFile } from '../../../token-files';
import {
  brueckeMeta,
  EXPORT_SAMPLES,
  noted,
  shadowLayer,
} from './export-samples';
import {
  assumedIn,
  codesOf,
  faultsOf,
  modesOf,
  read,
  readFiles,
} from './reading';

/** Each token's values, in the order of its modes. */
const tableOf = ({ tokens }: Reading) =>
  Object.fromEntries(
    Array.from(tokens.tokens, ([path, { values }]) => [
      path,
      Array.from(values.values(), (entry) =>
        entry.kind === 'definition' ? describeValue(entry.value) : entry.kind,
      ).join(' | '),
    ]),
  );

const tokenOf = ({ tokens }: Reading, path: string) => tokens.tokens.get(path);

const layer = (blur: number, rest = '') =>
  `color: #00000033, offsetX: 0px, offsetY: 1px, blur: ${blur}px, spread: 0px${rest}`;

const VARIABLES_JSON = {
  'Theme:base/ink': { Light: '#112233', Dark: '#eeeeee' },
  'Theme:text': { Light: '{base/ink}', Dark: '{base/ink}' },
  'Theme:gap': { Light: '8', Dark: '8' },
};

describe('a push', () => {
  it.each(
    Object.entries({
      'px-read-as-rem': {
        'Base:gap/small': { Value: '8' },
        'Base:ink': { Value: '#112233' },
      },
      'lukas-modes': {
        'Base:ink': { Value: '#112233' },
        'Theme:page': { Day: '#ffffff', Night: '{ink}' },
      },
      'bruecke-modes-dropped': {
        'Palette:ink': { Value: '#112233' },
        'Theme:page': { Light: '#ffffff', Dark: '{ink}' },
      },
      variables2json: VARIABLES_JSON,
      'unread-export-beside-css': VARIABLES_JSON,
      'export-import-variables': {
        'Theme:page': { Light: '#ffffff', Dark: '#000000' },
      },
      'collections-array-export': {
        'Palette:ink': { Value: '#112233' },
        'Palette:gap': { Value: '8' },
        'Theme:page': { Light: '#ffffff', Dark: '{ink}' },
      },
    }),
  )('of %s keeps collections, modes and aliases', async (name, wanted) => {
    const figma = await openSession();
    const files = await caseFiles(`reading/${name}`);
    await figma.push(files);
    for (const [label, values] of Object.entries(wanted)) {
      const got = Object.entries(figma.values(label));
      expect(got.map(([mode, text]) => [mode, text.toLowerCase()])).toEqual(
        Object.entries(values),
      );
    }
    expect((await figma.push(files)).writes).toBe(0);
  });

  it.each(Object.entries(EXPORT_SAMPLES))(
    'of %s has no fault, and a second writes nothing',
    async (_name, data) => {
      const figma = await openSession();
      const files = [jsonFile('a.json', data)];
      const { findings, writes } = await figma.push(files);
      expect(findings.filter(({ severity }) => severity !== 'info')).toEqual(
        [],
      );
      expect(writes).toBeGreaterThan(0);
      expect((await figma.push(files)).writes).toBe(0);
    },
  );

  it('leaves alone a variable of another file that has an exported id', async () => {
    const figma = await openSession();
    figma.addCollection('Sizes');
    figma.addVariable('Sizes', 'Other', 'FLOAT', 99);
    const data = structuredClone(EXPORT_SAMPLES['Export/Import Variables']);
    data.variables = [{ ...data.variables[0], id: figma.id('Other') }];
    await figma.push([jsonFile('Sizes.json', data)]);
    expect(figma.resolve('Other')).toBe(99);
    expect(figma.resolve('Unit')).toBeCloseTo(0.1);
  });

  it('follows a variable that the next export has renamed', async () => {
    const figma = await openSession();
    const exported = (name: string, value: number) => [
      jsonFile('a.json', {
        base: {
          ink: noted('color', '#000000ff', { collection: 'Base' }),
          [name]: noted('dimension', value, {
            collection: 'Base',
            variableId: 'VariableID:90:1',
          }),
        },
      }),
    ];
    await figma.push(exported('gap', 8));
    const id = figma.id('gap');
    await figma.push(exported('inset', 9));
    expect(figma.names()).toEqual(['ink', 'inset']);
    expect(figma.id('inset')).toBe(id);
  });

  it('gives an opacity the number that Figma had', async () => {
    const figma = await openSession();
    const veil = noted('dimension', 1, {
      collection: 'A',
      scopes: ['OPACITY'],
    });
    await figma.push([jsonFile('a.json', { a: { faint: veil } })]);
    await figma.push([jsonFile('b.json', EXPORT_SAMPLES.TokensBrücke)]);
    expect([figma.resolve('faint'), figma.resolve('veil')]).toEqual([1, 40]);
  });
});

describe('two exports of one collection', () => {
  const brand = (ink: string) => ({
    Base: { ink: { type: 'color', value: ink, $extensions: { mode: {} } } },
    ...brueckeMeta('Base'),
  });

  it('become the modes that the config asks for', () => {
    const reading = readFiles({
      'acme.json': brand('#111111'),
      'zenith.json': brand('#222222'),
      'lockstep.config.json': {
        modeFiles: { Brand: { Acme: ['acme.json'], Zenith: ['zenith.json'] } },
      },
    });
    expect(modesOf(reading)).toEqual([['Brand', ['Acme', 'Zenith']]]);
    expect(tableOf(reading)).toEqual({ 'Base.ink': '#111111 | #222222' });
    expect(reading.findings).toEqual([]);
  });

  it('keep their collection where the config orders them', () => {
    const reading = readFiles({
      'acme.json': brand('#111111'),
      'zenith.json': brand('#222222'),
      'lockstep.config.json': { sources: ['zenith.json', 'acme.json'] },
    });
    expect(modesOf(reading)).toEqual([['Base', ['Value']]]);
    expect(tableOf(reading)).toEqual({ 'Base.ink': '#111111' });
  });
});

it('gives an export the paths of Style Dictionary where the config says so', async () => {
  const config = jsonFile('lukas-modes/lockstep.config.json', {
    formats: { '**': 'style-dictionary' },
    modeGroups: {},
  });
  const reading = readTokens([
    ...(await caseFiles('reading/lukas-modes')),
    config,
  ]);
  expect(Object.keys(tableOf(reading))).toEqual([
    'base.ink',
    'theme.day.page',
    'theme.night.page',
  ]);
});

describe('Design Tokens', () => {
  it('reads text and effect styles in pixels', async () => {
    const reading = await readCase('reading/lukas-styles');
    expect(tableOf(reading)).toEqual({
      'font.body':
        'fontFamily: Inter, fontSize: 16px, fontWeight: 400, letterSpacing: 0px, lineHeight: 24px',
      'typography.body.fontSize': '16px',
      'typography.body.lineHeight': '24px',
      'effect.card': layer(12).replace('1px', '4px'),
      'effect.well': layer(2, ', inset: true'),
    });
    expect(codesOf(reading)).toEqual([]);
  });

  it('joins layers with the top one first, and types an alias by its target', () => {
    const reading = read(EXPORT_SAMPLES['Design Tokens']);
    expect(tableOf(reading)).toMatchObject({
      'theme.pad': '{theme.gap} | 4px',
      lift: `${layer(8)}; ${layer(2)}`,
      dawn: '90deg; color: #ff0000, position: 0; color: #0000ff, position: 1',
    });
    expect(tokenOf(reading, 'theme.pad').type).toBe('dimension');
  });

  it('says that an export with no modes may have lost some', () => {
    const ink = (note: object) => ({
      a: { ink: noted('color', '#000', { collection: 'A', ...note }) },
    });
    expect(codesOf(read(ink({})))).toEqual(['VALUE_NOT_KEPT']);
    expect(codesOf(read(ink({ mode: 'Day' })))).toEqual([]);
  });

  it('leaves a file alone that Tokens Studio has taken over', () => {
    const ink = noted('color', '#000000ff', { exportKey: 'color' });
    const global = { ink, gap: { type: 'spacing', value: '4 * 2' } };
    expect(read({ global }).reader).toBe('tokens-studio');
  });

  it('keeps a numbered scale of shadows apart', () => {
    const style = (blur: number) => ({
      ...shadowLayer(blur),
      description: null,
    });
    expect(tableOf(read({ lift: { 0: style(2), 1: style(8) } }))).toEqual({
      'lift.0': layer(2),
      'lift.1': layer(8),
    });
  });

  it('names what no token can hold, with one cause', () => {
    const reading = read({
      grid: { type: 'custom-grid', value: { pattern: 'columns' } },
      glow: { type: 'custom-gradient', value: { gradientType: 'radial' } },
      frost: noted(undefined, undefined, { exportKey: 'effect' }),
      card: shadowLayer(2),
    });
    const faults = faultsOf(reading);
    expect(faults.map(({ code, path }) => `${code} ${path}`)).toEqual(
      ['grid', 'glow', 'frost'].map((path) => `VALUE_NOT_KEPT ${path}`),
    );
    expect(new Set(faults.map(({ message }) => message)).size).toBe(1);
    expect(Object.keys(tableOf(reading))).toEqual(['card']);
  });

  it.each([
    '{base colours.Deep Ink}',
    '{base colours.night.Deep Ink}',
    '{baseColours.deepInk.value}',
  ])('finds the target of %s', (alias) => {
    const reading = read({
      baseColours: {
        deepInk: noted('color', '#000000ff', { collection: 'Base Colours' }),
      },
      theme: {
        page: noted('color', alias, { collection: 'Theme', mode: 'Night' }),
      },
    });
    expect(tableOf(reading)['theme.page']).toBe('{baseColours.deepInk}');
  });

  it('takes no group of an alias for a mode', () => {
    const inBase = { collection: 'Base' };
    const reading = read({
      base: {
        ink: noted('color', '#000000ff', inBase),
        text: noted('color', '{base.gone.ink}', inBase),
      },
    });
    expect(tableOf(reading)['base.text']).toBe('{base.gone.ink}');
  });

  it('tells numbers apart by scope, then by name', () => {
    const number = (value: number, ...scopes: string[]) =>
      noted('dimension', value, { collection: 'A', scopes });
    const reading = read({
      a: {
        bold: number(700, 'FONT_WEIGHT'),
        'z-index': number(10),
        'border-weight': number(2),
        step: number(4, 'ALL_SCOPES'),
      },
    });
    expect(
      Array.from(reading.tokens.tokens.values(), ({ type }) => type),
    ).toEqual(['fontWeight', 'number', 'dimension', 'dimension']);
  });

  it('reads the original format', () => {
    const px = (value: number) => ({ value, type: 'number', unit: 'pixel' });
    const text = (value: string) => ({ value, type: 'string' });
    const reading = read({
      icon: { category: 'size', exportKey: 'size', ...px(24) },
      inset: {
        category: 'spacing',
        exportKey: 'spacing',
        ...{ top: px(1), right: px(2), bottom: px(1), left: px(2) },
      },
      body: {
        category: 'font',
        fontSize: px(16),
        fontFamily: text('Inter'),
        lineHeight: { value: 150, type: 'number', unit: 'percent' },
      },
      well: {
        category: 'effect',
        type: text('innerShadow'),
        radius: px(2),
        color: { value: 'rgba(0, 0, 0, 0.2)', type: 'color' },
        offset: { x: px(0), y: px(1) },
        spread: px(0),
      },
    });
    expect(tableOf(reading)).toEqual({
      icon: '24px',
      'inset.top': '1px',
      'inset.right': '2px',
      'inset.bottom': '1px',
      'inset.left': '2px',
      body: 'fontFamily: Inter, fontSize: 16px, lineHeight: 1.5',
      well: layer(2, ', inset: true'),
    });
  });

  it('reads DTCG’s keys', () => {
    const { type: $type, value: $value } = shadowLayer(2);
    expect(tableOf(read({ card: { $type, $value } }))).toEqual({
      card: layer(2),
    });
  });

  it.each([
    [undefined, '8px', ['bareNumber']],
    ['px', '8px', []],
    ['rem', '8rem', []],
  ])(
    'reads a file with no mark beside an export, where bareNumber is %s, as %s',
    (bareNumber, wanted, assumed) => {
      const reading = readFiles({
        'tokens/lockstep.config.json': { bareNumber },
        'tokens/styles.json': { card: shadowLayer(2) },
        'tokens/sizes.json': { size: { m: { type: 'dimension', value: 8 } } },
      });
      expect(tableOf(reading)).toEqual({ card: layer(2), 'size.m': wanted });
      expect(assumedIn(reading)).toEqual(assumed);
    },
  );

  it('does not take a token that lost its value for a removal', () => {
    const reading = read({ card: shadowLayer(2), ink: { type: 'color' } });
    expect(codesOf(reading)).toEqual(['MISSING_TOKEN_VALUE']);
    expect(reading.tokens.incomplete).toBe(true);
  });
});

describe('TokensBrücke', () => {
  const variable = ($type: string, $value: unknown, mode?: object) => ({
    $type,
    $value,
    $extensions: mode && { mode },
  });

  it('reads DTCG’s keys, colour objects and styles that use variables', () => {
    expect(tableOf(read(EXPORT_SAMPLES.TokensBrücke))).toEqual({
      'Theme.ink': '#000000 | #ffffff',
      'Theme.veil': '0.4 | 0.6',
      'Effects.lift': layer(2, ', inset: true').replace(
        '#00000033',
        '{Theme.ink}',
      ),
    });
  });

  it('is edited in place if it has DTCG’s keys', () => {
    const gap = variable('dimension', '8px', { S: '8px', L: '12px' });
    const { changed, refused } = editTokens(
      [jsonFile('a.json', { Size: { gap }, ...brueckeMeta('Size') })],
      [
        {
          kind: 'set-value',
          collection: 'Size',
          path: 'Size.gap',
          mode: 'L',
          value: { kind: 'dimension', value: 16, unit: 'px' },
        },
      ],
    );
    expect(refused).toEqual([]);
    expect(tableOf(readTokens(changed))).toEqual({ 'Size.gap': '8px | 16px' });
  });

  it('keeps what a team adds in DTCG’s terms', () => {
    const $extensions = {
      mode: {},
      'com.figma.scopes': ['TEXT_FILL'],
      'com.acme': 1,
    };
    const ink = { $value: '#000', $deprecated: true, scopes: [], $extensions };
    const reading = read({ A: { $type: 'color', ink }, ...brueckeMeta('A') });
    expect(codesOf(reading)).toEqual([]);
    expect(tokenOf(reading, 'A.ink')).toMatchObject({
      deprecated: true,
      figma: { scopes: ['TEXT_FILL'] },
      extensions: { 'com.acme': 1 },
    });
  });

  it('takes the mode that the value repeats for the default', () => {
    const page = variable('color', '#000', { Light: '#fff', Dark: '#000' });
    const reading = read({ Theme: { page }, ...brueckeMeta('Theme') });
    expect(modesOf(reading)).toEqual([['Theme', ['Dark', 'Light']]]);
  });

  it('keeps a colour at another opacity as an alias', () => {
    const reading = read({
      A: {
        ink: variable('color', '#204080', {}),
        veil: variable('color', { components: '{A.ink}', alpha: 0.4 }, {}),
      },
      ...brueckeMeta('A'),
    });
    expect(tableOf(reading)['A.veil']).toBe('{A.ink} at 0.4');
  });

  it('joins files that are split by mode', () => {
    const meta = brueckeMeta('Palette', 'Theme');
    const reading = readFiles({
      'out/Palette.tokens.json': {
        ink: variable('color', '#000', {}),
        ...meta,
      },
      'out/Theme/Light.tokens.json': {
        page: variable('color', '#fff'),
        ...meta,
      },
      'out/Theme/Night.tokens.json': {
        page: variable('color', '{Palette.ink}'),
        ...meta,
      },
    });
    expect(modesOf(reading)).toEqual([
      ['Palette', ['Value']],
      ['Theme', ['Light', 'Night']],
    ]);
    expect(tableOf(reading)['Theme.page']).toBe('#ffffff | {Palette.ink}');
  });

  it('keeps the modes of an export that omits collections', () => {
    const reading = read({
      ink: variable('color', '#000', {}),
      bg: { page: variable('color', '#fff', { light: '#fff', dark: '{ink}' }) },
      ...brueckeMeta('Palette', 'Theme'),
    });
    expect(tableOf(reading)).toEqual({
      ink: '#000000',
      'bg.page': '#ffffff | {ink}',
    });
  });

  it('reads the groups of an early version as modes', () => {
    const early = (value: string, variableId: string) => ({
      type: 'color',
      value,
      extensions: { variableId },
    });
    const mode = (name: string, ink: string) => ({
      ink: early(ink, '1'),
      text: early(`{Theme.${name}.ink}`, '2'),
    });
    const reading = read({
      Theme: { Day: mode('Day', '#000'), Night: mode('Night', '#fff') },
      $meta: { variableCollections: ['Theme'] },
    });
    expect(modesOf(reading)).toEqual([['Theme', ['Day', 'Night']]]);
    expect(tableOf(reading)).toEqual({
      'Theme.ink': '#000000 | #ffffff',
      'Theme.text': '{Theme.ink} | {Theme.ink}',
    });
  });

  it('refuses an alias that the plugin lost', () => {
    const word = variable('string', '#missing#', {});
    expect(codesOf(read({ A: { word }, ...brueckeMeta('A') }))).toEqual([
      'BROKEN_REFERENCE',
    ]);
  });
});

describe('variables2json', () => {
  it('reads colour objects and text styles, and keeps names', () => {
    const reading = read(EXPORT_SAMPLES.variables2json);
    expect(tableOf(reading)).toEqual({
      'base-colours.ink.dark': '#330000',
      'base-colours.text': '{base-colours.ink.dark}',
      'typography.body':
        'fontFamily: Inter, fontSize: 16px, letterSpacing: 0.5px, lineHeight: 1.5, fontWeight: bold, fontStyle: italic, textCase: uppercase',
    });
    expect(tokenOf(reading, 'base-colours.ink.dark').figma.name).toBe(
      'Ink/Dark',
    );
  });

  it('keeps styles out of the modes of a collection with their name', () => {
    const [colours, styles] = EXPORT_SAMPLES.variables2json.collections;
    const modes = [...colours.modes, ...styles.modes];
    expect(modesOf(read({ collections: [{ name: 'Type', modes }] }))).toEqual([
      ['Type', ['Mode 1']],
      ['Type styles', ['Style']],
    ]);
  });
});

describe('Export/Import Variables', () => {
  const sizes = EXPORT_SAMPLES['Export/Import Variables'];
  const aliasing = (id: string, aliasName: string) => ({
    name: 'Layout',
    modes: { '2:0': 'Wide' },
    variables: [
      {
        name: 'Gutter',
        type: 'FLOAT',
        valuesByMode: { '2:0': { type: 'VARIABLE_ALIAS', id } },
        resolvedValuesByMode: { '2:0': { resolvedValue: 7, aliasName } },
      },
    ],
  });

  it('keeps a variable’s settings, and drops float32 noise', () => {
    const reading = read(sizes);
    expect(tableOf(reading)['sizes.unit']).toBe('0.1px');
    expect(tokenOf(reading, 'sizes.unit')).toMatchObject({
      description: 'The least step',
      figma: {
        id: 'VariableID:1:1',
        scopes: ['GAP'],
        hidden: true,
        codeSyntax: { WEB: 'var(--unit)' },
      },
    });
  });

  it('links an alias into another file', () => {
    const layout = aliasing('VariableID:1:1', 'Unit');
    const reading = readFiles({ 'Layout.json': layout, 'Sizes.json': sizes });
    expect(tableOf(reading)['layout.gutter']).toBe('{sizes.unit}');
  });

  it('keeps the plain value where only the id fits', () => {
    const layout = aliasing('VariableID:1:1', 'Of another file');
    const reading = readFiles({ 'Layout.json': layout, 'Sizes.json': sizes });
    expect(tableOf(reading)['layout.gutter']).toBe('7px');
    expect(codesOf(reading)).toEqual(['ALIAS_NOT_EXPORTED']);
  });
});

describe('the array export', () => {
  const [words] = EXPORT_SAMPLES['the array export'];

  it.each([[[words]], [words]])('keeps braces in a text as text', (data) => {
    const reading = read(data);
    expect(modesOf(reading)).toEqual([['Words', ['English']]]);
    expect(tableOf(reading)).toEqual({
      'words.hello': 'Hello {name}',
      'words.shown': 'true',
      'words.greet': '{words.hello}',
    });
  });

  it('leaves DTCG with a group called modes alone', () => {
    const dark = { ink: { $type: 'color', $value: '#000' } };
    expect(read({ color: { modes: { dark } } }).reader).toBe('dtcg');
  });
});

describe('Material Theme Builder', () => {
  it('makes modes of schemes, and no token of its description', async () => {
    const reading = await readCase('reading/modes-as-groups');
    expect(modesOf(reading)).toContainEqual(['Schemes', ['light', 'dark']]);
    expect(tableOf(reading)).toEqual({
      seed: '#336699',
      'coreColors.primary': '#336699',
      'palettes.primary.0': '#000000',
      'palettes.primary.50': '#4477aa',
      'schemes.primary': '#336699 | #99ccff',
      'schemes.surface': '#fafafa | #111111',
    });
  });

  it('reads extended colours and text styles, with light first', () => {
    expect(tableOf(read(EXPORT_SAMPLES['Material Theme Builder']))).toEqual({
      seed: '#336699',
      'extendedColors.Brand': '#ff0000',
      'schemes.primary': '#336699 | #99ccff',
      'styles.body.large':
        'fontFamily: Inter, fontSize: 16px, letterSpacing: 0.5px, lineHeight: 24px, fontWeight: medium',
    });
  });
});

it('reads a dark file that was added to an export by hand as a mode', async () => {
  const reading = await readCase('reading/native-dark-subset');
  expect(modesOf(reading).map(([, modes]) => modes)).toEqual([
    ['light', 'dark'],
  ]);
  expect(tableOf(reading).page).toBe('#ffffff | #000000');
});
