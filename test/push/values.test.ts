import { describe, expect, it } from 'vitest';
import { textFile } from '../../src/core/read/input-file';
import { BLUE, openSession } from '../figma-session';
import { jsonFile, plain, resolver, themed } from '../token-files';

const typed = ($type, $value, more = {}) => ({ $type, $value, ...more });
const scoped = (scopes) => ({ $extensions: { 'com.figma.scopes': scopes } });

describe('values', () => {
  it.each([
    ['a rem length', typed('dimension', { value: 1.5, unit: 'rem' }), '24'],
    ['zero of any unit', typed('dimension', '0em'), '0'],
    ['a number that float32 rounds', typed('number', 33.6), '33.6'],
    [
      'alpha beside a hex',
      typed('color', {
        colorSpace: 'srgb',
        components: [1, 0, 0],
        alpha: 0.5,
        hex: '#ff0000',
      }),
      '#FF0000 50%',
    ],
    [
      'hsl',
      typed('color', { colorSpace: 'hsl', components: [120, 100, 25] }),
      '#008000',
    ],
    [
      'oklch',
      typed('color', {
        colorSpace: 'oklch',
        components: [0.62796, 0.25768, 29.234],
      }),
      '#FF0000',
    ],
    ['a weight name', typed('fontWeight', 'bold'), '700'],
    [
      'a font stack',
      typed('fontFamily', ['system-ui', 'Inter', 'serif']),
      'Inter',
    ],
    ['a duration', typed('duration', '250ms'), '0.25'],
    ['a curve', typed('cubicBezier', [0.2, 0, 0.1, 1]), '0.2, 0, 0.1, 1'],
    ['a boolean', typed('boolean', true), 'true'],
  ])('pushes %s once', async (_name, token, shown) => {
    const figma = await openSession();
    expect((await figma.push(plain({ token }))).findings).toEqual([]);
    expect(figma.values('token')).toEqual({ Value: shown });
    expect((await figma.push(plain({ token }))).writes).toBe(0);
  });

  it('uses the rem base of the config', async () => {
    const figma = await openSession();
    await figma.push([
      ...plain({ a: '2rem' }),
      jsonFile('lockstep.config.json', { remBase: 10 }),
    ]);
    expect(figma.resolve('a')).toBe(20);
  });

  it('converts to the profile of a P3 document', async () => {
    const figma = await openSession();
    figma.file.colorProfile = 'DISPLAY_P3';
    await figma.push(plain({ red: '#ff0000' }));
    const { r, g, b } = figma.resolve('red');
    expect([r, g, b].map((each) => each.toFixed(3))).toEqual([
      '0.917',
      '0.200',
      '0.139',
    ]);
  });

  it('maps a wide colour into an sRGB document, and says so', async () => {
    const figma = await openSession();
    const vivid = typed('color', {
      colorSpace: 'display-p3',
      components: [0, 1, 0],
    });
    expect((await figma.push(plain({ vivid }))).codes).toEqual([
      'GAMUT_MAPPED',
    ]);
    expect(figma.resolve('vivid').g).toBeGreaterThan(0.95);
  });

  it('scales a whole alias chain of opacities, and no other number', async () => {
    const figma = await openSession();
    await figma.push(
      plain({
        faint: 0.07,
        'veil.opacity': '{faint}',
        ratio: 0.5,
        'old.opacity': 40,
      }),
    );
    const names = ['faint', 'veil/opacity', 'ratio', 'old/opacity'];
    expect(names.map((name) => figma.resolve(name))).toEqual([7, 7, 0.5, 40]);
  });

  it('keeps a unitless line height out of the pickers', async () => {
    const figma = await openSession();
    await figma.push(
      plain({ 'lineHeight.body': 1.5, 'lineHeight.fixed': '24px' }),
    );
    expect(figma.record('lineHeight/body').scopes).toEqual([]);
    expect(figma.record('lineHeight/fixed').scopes).toEqual(['ALL_SCOPES']);
  });

  it('gives a key with a dot a legal name', async () => {
    const figma = await openSession();
    const files = [
      jsonFile('t.json', {
        space: { '0.5': typed('dimension', '2px') },
        pad: { $value: '{space.0.5}' },
      }),
    ];
    await figma.push(files);
    expect(figma.values('pad')).toEqual({ Value: '{space/0_5}' });
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('takes names such as __proto__ as ordinary names', async () => {
    const figma = await openSession();
    const text =
      '{"__proto__": {"$type": "number", "constructor": {"$value": 1}}}';
    await figma.push([textFile('t.json', text)]);
    expect(figma.names()).toEqual(['__proto__/constructor']);
  });
});

describe('what is left out', () => {
  it('names the place of an unreadable colour, and leaves no white variable', async () => {
    const figma = await openSession();
    const { findings, summary } = await figma.push(
      plain({ ok: '#000', bad: '#12', use: '{bad}', far: '{use}' }),
    );
    expect(findings[0]).toMatchObject({
      severity: 'error',
      file: 'tokens.json',
      line: 8,
      path: 'bad',
    });
    expect(figma.names()).toEqual(['ok']);
    expect(summary).toMatchObject({ created: 1, skipped: 3 });
  });

  it.each([
    ['NO_FIGMA_VALUE', { a: '50vh' }],
    ['BROKEN_REFERENCE', { a: typed('number', '{nowhere}') }],
    ['ALIAS_CYCLE', { a: typed('number', '{b}'), b: typed('number', '{a}') }],
    ['NAME_COLLISION', { 'a/b': 1, 'a.b': 2 }],
    [
      'COMPOSITE_NOT_PUSHED',
      { a: typed('strokeStyle', { dashArray: ['2px'], lineCap: 'round' }) },
    ],
  ])('gives %s as the reason', async (code, flat) => {
    const figma = await openSession();
    const { rows, writes } = await figma.push(plain(flat));
    expect(rows.map((row) => row.reason?.code)).toEqual(
      Object.keys(flat).map(() => code),
    );
    expect(writes).toBe(0);
  });

  it('refuses an alias to another type', async () => {
    const figma = await openSession();
    const { codes } = await figma.push(
      plain({ n: 1, c: typed('color', '{n}') }),
    );
    expect(codes).toEqual(['REFERENCE_TYPE']);
  });

  it('leaves out what needs an unticked new token', async () => {
    const figma = await openSession();
    const files = plain({ a: 1, b: '{a}', c: 3 });
    const [{ key }] = (await figma.preview(files)).rows;
    const { codes } = await figma.push(files, {
      ticks: new Map([[key, false]]),
    });
    expect(codes).toEqual(['DEPENDS_ON_LEFT_OUT']);
    expect(figma.names()).toEqual(['c']);
  });

  it('catches a collection over 5,000 variables in the preview', async () => {
    const figma = await openSession();
    const flat = Object.fromEntries(
      Array.from({ length: 5001 }, (_, n) => [`t${n}`, n]),
    );
    const { steps, findings } = await figma.preview(plain(flat));
    expect(steps).toEqual([]);
    expect(findings[0].code).toBe('TOO_MANY_VARIABLES');
  });

  it('leaves out a token too large to record', async () => {
    const figma = await openSession();
    const big = typed('number', 1, {
      $extensions: { notes: 'é'.repeat(60_000) },
    });
    expect((await figma.push(plain({ big, a: 1 }))).codes).toEqual([
      'TOKEN_TOO_LARGE',
    ]);
    expect(figma.names()).toEqual(['a']);
  });
});

describe('aliases', () => {
  it.each(['ignored', 'thrown'])(
    'turns an alias around (cycles are %s)',
    async (cycles) => {
      const figma = await openSession({ cycles });
      await figma.push(plain({ a: '#f00', b: '{a}' }));
      await figma.push(plain({ a: '{b}', b: '#00f' }));
      expect(figma.values('a')).toEqual({ Value: '{b}' });
      expect(figma.resolve('a')).toEqual(BLUE);
    },
  );

  it('counts a new target as one update', async () => {
    const figma = await openSession();
    const space = { 'space.0': '0px', 'space.16': '16px' };
    await figma.push(plain({ ...space, pad: '{space.16}' }));
    const { summary } = await figma.push(plain({ ...space, pad: '{space.0}' }));
    expect(summary).toMatchObject({ updated: 1, unchanged: 2 });
    expect(figma.values('pad')).toEqual({ Value: '{space/0}' });
  });

  it('aliases a variable that only an enabled library has, and keeps the alias', async () => {
    const library = await openSession();
    await library.push(plain({ blue: '#00f' }));
    const figma = await openSession(
      {},
      { variables: {}, libraries: [library.saved()] },
    );
    await figma.push(plain({ bg: '{blue}' }));
    expect(figma.values('bg')).toEqual({ Value: '{blue}' });
    expect(figma.resolve('bg')).toEqual(BLUE);
    expect(figma.names()).toEqual(['bg']);
    expect((await figma.push(plain({ bg: '{blue}' }))).writes).toBe(0);
  });

  it('aliases a hand-made variable, unless several fit', async () => {
    const figma = await openSession();
    figma.addCollection('Brand');
    figma.addVariable('Brand', 'Blue/Deep Sea', 'COLOR', BLUE);
    await figma.push(plain({ bg: '{blue.deep-sea}' }));
    expect(figma.resolve('bg')).toEqual(BLUE);
    figma.addCollection('Other');
    figma.addVariable('Other', 'Blue/Deep Sea', 'COLOR', BLUE);
    expect((await figma.push(plain({ bg: '{blue.deep-sea}' }))).codes).toEqual([
      'AMBIGUOUS_REFERENCE',
    ]);
    expect(
      (await figma.push(plain({ bg: '{brand.blue.deep-sea}' }))).codes,
    ).toEqual([]);
  });

  it('resolves tokens that alias each other in different modes', async () => {
    const figma = await openSession();
    const files = themed({ a: '{b}', b: 1 }, { a: 2, b: '{a}' });
    expect((await figma.push(files)).codes).toEqual(['ALIAS_INLINED']);
    for (const name of ['a', 'b']) {
      expect(figma.resolve(name, { theme: 'light' })).toBe(1);
      expect(figma.resolve(name, { theme: 'dark' })).toBe(2);
    }
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('does not close a loop with an alias made in Figma', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 1, b: 2 }));
    figma.edit('b', figma.alias('a'));
    const { codes, writes } = await figma.push(plain({ a: '{b}', b: 2 }));
    expect({ codes, writes }).toEqual({ codes: ['ALIAS_CYCLE'], writes: 0 });
  });

  it('resolves a token that varies with two modifiers in every combination', async () => {
    const figma = await openSession();
    const files = resolver(
      { x: 1 },
      {
        theme: { light: {}, dark: { x: 2 } },
        size: { normal: {}, large: { x: 3 } },
      },
    );
    await figma.push(files);
    const got = ['light', 'dark'].flatMap((theme) =>
      ['normal', 'large'].map((size) =>
        figma.resolve('size:x', { theme, size }),
      ),
    );
    expect(got).toEqual([1, 3, 2, 3]);
    expect(figma.record('theme:_lockstep/x')).toMatchObject({
      hiddenFromPublishing: true,
      scopes: [],
    });
    expect((await figma.push(files)).writes).toBe(0);
  });
});

describe('metadata', () => {
  it('leaves alone what the token is silent about', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 1 }));
    Object.assign(figma.variable('a'), {
      hiddenFromPublishing: true,
      scopes: ['GAP'],
      description: 'Mine',
    });
    await figma.push(plain({ a: 2 }));
    expect(figma.record('a')).toMatchObject({
      hiddenFromPublishing: true,
      scopes: ['GAP'],
      description: 'Mine',
    });
  });

  it.each([false, true])(
    'compares as Figma stores it (escaping: %s)',
    async (escapeDescriptions) => {
      const figma = await openSession({ escapeDescriptions });
      const $extensions = {
        'com.figma.scopes': ['GAP', 'CORNER_RADIUS'],
        'com.figma.codeSyntax': { WEB: 'var(--a)' },
        'com.figma.hiddenFromPublishing': true,
      };
      const files = plain({
        a: typed('number', 1, {
          $description: ' Tom & <Jo>\r\nok ',
          $extensions,
        }),
      });
      await figma.push(files);
      expect(figma.record('a')).toMatchObject({
        codeSyntax: { WEB: 'var(--a)' },
        hiddenFromPublishing: true,
      });
      expect(await figma.push(files)).toMatchObject({
        writes: 0,
        rows: [{ status: 'unchanged' }],
      });
    },
  );

  it('leaves out a scope that Figma would refuse', async () => {
    const figma = await openSession();
    const { codes } = await figma.push(
      plain({ a: typed('color', '#000', scoped(['GAP', 'TEXT_FILL'])) }),
    );
    expect(codes).toEqual(['SCOPE_REFUSED']);
    expect(figma.record('a').scopes).toEqual(['TEXT_FILL']);
  });
});
