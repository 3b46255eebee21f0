import { describe, expect, it } from 'vitest';
import { BLUE, openSession, RED } from '../../../figma-session';
import { jsonFile, nest, plain, themed, typed } from '../../../token-files';
import {
  body,
  layer,
  shadow,
  gradient,
  border,
  PRIMITIVES,
  bound,
  stylesOf,
  saved,
  live,
  pushed,
} from './composites';

describe('composites in Figma', () => {
  it('makes a text style whose line height and letter spacing keep their meaning', async () => {
    const figma = await pushed(plain({ 'type.body': body() }));
    expect(saved(figma, 'type/body')).toMatchObject({
      fontName: { family: 'Inter', style: 'Bold' },
      fontSize: 16,
      lineHeight: { unit: 'PERCENT', value: 150 },
      letterSpacing: { unit: 'PERCENT', value: 2 },
    });
    expect(figma.names()).toEqual([]);
  });

  it.each(['alias', 'list'])(
    'binds each reference but a unitless line height (bindings as %s)',
    async (textStyleBindings) => {
      const figma = await pushed(plain({ ...PRIMITIVES, bound }), {
        textStyleBindings,
      });
      expect(saved(figma, 'bound').boundVariables).toEqual({
        fontFamily: figma.alias('family'),
        fontSize: figma.alias('size'),
        fontWeight: figma.alias('weight'),
      });
      expect(await live(figma, 'bound')).toMatchObject({
        fontName: { family: 'Roboto', style: 'Medium' },
        lineHeight: { unit: 'PERCENT', value: 125 },
      });
    },
  );

  it('makes effect and paint styles, and keeps the spread of a bound shadow', async () => {
    const figma = await pushed(
      plain({
        red: '#f00',
        lift: shadow(layer({ color: '{red}' }), layer({ inset: true })),
        sky: gradient('{red}'),
      }),
    );
    expect((await live(figma, 'lift')).effects).toMatchObject([
      { type: 'INNER_SHADOW' },
      {
        type: 'DROP_SHADOW',
        color: RED,
        spread: 1,
        radius: 4,
        boundVariables: { color: figma.alias('red') },
      },
    ]);
    expect((await live(figma, 'sky')).paints[0].gradientStops).toMatchObject([
      { boundVariables: { color: figma.alias('red') } },
      { color: BLUE },
    ]);
  });

  it('makes variables of the parts that vary by mode, and of the parts of a border', async () => {
    const figma = await pushed(
      themed(
        { lift: shadow(layer()) },
        { lift: shadow(layer({ color: '#fff' })) },
        { line: border('#f00') },
      ),
    );
    expect(figma.names().sort()).toEqual([
      'lift/color',
      'line/color',
      'line/style',
      'line/width',
    ]);
    expect(figma.values('lift/color')).toEqual({
      light: '#000000 25.1%',
      dark: '#FFFFFF',
    });
    expect(saved(figma, 'lift').effects[0].boundVariables).toEqual({
      color: figma.alias('lift/color'),
    });
  });

  it('says when a part that varies cannot be bound', async () => {
    const figma = await openSession();
    const { codes } = await figma.push(
      themed({ text: body() }, { text: body({ lineHeight: 2 }) }),
    );
    expect(codes).toEqual(['PART_NOT_BOUND']);
    expect(saved(figma, 'text').lineHeight.value).toBe(150);
  });
});

describe('fonts', () => {
  it('leaves out only the style whose font is not installed', async () => {
    const figma = await openSession();
    const { codes, styleSummary } = await figma.push(
      plain({ a: 1, fine: body(), lost: body({ fontFamily: 'Nowhere' }) }),
    );
    expect(codes).toEqual(['FONT_NOT_INSTALLED']);
    expect(styleSummary).toMatchObject({ created: 1, skipped: 1 });
  });

  it('loads the face that a changed variable brings, and holds back one that is not installed', async () => {
    const files = (family) =>
      plain({
        ...PRIMITIVES,
        family: typed('fontFamily', family),
        bound,
        n: family.length,
      });
    const figma = await pushed(files('Roboto'));
    await figma.reopen();
    await figma.push(files('Inter'));
    expect((await live(figma, 'bound')).fontName.family).toBe('Inter');
    expect((await figma.push(files('Nowhere'))).codes).toEqual([
      'FONT_NOT_INSTALLED',
      'FONT_NOT_INSTALLED',
    ]);
    expect([figma.resolve('family'), figma.resolve('n')]).toEqual(['Inter', 7]);
  });
});

describe('styles are treated as variables are', () => {
  it('keeps the id through a rename and a change, and the angle that a designer gave', async () => {
    const figma = await pushed(plain({ old: gradient('#f00') }));
    const style = await live(figma, 'old');
    const gradientTransform = [
      [0, 1, 0],
      [1, 0, 0],
    ];
    style.paints = [{ ...style.paints[0], gradientTransform }];
    await figma.push(plain({ next: gradient('#f00') }));
    await figma.push(plain({ next: gradient('#0f0') }));
    expect(stylesOf(figma)).toMatchObject([
      { id: style.id, name: 'next', paints: [{ gradientTransform }] },
    ]);
    expect(style.paints[0].gradientStops[0].color.g).toBe(1);
  });

  it("keeps a designer's edit, and makes a conflict of two", async () => {
    const figma = await pushed(plain({ text: body() }));
    (await live(figma, 'text')).fontSize = 18;
    expect(await figma.push(plain({ text: body() }))).toMatchObject({
      writes: 0,
      rows: [{ status: 'kept' }],
    });
    expect(
      (await figma.push(plain({ text: body({ fontSize: '2rem' }) })))
        .styleSummary.conflicts,
    ).toBe(1);
  });

  it('removes on request only what these tokens synced, and no variable that a style is bound to', async () => {
    const figma = await pushed(plain({ a: 1, red: '#f00', gone: body() }));
    await figma.push([
      jsonFile('other.json', nest({ b: 2, theirs: gradient('{red}') })),
    ]);
    const { codes } = await figma.push(plain({ a: 1 }), { prune: true });
    expect(codes).toEqual(['STILL_REFERENCED']);
    expect(stylesOf(figma).map(({ name }) => name)).toEqual(['theirs']);
  });
});
