import { readdirSync, readFileSync } from 'node:fs';
import { Lexer } from 'marked';
import { describe, expect, test } from 'vitest';
import { textFile } from '../../../../../src/core/formats/input/input-file';
import { alias, color, px, token, valueOf } from '../../read/reading';
import { plain, themed } from '../../../../token-files';
import {
  expectRoundTrip,
  lintErrors,
  READ_BACK,
  readBack,
  write,
} from './writing';

const example = readdirSync('examples/tokens').map((name) =>
  textFile(name, readFileSync(`examples/tokens/${name}`, 'utf8')),
);

const NASTY = 'a | b\n```\n---\n## Colors\n<b>"x": #y';
const awkward = plain({
  'color.a: b #c': token('color', '#ff0000', { $description: NASTY }),
  'color.größe|`x`': '#00ff00',
  'color.link': '{color.größe|`x`}',
  'color.shadow.dark': '#00000080',
  'color.__proto__': '#0000ff',
  'color.null': '#123456',
  'color.wide': token('color', 'color(display-p3 1 0 0)'),
  'space.-1': '-4px',
  'space.1': '4px',
  'radius.round': '50%',
  'typography.body': token('typography', {
    fontFamily: ['Tomato', 'A | "B"'],
    fontSize: '1rem',
    fontWeight: 'bold',
    lineHeight: 1.5,
    letterSpacing: '0px',
  }),
});

const twoThemes = themed(
  { 'color.text': '{color.red}' },
  { 'color.text': '#ffffff' },
  { 'color.red': '#ff0000', 'space.sm': '4px', 'ratio.golden': 1.6 },
);
const RED = color('srgb', [1, 0, 0]);
const WHITE = color('srgb', [1, 1, 1]);

describe.each([
  ['the example', example],
  ['awkward names', awkward],
])('%s', (_, files) => {
  test('DESIGN.md passes its linter', () => {
    expect(lintErrors(write('design-md', files).text)).toEqual([]);
  });

  test.each(READ_BACK)('%s round-trips', (format) => {
    expectRoundTrip(format, files);
  });
});

test('DESIGN.md keeps references, and tells once of what it cannot hold', () => {
  const output = write('design-md', twoThemes);
  const reading = readBack(output);
  expect(valueOf(reading, 'colors.red')).toEqual(RED);
  expect(valueOf(reading, 'colors.text')).toEqual(alias('colors.red'));
  expect(valueOf(reading, 'spacing.sm')).toEqual(px(4));
  expect(output.findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('1 token (ratio.golden)'),
    expect.stringContaining('modes of theme: dark'),
  ]);
});

test('designtoken.md keeps references, and light and dark', () => {
  const reading = readBack(write('designtoken-md', twoThemes));
  expect(valueOf(reading, 'color.red')).toEqual(RED);
  expect(valueOf(reading, 'color.text')).toEqual(alias('color.red'));
  expect(valueOf(reading, 'color.text', { theme: 'dark' })).toEqual(WHITE);
});

test('layout.md keeps every token, reference and mode', () => {
  const output = write('layout-md', twoThemes);
  const reading = readBack(output);
  expect(output.findings).toEqual([]);
  expect(output.text).toContain('--color-text: var(--color-red);');
  expect(output.text).not.toContain('## Motion');
  expect(reading.tokens.tokens.size).toBe(4);
  expect(valueOf(reading, 'theme.color.text')).toEqual(alias('base.color.red'));
  expect(valueOf(reading, 'theme.color.text', { theme: 'dark' })).toEqual(
    WHITE,
  );
});

test('d2c has flat values, and ties them to their variables', () => {
  const $extensions = { 'com.figma.variableId': 'VariableID:1:2' };
  const output = write(
    'd2c',
    plain({
      'color.red': token('color', '#ff0000', { $extensions }),
      'color.text': '{color.red}',
      'radius.sm': '4px',
    }),
  );
  expect(JSON.parse(output.text)).toEqual({
    d2c_schema_version: 1,
    colors: { red: '#ff0000', text: '#ff0000' },
    borders: { 'radius-sm': '4px' },
    figma_variables: { 'VariableID:1:2': 'colors.red' },
  });
  const red = readBack(output).tokens.tokens.get('colors.red');
  expect(red?.figma?.id).toBe('VariableID:1:2');
});

test('agent rules fold names and leave out deprecated tokens', () => {
  const { text } = write(
    'agent-rules',
    plain({
      'color.red.100': '#ff0000',
      'color.red.200': '#ee0000',
      'color.old': token('color', '#000000', { $deprecated: true }),
    }),
  );
  expect(text).toContain('`--color-red-{100,200}`');
  expect(text).not.toContain('--color-old');
});

test.each(['design-md', 'designtoken-md', 'layout-md'] as const)(
  'a description starts no section in %s',
  (format) => {
    const headings = Lexer.lex(write(format, awkward).text).filter(
      (at) => at.type === 'heading' && at.text === 'Colors',
    );
    expect(headings).toHaveLength(format === 'design-md' ? 1 : 0);
  },
);

test.each([...READ_BACK, 'agent-rules'] as const)(
  '%s names both tokens that would share an identifier',
  (format) => {
    const files = plain({ 'color.a b': '#000000', 'color.a-b': '#ffffff' });
    const errors = write(format, files).findings.filter(
      ({ severity }) => severity === 'error',
    );
    expect(errors.map(({ code }) => code)).toEqual(['IDENTIFIER_COLLISION']);
    expect(errors[0].message).toContain('color.a b');
    expect(errors[0].message).toContain('color.a-b');
  },
);
