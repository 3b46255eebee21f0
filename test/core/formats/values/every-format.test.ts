import { describe, expect, test } from 'vitest';
import { describeValue } from '../../../../src/core/model/tokens/value-text';
import { readFiles, valueOf } from '../read/reading';

/** Tokens that every file has, for the value under test to refer to. */
const KNOWN = [
  ['color', 'ink', 'color', '#204080'],
  ['spacing', 'unit', 'dimension', '4px'],
];

const nested = (rows, token) => {
  const root = {};
  for (const [group, name, type, value] of rows)
    (root[group] ??= {})[name] = token(type, value);
  return root;
};

const properties = (rows) =>
  rows
    .map(([group, name, , value]) => {
      const text = value.replace(/\{(\w+)\.(\w+)\}/g, 'var(--$1-$2)');
      return `--${group}-${name}: ${text};`;
    })
    .join('\n');

const yaml = (rows) =>
  Object.entries(nested(rows, (_, value) => value))
    .map(([group, tokens]) => `${group}: ${JSON.stringify(tokens)}`)
    .join('\n');

/** Each writes rows of group, name, type and value. Those that take a type state it. */
const FORMATS = {
  DTCG: (rows) => ({
    'a.json': {
      // A colour object is what Tokens Studio never writes.
      mark: {
        $type: 'color',
        $value: { colorSpace: 'srgb', components: [0, 0, 0] },
      },
      ...nested(rows, ($type, $value) => ({ $type, $value })),
    },
  }),
  'Tokens Studio': (rows) => ({
    'a.json': {
      global: nested(rows, (type, value) => ({ type, value })),
      $themes: [],
    },
  }),
  'Style Dictionary': (rows) => ({
    'a.json': nested(rows, (_, value) => ({ value })),
  }),
  'Design Tokens plugin export': (rows) => ({
    'a.json': {
      mark: { type: 'custom-opacity', value: 1 },
      ...nested(rows, (type, value) => ({ type, value })),
    },
  }),

  'Plain JSON': (rows) => ({ 'a.json': nested(rows, (_, value) => value) }),
  'Theme in code': (rows) => ({
    'theme.ts': `export default ${JSON.stringify(nested(rows, (_, value) => value))};`,
  }),
  'CSS custom properties': (rows) => ({
    'a.css': `:root {\n${properties(rows)}\n}`,
  }),
  'Custom properties in Sass': (rows) => ({
    'a.scss': `:root {\n${properties(rows)}\n}`,
  }),
  'DESIGN.md': (rows) => ({ 'DESIGN.md': `---\n${yaml(rows)}\n---\n` }),
  'layout.md': (rows) => ({
    'layout.md': `# Site\n\`\`\`css\n${properties(rows)}\n\`\`\``,
  }),
};

function readIn(format, group, type, text) {
  const reading = readFiles(
    FORMATS[format]([...KNOWN, [group, 'it', type, text]]),
  );
  expect(reading.format).toBe(format);
  const path = `${group}.it`;
  return {
    type: reading.tokens.tokens.get(path).type,
    value: valueOf(reading, path),
    findings: reading.findings,
  };
}

const SHADOW = 'offsetX: 0px, offsetY: 1px, blur: {spacing.unit}, spread: 0px';

/** Group, type, what is written, and what it is read as. */
const VALUES = [
  ['weight', 'fontWeight', 'semibold', 'semi-bold'],
  ['weight', 'fontWeight', 'black', 'black'],
  ['weight', 'fontWeight', '600', '600'],
  ['color', 'color', 'navy', '#000080'],
  ['color', 'color', 'rgb(255 0 0 / 20%)', '#ff000033'],
  ['color', 'color', 'hsl(calc(60 * 2) 50% 50%)', 'hsl(120 50% 50%)'],
  ['color', 'color', '{color.ink}', '{color.ink}'],
  ['color', 'color', 'rgba({color.ink}, 0.4)', '{color.ink} at 0.4'],
  [
    'color',
    'color',
    'color-mix(in srgb, {color.ink} 40%, transparent)',
    '{color.ink} at 0.4',
  ],
  ['spacing', 'dimension', '0', '0px'],
  ['spacing', 'dimension', '1.5REM', '1.5rem'],
  ['spacing', 'dimension', '50%', '50%'],
  ['spacing', 'dimension', 'calc({spacing.unit} * 3)', '12px'],
  ['spacing', 'dimension', 'calc(1rem - {spacing.unit})', '12px'],
  ['spacing', 'dimension', 'max(1rem, 20px)', '20px'],
  ['spacing', 'dimension', 'round(up, 13px, {spacing.unit})', '16px'],
  ['spacing', 'dimension', 'mod(-7px, {spacing.unit})', '1px'],
  ['ratio', 'number', 'calc(1.5rem / 16px)', '1.5'],
  ['duration', 'duration', 'calc(1s + 200ms)', '1200ms'],
  ['easing', 'cubicBezier', 'ease-in', 'cubic-bezier(0.42, 0, 1, 1)'],
  ['fonts', 'fontFamily', '"Work Sans", serif', 'Work Sans, serif'],
  [
    'border',
    'border',
    '1px solid #000',
    'color: #000000, width: 1px, style: solid',
  ],
  [
    'border',
    'border',
    'dashed {color.ink} {spacing.unit}',
    'color: {color.ink}, width: {spacing.unit}, style: dashed',
  ],
  [
    'shadow',
    'shadow',
    'inset 0 1px {spacing.unit} {color.ink}',
    `color: {color.ink}, ${SHADOW}, inset: true`,
  ],
  [
    'shadow',
    'shadow',
    '0 1px {spacing.unit} red, #000 0 1px {spacing.unit}',
    `color: #ff0000, ${SHADOW}; color: #000000, ${SHADOW}`,
  ],
];

/** Valid values that Figma cannot hold. */
const RAW = [
  ['spacing', 'dimension', 'clamp(1rem, 2vw, 2rem)'],
  ['spacing', 'dimension', 'calc(100% - {spacing.unit})'],
  ['spacing', 'dimension', 'calc(4px / (100vw - 100%) * env(gap))'],
  ['spacing', 'dimension', 'inherit'],
  ['color', 'color', 'currentColor'],
  ['color', 'color', 'color-mix(in srgb, {color.ink}, red)'],
  ['color', 'color', 'hsl(from {color.ink} h s 50%)'],
  ['fonts', 'fontFamily', 'inherit'],
];

const FAULTY = [
  ['color', 'color', '#12'],
  ['spacing', 'dimension', 'calc(1px +)'],
  ['spacing', 'dimension', 'max(1px, wide)'],
  ['spacing', 'dimension', 'calc({spacing.gone} * 2)'],
  ['spacing', 'dimension', 'calc({spacing.it} * 2)'],
];

describe.each(Object.keys(FORMATS))('%s', (format) => {
  test.each(VALUES)('reads the %s (%s) %s', (group, type, text, want) => {
    const got = readIn(format, group, type, text);
    expect([got.type, describeValue(got.value), got.findings]).toEqual([
      type,
      want,
      [],
    ]);
  });

  test.each(RAW)('keeps the %s (%s) %s as written', (group, type, text) => {
    expect(readIn(format, group, type, text)).toMatchObject({
      type,
      value: { kind: 'raw', text },
      findings: [{ severity: 'warning', path: `${group}.it` }],
    });
  });

  test.each(FAULTY)('refuses the %s (%s) %s', (group, type, text) => {
    expect(readIn(format, group, type, text)).toMatchObject({
      value: { kind: 'unreadable' },
      findings: [{ code: 'UNREADABLE_VALUE', severity: 'error' }],
    });
  });
});

/** Reads tokens given as `{ 'group.name': value }`, beside the known ones. */
function readAll(format, values, type = 'other') {
  const rows = Object.entries(values).map(([path, value]) => [
    ...path.split('.'),
    type,
    value,
  ]);
  return readFiles(FORMATS[format]([...KNOWN, ...rows]));
}

const UNTYPED = ['Style Dictionary', 'Plain JSON'];

const TERMS = {
  'a.rem': '1.5rem',
  'a.wide': 16,
  'a.high': 9,
  'a.word': 'img',
  'opacity.half': '50%',
};

describe.each(UNTYPED)('a sum with no calc() in %s', (format) => {
  const readSum = (text, path = 'b.it') => {
    const reading = readAll(format, { ...TERMS, [path]: text });
    return [valueOf(reading, path), reading.findings.map(({ code }) => code)];
  };

  test.each([
    ['{spacing.unit} * 2', '8px'],
    ['{spacing.unit}*2', '8px'],
    ['{spacing.unit}/2', '2px'],
    ['-1 * {spacing.unit}', '-4px'],
    ['({spacing.unit} + 1rem) / 2', '10px'],
    ['{a.rem} + 4', '28px'],
    ['calc({a.rem} + 4)', '28px'],
    ['{a.rem} / {spacing.unit}', '6'],
    ['{a.wide} - {a.high}', '7'],
    ['{a.wide} / 2', '8'],
  ])('computes %s', (text, want) => {
    const [value, codes] = readSum(text);
    expect([describeValue(value), codes]).toEqual([want, []]);
  });

  test('adds to an opacity', () => {
    expect(readSum('{opacity.half} + 10%', 'opacity.it')).toEqual([
      { kind: 'number', value: 0.6 },
      [],
    ]);
  });

  test.each([
    ['2024-{a.high}-{a.wide}', '2024-9-16'],
    ['{a.wide}/{a.high}/2024', '16/9/2024'],
    ['{a.wide}/{a.high}', '16/9'],
    ['{a.wide} / {a.high}', '16 / 9'],
    ['{a.word}/icon.svg', 'img/icon.svg'],
    ['{a.word} - {a.word}', 'img - img'],
    ['{a.rem}/1.5', '1.5rem/1.5'],
    ['{spacing.unit} -{spacing.unit}', '4px -4px'],
    ['{a.high}+', '9+'],
  ])('leaves %s as text', (text, value) => {
    expect(readSum(text)).toEqual([{ kind: 'string', value }, []]);
  });

  test('keeps one that depends on the page as CSS, and says so', () => {
    expect(readSum('100% - {spacing.unit}')).toEqual([
      { kind: 'raw', text: 'calc(100% - {spacing.unit})' },
      ['INFERRED_TYPE'],
    ]);
  });

  test.each([
    '{spacing.unit} / 0',
    '{spacing.unit} + 2s',
    '{color.ink} * 2',
    '{spacing.unit} + {a.word}',
    '{gone} * 2',
    '{b.it} + 2',
  ])('refuses %s', (text) => {
    expect(readSum(text)).toEqual([
      { kind: 'unreadable' },
      ['UNREADABLE_VALUE'],
    ]);
  });
});

const textStyle = (parts) => ({
  fontFamily: 'Inter',
  fontSize: '16px',
  fontWeight: 400,
  letterSpacing: '0px',
  lineHeight: 1.5,
  ...parts,
});

describe.each([...UNTYPED, 'Tokens Studio', 'DESIGN.md'])(
  'a text style in %s',
  (format) => {
    test.each([
      ['lineHeight', 24, { kind: 'dimension', value: 24, unit: 'px' }],
      ['lineHeight', 1.5, { kind: 'number', value: 1.5 }],
      ['lineHeight', '{a.tall}', { kind: 'alias', path: 'a.tall', unit: 'px' }],
      ['letterSpacing', '2%', { kind: 'dimension', value: 0.02, unit: 'em' }],
    ])('reads the %s %s', (part, given, want) => {
      const reading = readFiles(
        FORMATS[format]([
          ...KNOWN,
          ['a', 'tall', 'number', 24],
          ['typography', 'it', 'typography', textStyle({ [part]: given })],
        ]),
      );
      expect(valueOf(reading, 'typography.it').parts[part]).toEqual(want);
    });
  },
);

test.each([
  [24, ['IMPLAUSIBLE_VALUE']],
  ['{a.tall}', ['IMPLAUSIBLE_VALUE']],
  [2, []],
])('DTCG keeps the line height %s as a multiplier', (lineHeight, codes) => {
  const reading = readFiles(
    FORMATS.DTCG([
      ['a', 'tall', 'number', 24],
      ['text', 'it', 'typography', textStyle({ lineHeight })],
    ]),
  );
  const { parts } = valueOf(reading, 'text.it');
  expect(describeValue(parts.lineHeight)).toBe(String(lineHeight));
  expect(reading.findings.map(({ code }) => code)).toEqual(codes);
});

describe.each(Object.keys(FORMATS).filter((format) => format !== 'DTCG'))(
  'a percentage in %s',
  (format) => {
    test.each([
      ['leading', 'lineHeights', '150%', 'number', '1.5'],
      ['tracking', 'letterSpacing', '2%', 'dimension', '0.02em'],
      ['opacity', 'opacity', '40%', 'number', '0.4'],
    ])('is read for a %s', (group, type, text, wantType, want) => {
      const got = readIn(format, group, type, text);
      expect([got.type, describeValue(got.value), got.findings]).toEqual([
        wantType,
        want,
        [],
      ]);
    });
  },
);

test.each([...UNTYPED, 'Tokens Studio'])(
  'an automatic line height in %s is `normal`, and needs no mending',
  (format) => {
    const { value, findings } = readIn(
      format,
      'leading',
      'lineHeights',
      'AUTO',
    );
    expect(value).toEqual({ kind: 'raw', text: 'normal' });
    expect(findings).toMatchObject([
      { message: expect.stringContaining('Text styles that refer to it') },
    ]);
  },
);

test('CSS that adds a bare number to a length is not called valid', () => {
  const text = 'calc({spacing.unit} + 4)';
  const got = readIn('CSS custom properties', 'spacing', 'dimension', text);
  expect(got.findings).toMatchObject([
    { message: expect.stringContaining('Give the number a unit') },
  ]);
});

describe('Sass variables', () => {
  const inSass = (group, text) => {
    const rows = [...KNOWN, [group, 'it', '', text]].map(
      ([own, name, , value]) =>
        `$${own}-${name}: ${value.replace(/\{(\w+)\.(\w+)\}/g, '$$$1-$2')};`,
    );
    const reading = readFiles({ 'a.scss': rows.join('\n') });
    return { reading, value: valueOf(reading, `${group}.it`) };
  };

  /** Sass works these out itself, so a reference inside them becomes its value. */
  const WORKED_OUT = {
    'hsl(calc(60 * 2) 50% 50%)': 'color(srgb 0.25 0.75 0.25)',
    'rgba({color.ink}, 0.4)': '#20408066',
    'color-mix(in srgb, {color.ink} 40%, transparent)': '#20408066',
    'calc(1s + 200ms)': '1.2s',
  };
  /** To Sass the first is a colour, and the second has no unit that CSS knows. */
  const OTHERWISE = ['black', 'calc(1.5rem / 16px)'];

  test.each(VALUES.filter(([, , text]) => !OTHERWISE.includes(text)))(
    'reads the %s (%s) %s',
    (group, type, text, usual) => {
      const want =
        WORKED_OUT[text] ??
        (usual === text
          ? usual
          : usual
              .replace('{color.ink}', '#204080')
              .replaceAll('{spacing.unit}', '4px'));
      const { reading, value } = inSass(group, text);
      expect([
        reading.tokens.tokens.get(`${group}.it`).type,
        describeValue(value),
        reading.findings,
      ]).toEqual([type, want, []]);
    },
  );
});
