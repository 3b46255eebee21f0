import { expect, test } from 'vitest';
import { plain } from '../../../../token-files';
import { lintErrors, write } from './writing';

const tokens = plain({ 'color.primary': '#112233', 'space.sm': '4px' });

const designMd = (colors: string, end = '') => `---
name:   'Moss'  # ours
colors:
${colors}

# Corners
rounded: { sm: 2px }
components:
  chip:
    textColor: '{colors.ink}'
${end}---

## Overview

Calm.   Quiet.

---
`;

test.each(['\n', '\r\n'])(
  'DESIGN.md keeps all but its tokens, with %j',
  (newline) => {
    const lines = (text: string) => text.replaceAll('\n', newline);
    const before = designMd('  gone: "#000000"\n  ink: "#010101"');
    const { text } = write('design-md', tokens, lines(before));
    const colors = '  primary: "#112233"\n  ink: "#010101"';
    expect(text).toBe(lines(designMd(colors, 'spacing:\n  sm: 4px\n')));
    expect(lintErrors(text)).toEqual([]);
    expect(write('design-md', tokens, text).text).toBe(text);
  },
);

test('a DESIGN.md of prose alone gets front matter', () => {
  const { text } = write('design-md', tokens, '# Moss\n');
  expect(text).toMatch(/^---\ncolors:\n[^]*\n---\n\n# Moss\n$/);
});

test('d2c keeps all but its tokens', () => {
  const file = (colors: string, links: string, end = '') =>
    `{\n\t"d2c_schema_version": 1,\n\t"colors": ${colors},\n\t"shadows": {"a":"none"},\n\t"figma_variables": ${links},\n\t"hooks": [ ]${end}\n}`;
  const before = file(
    '{"gone": "#000"}',
    '{"VariableID:1:1": "colors.gone", "VariableID:1:2": "colors.primary"}',
  );
  const { text } = write('d2c', tokens, before);
  expect(text).toBe(
    file(
      '{\n\t\t"primary": "#112233"\n\t}',
      '{\n\t\t"VariableID:1:2": "colors.primary"\n\t}',
      ',\n\t"spacing": {\n\t\t"sm": "4px"\n\t}',
    ),
  );
  expect(write('d2c', tokens, text).text).toBe(text);
});

test.each([
  ['design-md', '---\ncolors: [\n---\n'],
  ['design-md', '---\nname: Moss\n'],
  ['design-md', '---\n- a\n---\n'],
  ['design-md', '---\ncolors:\n  a: &a "#000"\nother: *a\n---\n'],
  ['d2c', '{ "d2c_schema_version": 1,'],
  ['d2c', '[]'],
  ['d2c', '{ "red": { "$value": "#f00" } }'],
  ['d2c', '{ "d2c_schema_version": 1, "split_files": true }'],
] as const)('%s does not overwrite %j', (format, existing) => {
  const { files, codes } = write(format, tokens, existing);
  expect(files).toEqual([]);
  expect(codes).toEqual(['EXISTING_FILE_UNREADABLE']);
});
