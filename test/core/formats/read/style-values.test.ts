import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { describeValue } from '../../../../src/core/model/tokens/value-text';
import { body, gradient, studio } from '../../figma/styles/composites';
import { jsonFile, plain, typed } from '../../../token-files';

function read(files) {
  const { tokens, findings } = readTokens(files);
  const token = [...tokens.tokens.values()].find(({ path }) =>
    /\bit$/.test(path),
  );
  const [{ value }] = token.values.values();
  return {
    type: token.type,
    text: describeValue(value),
    codes: findings.map(({ code }) => code),
  };
}

const GRADIENT_IN = {
  'Tokens Studio': (text) =>
    studio({ red: ['color', '#f00'], it: ['color', text] }),
  DTCG: (text) => plain({ red: '#f00', it: typed('gradient', text) }),
  'Style Dictionary': (value) => [
    jsonFile('tokens.json', { red: { value: '#f00' }, it: { value } }),
  ],
  CSS: (text) => [
    textFile(
      'tokens.css',
      `:root { --red: #f00; --it: ${text.replaceAll('{red}', 'var(--red)')} }`,
    ),
  ],
};

describe.each(Object.entries(GRADIENT_IN))('a gradient in %s', (_, filesOf) => {
  it.each([
    ['{red}, #00f', '180deg; {red} 0; #0000ff 1'],
    ['to right, red, lime, blue', '90deg; #ff0000 0; #00ff00 0.5; #0000ff 1'],
    ['to left top, red, blue', 'to top left; #ff0000 0; #0000ff 1'],
    ['-0.25turn, red 0, blue', '270deg; #ff0000 0; #0000ff 1'],
    [`${Math.PI}rad, red 40%, blue 20%`, '180deg; #ff0000 0.4; #0000ff 0.4'],
    [
      '90deg, red 0% 50%, blue 50% 100%',
      '90deg; #ff0000 0; #ff0000 0.5; #0000ff 0.5; #0000ff 1',
    ],
    [
      '90deg, {red} -50%, #00f 150%',
      '90deg; color(srgb 0.75 0 0.25) 0; color(srgb 0.25 0 0.75) 1',
    ],
    ['{red}, transparent 200%', '180deg; {red} 0; color(srgb 1 0 0 / 0.5) 1'],
    ['red 120%, blue 150%', '180deg; #ff0000 0; #ff0000 1'],
  ])('reads linear-gradient(%s)', (inner, want) => {
    const { type, text, codes } = read(filesOf(`linear-gradient(${inner})`));
    expect([type, text.replace(/color: |, position:/g, ''), codes]).toEqual([
      'gradient',
      want,
      [],
    ]);
  });
});

it.each([
  'radial-gradient(red, blue)',
  'conic-gradient(red, blue)',
  'linear-gradient(red 10px, blue)',
  'linear-gradient(red, 30%, blue)',
  'linear-gradient(to right in oklch, red, blue)',
  'linear-gradient(red, blue), linear-gradient(red, blue)',
])('warns of %s, which no paint style can follow', (text) => {
  for (const filesOf of [GRADIENT_IN.CSS, GRADIENT_IN['Tokens Studio']]) {
    const { findings } = readTokens(filesOf(text));
    expect(findings).toMatchObject([{ severity: 'warning', path: 'it' }]);
  }
  expect(read(GRADIENT_IN.CSS(text)).text).toBe(text);
});

it('keeps a CSS gradient as text where another mode has text', () => {
  const sheet =
    ':root { --a: linear-gradient(red, blue); --it: var(--a) } .dark { --it: none }';
  expect(read([textFile('tokens.css', sheet)])).toMatchObject({
    type: 'string',
    codes: expect.not.arrayContaining(['TYPE_VARIES']),
  });
});

const TYPOGRAPHY_IN = {
  'Tokens Studio': (parts) => studio({ it: ['typography', parts] }),
  DTCG: (parts) => plain({ it: typed('typography', parts) }),
  'Style Dictionary': (value) => [jsonFile('tokens.json', { it: { value } })],
  'DESIGN.md': (parts) => [
    textFile(
      'DESIGN.md',
      `---\ntypography:\n  it: ${JSON.stringify(parts)}\n---\n`,
    ),
  ],
};

describe.each(Object.entries(TYPOGRAPHY_IN))(
  'a typography in %s',
  (_, filesOf) => {
    it.each([
      [
        { fontWeight: 'SemiBold Italic' },
        ', fontWeight: semi-bold, fontStyle: italic',
      ],
      [{ fontWeight: 'Italic' }, ', fontWeight: regular, fontStyle: italic'],
      [{ fontStyle: 'Bold Italic' }, ', fontWeight: bold, fontStyle: italic'],
      [{ 'font-style': 'oblique' }, ', fontStyle: oblique'],
      [{ textCase: 'UPPER' }, ', textCase: uppercase'],
      [{ textTransform: 'capitalize' }, ', textCase: capitalize'],
      [{ textCase: 'small_caps' }, ', textCase: small-caps'],
      [{ textDecoration: 'STRIKETHROUGH' }, ', textDecoration: line-through'],
      [{ fontStyle: 'normal', textCase: 'none', lineHeight: 'Auto' }, ''],
    ])('reads %j', (parts, want) => {
      expect(read(filesOf({ fontSize: '16px', ...parts })).text).toBe(
        `fontSize: 16px${want}`,
      );
    });

    it('warns of a decoration that Figma lacks, and keeps the rest', () => {
      const { text, codes } = read(
        filesOf({ fontSize: '16px', textDecoration: 'overline' }),
      );
      expect(text).toBe('fontSize: 16px');
      expect(codes).toContain('VALUE_NOT_KEPT');
    });
  },
);

it.each([
  [gradient('#f00'), { direction: 'sideways' }],
  [body(), { textcase: 'uppercase' }],
  [body(), 'uppercase'],
])('reports a style marker that cannot be used', (token, style) => {
  const { findings } = readTokens(
    plain({ it: { ...token, $extensions: { lockstep: { style } } } }),
  );
  expect(findings).toMatchObject([{ path: 'it' }]);
});
