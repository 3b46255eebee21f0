import { readdirSync, readFileSync } from 'node:fs';
import { wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { aliasesIn } from '../../../../src/core/model/tokens/token-value';
import { definitionsIn } from '../../../../src/core/model/tokens/token-set';
import { readFiles, valueOf } from './reading';

const folder = new URL('../../../../examples/tokens/', import.meta.url);
const reading = readFiles(
  Object.fromEntries(
    readdirSync(folder).map((name) => [
      name,
      readFileSync(new URL(name, folder), 'utf8'),
    ]),
  ),
);

function colorOf(path: string, theme: string): string {
  const value = valueOf(reading, path, { theme });
  if (value?.kind === 'alias') return colorOf(value.path, theme);
  return value?.kind === 'color'
    ? `color(srgb ${value.components.join(' ')})`
    : 'none';
}

test('the example reads without findings', () => {
  expect(reading.findings).toEqual([]);
});

test('each layer refers only to the one below', () => {
  const below: Record<string, string[]> = {
    base: [],
    semantic: ['base'],
    component: ['semantic'],
  };
  for (const { path, segments, values } of reading.tokens.tokens.values()) {
    for (const { value } of definitionsIn(values)) {
      const layers = aliasesIn(value).map(
        (alias) => reading.tokens.tokens.get(alias.path)?.segments[0],
      );
      expect(layers, path).toEqual(below[segments[0]]);
    }
  }
});

test.each(['light', 'dark'])('text meets WCAG AA in %s', (theme) => {
  const pairs = [
    ['on-accent', 'accent'],
    ['on-accent', 'accent-hover'],
    ...['default', 'muted', 'link', 'danger', 'success'].flatMap((text) => [
      [text, 'page'],
      [text, 'raised'],
    ]),
  ];
  for (const [text, background] of pairs) {
    const contrast = wcagContrast(
      colorOf(`semantic.color.text.${text}`, theme),
      colorOf(`semantic.color.background.${background}`, theme),
    );
    expect(contrast, `${text} on ${background}`).toBeGreaterThanOrEqual(4.5);
  }
});
