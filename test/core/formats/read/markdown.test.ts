import { describe, expect, test } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { openSession } from '../../../figma-session';
import { describeValue } from '../../../../src/core/model/tokens/value-text';
import { codesOf, readFiles, valueOf } from './reading';

const fence = (language: string, text: string) =>
  `\`\`\`${language}\n${text}\n\`\`\``;

/** Each token's value on one line, with the dark one after it where that differs. */
function summary(reading) {
  return Object.fromEntries(
    [...reading.tokens.tokens.keys()].map((path) => {
      const texts = [{}, { theme: 'dark' }].map((modes) =>
        describeValue(valueOf(reading, path, modes)),
      );
      return [path, [...new Set(texts)].join(' | ')];
    }),
  );
}

const CASES = [
  {
    name: 'DESIGN.md',
    text: `---
name: Harbour
description: Calm: like the sea
colors:
  ink: "#102030"
  __proto__: "{colors.ink}"
typography:
  title:
    fontFamily: Work Sans
    fontSize: 2rem
spacing:
  s: 8
components:
  chip:
    textColor: {colors.ink}
    typography: "{typography.title}"
    padding: 4px 8px
---
## Colors
- **Other (#ffffff):** Not a token here.`,
    findings: [
      ['LOOSE_FRONT_MATTER', 3],
      ['INFERRED_TYPE', 17],
    ],
    want: {
      'colors.ink': '#102030',
      'colors.__proto__': '{colors.ink}',
      'typography.title': 'fontFamily: Work Sans, fontSize: 2rem',
      'spacing.s': '8px',
      'components.chip.textColor': '{colors.ink}',
      'components.chip.typography': '{typography.title}',
      'components.chip.padding': '4px 8px',
    },
  },
  {
    name: 'DESIGN.md',
    text: `# Harbour
## 1. Colours
- **Deep Sea** (\`#102030\`): Headlines
- **Foam (#ffffff):** Pages
- **Mood:** calm
## 2. Corner radius
- Small (2px): Tags
- Large (8px–12px): Panels`,
    findings: [
      ['UNCLEAR_PROSE', 8],
      ['READ_FROM_PROSE', 1],
    ],
    want: {
      'color.deep-sea': '#102030',
      'color.foam': '#ffffff',
      'radius.small': '2px',
    },
  },
  {
    name: 'designtoken.md',
    text: `# Design Tokens
## Color Palette
### Primary (Sea)
- **500:** #102030 (Blue)
### Neutral
#### Light
- **50:** #FFFFFF
#### Dark
- **50:** #000000
## Typography
### Font Stack
- **Primary:** 'Work Sans', serif
### Type Scale
| Name | Size | Weight | Line-Height | Spacing | Use |
|-|-|-|-|-|-|
| s | 12px | 400 | 1.5 | 0 | Notes |
## Component Tokens
### Chips
Quiet:
- hover:background=neutral.50
- height=as tall as needed
## Visual Reference
- **Primary color:** #102030`,
    findings: [['UNCLEAR_PROSE', 21]],
    want: {
      'color.primary.500': '#102030',
      'color.neutral.50': '#ffffff | #000000',
      'font.primary': 'Work Sans, serif',
      'typography.s':
        'fontFamily: {font.primary}, fontSize: 12px, fontWeight: 400, letterSpacing: 0px, lineHeight: 1.5',
      'component.chips.quiet.hover.background': '{color.neutral.50}',
    },
  },
  {
    name: 'layout.md',
    text: `# Harbour
## Quick Reference
| Role | Token | Value |
|-|-|-|
| Text | \`--ink\` | \`#111111\` |
## Colour System
${fence('', '--sea: #102030   --link: var(--sea) /* links */\n--page: #ffffff')}
### Dark mode
${fence('css', '--page: #000000;')}
## Typography System
${fence('', 'body:\n  font-family: "Work Sans", serif\n  font-size: 14px')}
${fence('tsx', 'const style = "--no: 1px";')}
## Appendix A: Complete Token Reference
${fence('css', ':root { --ink: #222222; }')}`,
    findings: [],
    want: {
      ink: '#222222',
      sea: '#102030',
      link: '{sea}',
      page: '#ffffff | #000000',
      'typography.body': 'fontFamily: Work Sans, serif, fontSize: 14px',
    },
  },
  {
    name: 'layout.md',
    text: `# Harbour
## Colour System
${fence('css', '--ink: #111111;')}
## Appendix A
${fence('json', '{ "sea": { "$type": "color", "$value": "#102030", "odd": 1 } }')}`,
    findings: [['UNKNOWN_KEY', 8]],
    want: { sea: '#102030' },
  },
];

describe.each(CASES)('$name, example %#', ({ name, text, findings, want }) => {
  test.each([
    ['as a file', { [name]: text }],
    [
      'with CRLF and a byte-order mark',
      { [name]: `\uFEFF${text.replaceAll('\n', '\r\n')}` },
    ],
    ['pasted', { Tokens: text }],
  ])('%s', (_, files) => {
    const reading = readFiles(files);
    expect(reading.format).toBe(name);
    expect(reading.findings.map(({ code, line }) => [code, line])).toEqual(
      findings,
    );
    expect(summary(reading)).toEqual(want);
    expect(reading.tokens.incomplete).toBe(false);
  });
});

test.each([
  ['colors:\n  a: "#000"\n  b: #fff', 'MISSING_TOKEN_VALUE'],
  ['colors:\n  a: "#00"', 'UNREADABLE_VALUE'],
  ['colors:\n  a: [', 'SYNTAX_ERROR'],
])('front matter %j gives %s', (yaml, code) => {
  expect(codesOf(readFiles({ 'DESIGN.md': `---\n${yaml}\n---\n` }))).toEqual([
    code,
  ]);
});

test('a README is passed over, even with examples in it', () => {
  const reading = readFiles({
    'README.md': `# Our design system\n${fence('css', '--b: 1px;')}`,
    'a.css': ':root { --a: 1px }',
  });
  expect(reading.findings).toEqual([]);
  expect(summary(reading)).toEqual({ a: '1px' });
});

test('leaves out only the token whose unquoted colour YAML takes for a comment', async () => {
  const design = (ink, link) => [
    textFile(
      'DESIGN.md',
      `---\ncolors:\n  ink: "${ink}"\n  link: ${link}\n---\n`,
    ),
  ];
  const figma = await openSession();
  await figma.push(design('#111111', '"#336699"'));
  const { summary, codes } = await figma.push(design('#000000', '#336699'), {
    prune: true,
  });
  expect(codes).toEqual(['MISSING_TOKEN_VALUE', 'UNREADABLE_TOKEN']);
  expect(summary).toMatchObject({ updated: 1, skipped: 1, removed: 0 });
});
