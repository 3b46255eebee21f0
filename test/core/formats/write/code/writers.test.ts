import { describe, expect, test } from 'vitest';
import { textFile } from '../../../../../src/core/formats/input/input-file';
import { modeCombinations } from '../../../../../src/core/model/tokens/mode-combinations';
import { cssWriter } from '../../../../../src/core/formats/write/code/css-writer';
import { scssWriter } from '../../../../../src/core/formats/write/code/scss-writer';
import { tailwindWriter } from '../../../../../src/core/formats/write/code/tailwind-writer';
import { tsWriter } from '../../../../../src/core/formats/write/code/ts-writer';
import { plain } from '../../../../token-files';
import { resolvedText } from './computed-values';
import { runTypeScript, sass, typeErrors } from './consumers';
import { awkward, AWKWARD_TEXT, read, sample, typed, write } from './samples';

test.each([cssWriter, scssWriter, tailwindWriter, tsWriter])(
  '$label does not depend on the order of the input',
  (writer) => {
    const set = sample();
    const reversed = { ...set, tokens: new Map([...set.tokens].reverse()) };
    expect(write(writer, reversed)).toEqual(write(writer, set));
  },
);

describe.each([cssWriter, scssWriter, tailwindWriter])('$label', (writer) => {
  test('reports two tokens with one identifier', () => {
    const { findings } = write(
      writer,
      read(plain({ 'a.b': '1px', 'a-b': '2px' })),
    );
    expect(findings[0]).toMatchObject({
      code: 'IDENTIFIER_COLLISION',
      severity: 'error',
    });
    expect(findings[0]?.message).toContain('a.b');
    expect(findings[0]?.message).toContain('a-b');
  });

  test('keeps the parts of a typography that has no shorthand', () => {
    const set = read(plain({ big: typed('typography', { fontSize: '20px' }) }));
    const { texts, findings } = write(writer, set);
    expect(Object.values(texts).join()).toContain('big--font-size: 20px');
    expect(findings).toMatchObject([{ code: 'NOT_WRITTEN', path: 'big' }]);
  });
});

test('our reader reads the CSS back to the same values in every mode', () => {
  const set = sample();
  const back = read([textFile('tokens.css', write(cssWriter, set).text)]);
  // A font shorthand comes back as a string, an opacity of 40 as 0.4, a relative colour not at all.
  const paths = [...set.tokens.keys()].filter(
    (path) => !/^text\.|tint|^opacity/.test(path),
  );
  for (const modes of modeCombinations(set.collections)) {
    const values = (from: typeof set) =>
      paths.map((path) => [path, resolvedText(from, path, modes)]);
    expect(values(back)).toEqual(values(set));
  }
  expect(write(cssWriter, back).text).toContain('--opacity-veil: 40%;');
});

describe('Sass', () => {
  const { texts, text } = write(scssWriter, sample());
  const valueOf = async (expression: string, files = texts) =>
    /b: (.*);/.exec(await sass(files, `a { b: ${expression} }`))?.[1];

  test('keeps references', () => {
    expect(text).toContain('$color-card: $color-bg !default;');
  });

  test.each([
    ['t.$color-card', '#ffffff'],
    ['t.$color-card-tint', 'rgba(255, 0, 0, 0.4)'],
    ['t.$opacity-veil', '40%'],
    ['t.$space-pad * 2', '16px'],
    ['t.$text-label', '700 24px / 1.5 "Source Sans 3", sans-serif'],
    [
      't.$shadow-low',
      '8px -1px 2px 0px #ffffff, inset 0px 1px 2px 3px #102030',
    ],
    ['t.token("radius.md")', '6px'],
    ['t.token("space.pad", ("theme": "dark"))', '24px'],
    ['t.token("space.gap", ("theme": "dark", "density": "compact"))', '12px'],
    ['t.token("color.card.veil", ("theme": "dark"))', 'rgba(0, 0, 0, 0.4)'],
  ])('%s is %s', async (expression, want) => {
    expect(await valueOf(expression)).toBe(want);
  });

  test('refuses a wrong path or mode', async () => {
    await expect(valueOf('t.token("nope")')).rejects.toThrow('no token nope');
    await expect(
      valueOf('t.token("color.bg", ("theme": "dim"))'),
    ).rejects.toThrow('no mode dim');
  });

  test('compiles awkward names, and interpolates nothing', async () => {
    const files = write(scssWriter, awkward()).texts;
    expect(
      await valueOf('t.$token-2xl t.$色-赤 t.token("</style>")', files),
    ).toBe('2px 3px 4px');
    expect(await valueOf('t.$label', files)).toContain('#{1 + 1}');
  });
});

describe('TypeScript', () => {
  const { text } = write(tsWriter, sample());

  test('tsc accepts the types, and refuses a wrong path or mode', async () => {
    const use = [
      `import { token, tokens, type TokenPath } from './tokens';`,
      `export const a: '6px' = tokens['radius.md'];`,
      `export const b: string = token('color.bg', { theme: 'dark' });`,
      `export const c: TokenPath = 'color.nope';`,
      `token('color.bg', { theme: 'dim' });`,
    ].join('\n');
    const errors = await typeErrors({
      'tokens.ts': text,
      'awkward.ts': write(tsWriter, awkward()).text,
      'empty.ts': write(tsWriter, read([])).text,
      'use.ts': use,
    });
    expect(errors).toEqual(['use.ts:4', 'use.ts:5']);
  }, 30_000);

  test('gives each mode its value', () => {
    const { token } = runTypeScript(text);
    expect(token('space.pad')).toBe('8px');
    expect(token('space.gap', { theme: 'dark', density: 'compact' })).toBe(
      '12px',
    );
    expect(token('text.label', { density: 'compact' })).toMatchObject({
      fontSize: '12px',
      fontWeight: 700,
    });
    expect(text).toContain('   * The page.\n   * @deprecated Use color.bg.\n');
  });

  test('keeps awkward names and text', () => {
    const written = write(tsWriter, awkward()).text;
    const { token } = runTypeScript(written);
    expect([token('__proto__'), token('label')]).toEqual(['1px', AWKWARD_TEXT]);
    expect(written).not.toContain('</');
  });
});
