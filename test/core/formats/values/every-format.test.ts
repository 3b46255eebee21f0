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

/** Each writes rows of group, name, type and value. Only the first two state the type. */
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
  'Plain JSON': (rows) => ({ 'a.json': nested(rows, (_, value) => value) }),
  'CSS custom properties': (rows) => ({
    'a.css': `:root {\n${properties(rows)}\n}`,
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
