import { describe, expect, it } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { openSession, RED } from '../../../figma-session';
import { pinSwitches } from '../../../pin-switches';
import { jsonFile, plain, resolver, themed, typed } from '../../../token-files';
import { exportFrom, filesFrom, visibleSteps } from './exporting';

const rem = (value) => typed('dimension', { value, unit: 'rem' });

async function pushed(files) {
  const figma = await openSession();
  await figma.push(files);
  return figma;
}
const tokensIn = async (figma) =>
  (await exportFrom(figma)).json('tokens.tokens.json');

describe('a synced token', () => {
  it('comes back as it was written', async () => {
    pinSwitches({ motionTypes: true });
    const tokens = {
      bold: typed('fontWeight', 'bold'),
      fade: typed('duration', { value: 0.2, unit: 's' }),
      family: typed('fontFamily', ['Inter', 'serif']),
      gap: rem(1.5),
      Old: typed('number', 33.6, {
        $deprecated: 'Gone soon',
        $extensions: { 'org.example': { b: 1, a: [2] } },
      }),
      opacity: typed('number', 0.07),
      ring: typed('string', 'inset 0 0 0 {gap}'),
      vivid: typed('color', {
        colorSpace: 'oklch',
        components: [0.7, 0.35, 150],
        alpha: 0.9,
      }),
    };
    const figma = await pushed(plain(tokens));
    expect(await tokensIn(figma)).toEqual(tokens);
    expect((await figma.push((await exportFrom(figma)).files)).writes).toBe(0);
  });

  it("has Figma's value, in its own unit, once Figma changed it", async () => {
    const figma = await pushed(
      plain({
        gap: rem(1.5),
        opacity: 0.5,
        family: typed('fontFamily', ['Inter', 'serif']),
        ink: typed('color', {
          colorSpace: 'oklch',
          components: [0.5, 0.1, 20],
        }),
      }),
    );
    figma.edit('gap', 20);
    figma.edit('opacity', 30);
    figma.edit('family', 'Lato');
    figma.edit('ink', RED);
    expect(await tokensIn(figma)).toMatchObject({
      gap: rem(1.25),
      opacity: { $value: 0.3 },
      family: { $value: ['Lato', 'serif'] },
      ink: { $value: { colorSpace: 'srgb', hex: '#ff0000' } },
    });
  });

  it('has the name that it was given in Figma while the plugin is open', async () => {
    const figma = await pushed(plain({ a: 1, use: '{a}' }));
    await exportFrom(figma);
    figma.variable('a').name = 'size/Small';
    expect(await tokensIn(figma)).toEqual({
      size: { Small: typed('number', 1) },
      use: typed('number', '{size.Small}'),
    });
  });

  it('gets a legal name for a key with a dot, and pushes back unchanged', async () => {
    const figma = await pushed([
      jsonFile('tokens.json', { space: { '0.5': rem(0.125) } }),
    ]);
    expect(await tokensIn(figma)).toEqual({ space: { '0_5': rem(0.125) } });
    expect((await figma.push((await exportFrom(figma)).files)).writes).toBe(0);
  });

  it('keeps an opacity scaled when ids are written too', async () => {
    const figma = await pushed(plain({ opacity: 0.5 }));
    const other = await pushed((await exportFrom(figma, 'contract')).files);
    expect(other.resolve('opacity')).toBe(50);
  });

  it('keeps its path beside a hand-made variable of its collection', async () => {
    const figma = await pushed(plain({ 'tokens.a': 1 }));
    figma.addVariable('tokens', 'b', 'FLOAT', 2);
    const { files, tokens } = await exportFrom(figma);
    expect([...tokens.tokens.keys()]).toEqual(['tokens.a', 'tokens.b']);
    expect((await pushed(files)).names()).toEqual(['tokens/a', 'b']);
  });
});

describe('what a push adds is folded away', () => {
  it('exports a moved token once', async () => {
    const figma = await pushed(themed({ t: 0 }, { t: 0 }, { x: 1 }));
    figma.addVariable('base', 'mine', 'FLOAT', figma.alias('x'));
    await figma.push(themed({ t: 0 }, { t: 0, x: 2 }, { x: 1 }));
    const { tokens, json, files } = await exportFrom(figma);
    expect([...tokens.tokens.keys()]).toEqual(['base.mine', 't', 'x']);
    expect(json('base.tokens.json').base.mine.$value).toBe('{x}');
    expect(visibleSteps(await figma.preview(files))).toEqual([]);
  });

  it.each(['dtcg', 'contract'])(
    'resolves a token with two modifiers alike in %s',
    async (format) => {
      const figma = await pushed(
        resolver(
          { x: 1 },
          {
            theme: { light: {}, dark: { x: 2 } },
            size: { normal: {}, large: { x: 3 } },
          },
        ),
      );
      const { files, tokens } = await exportFrom(figma, format);
      expect([...tokens.tokens.keys()]).toEqual(['x']);
      const other = await pushed(files);
      expect(other.resolve('x', { theme: 'dark' })).toBe(2);
      expect(other.resolve('x', { theme: 'dark', size: 'large' })).toBe(3);
      expect(visibleSteps(await figma.preview(files))).toEqual([]);
    },
  );
});

describe.each(['dtcg', 'contract'])('coverage in %s', (format) => {
  const reason = 'Print only; fallback to dark.';
  const files = themed(
    { gap: 1 },
    {
      ink: typed('number', 2, {
        $extensions: { lockstep: { fallbackReason: reason } },
      }),
    },
  );

  it('travels to another file', async () => {
    const other = await pushed(
      (await exportFrom(await pushed(files), format)).files,
    );
    expect(await other.states('gap')).toEqual({
      light: 'explicit',
      dark: 'missing',
    });
    expect(await other.states('ink')).toEqual({
      light: 'fallback',
      dark: 'explicit',
    });
    const { data } = await other.client.call('list_variables', {
      filter: 'ink',
    });
    expect(data.variables[0].fallback_reason).toBe(reason);
  });
});

it('writes what Figma shows in a missing mode, and takes an edit of it for a value', async () => {
  const { texts, json } = await exportFrom(
    await pushed(themed({ gap: 1 }, {})),
  );
  const dark = json('theme.dark.tokens.json');
  expect(dark.gap.$value).toBe(1);
  dark.gap.$value = 7;
  const { tokens } = readTokens(
    filesFrom({ ...texts, 'theme.dark.tokens.json': JSON.stringify(dark) }),
  );
  expect(tokens.tokens.get('gap').values.get('dark').value).toEqual({
    kind: 'number',
    value: 7,
  });
});

it('gives a style the plain value of a part whose token is no variable', async () => {
  const figma = await pushed([
    jsonFile('tokens.json', {
      tight: { type: 'letterSpacing', value: '-2%' },
      size: { type: 'fontSizes', value: '32' },
      h1: {
        type: 'typography',
        value: {
          fontFamily: 'Inter',
          fontWeight: 'Bold',
          fontSize: '{size}',
          letterSpacing: '{tight}',
        },
      },
    }),
  ]);
  const { tokens, findings } = await exportFrom(figma);
  expect(findings).toEqual([]);
  const [{ value }] = tokens.tokens.get('h1').values.values();
  expect(value.parts).toMatchObject({
    fontSize: { kind: 'alias', path: 'size' },
    letterSpacing: { kind: 'dimension', value: -0.02, unit: 'em' },
  });
});
