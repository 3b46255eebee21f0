import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { openSession } from '../../../figma-session';
import { alias, codesOf, color, px, readFiles, valueOf } from './reading';

const css = (text: string, more = {}) => readFiles({ 'a.css': text, ...more });

describe('the cascade', () => {
  it.each([
    [':root { --gap: 1px } html { --gap: 2px }', 1],
    ['html { --gap: 1px } :where(:root) { --gap: 2px }', 1],
    ['html:root { --gap: 1px } :root { --gap: 2px }', 1],
    ['html, :root { --gap: 1px } html { --gap: 2px }', 1],
    ['body { --gap: 1px } :root { --gap: 2px }', 1],
    [':root { --gap: 1px } :root { --gap: 2px }', 2],
    [':root { --gap: 1px } html { --gap: 2px !important }', 2],
    ['@layer a { :root { --gap: 1px } } * { --gap: 2px }', 2],
  ])('reads %s as %i', (text, gap) => {
    expect(valueOf(css(text), 'gap')).toEqual(px(gap));
  });

  it('ranks the rules of one mode too', () => {
    const reading = css(
      ':root { --gap: 0px } html.dark { --gap: 1px } .dark { --gap: 2px }',
    );
    expect(valueOf(reading, 'gap', { theme: 'dark' })).toEqual(px(1));
  });
});

describe("Tailwind's palette", () => {
  const PRIMARY = ':root { --primary: var(--color-blue-500) }';
  const IMPORT = '@import "tailwindcss";';
  const BLUE = color('oklch', [0.623, 0.214, 259.815]);

  it('gives its colour where a sheet imports Tailwind', () => {
    for (const reading of [
      css(IMPORT + PRIMARY),
      css(PRIMARY, { 'app.css': IMPORT }),
    ]) {
      expect(valueOf(reading, 'primary')).toEqual(BLUE);
      expect(codesOf(reading)).toEqual([]);
    }
  });

  it.each([
    ['without the import', PRIMARY],
    [
      'once it is cleared',
      `${IMPORT} @theme { --color-*: initial } ${PRIMARY}`,
    ],
    [
      'where the sheet has its own',
      `${IMPORT} @theme { --color-blue-500: #00f } ${PRIMARY}`,
    ],
  ])('is not used %s', (_when, text) => {
    expect(valueOf(css(text), 'primary')).toEqual(alias('color.blue.500'));
  });
});

describe("the root's font size", () => {
  it('decides what a rem is in Figma, and says so', async () => {
    const figma = await openSession();
    const text =
      ':root { font-size: 62.5%; --gap: 1.6rem; --sum: calc(1rem + 1px) }';
    const { codes } = await figma.push([textFile('a.css', text)]);
    expect([figma.resolve('gap'), figma.resolve('sum')]).toEqual([16, 11]);
    expect(codes).toEqual(['REM_BASE_ASSUMED']);
  });

  it.each([
    ['html { font-size: 10px }', {}, 10, 1],
    ['html { font-size: 100% }', {}, 16, 0],
    ['body { font-size: 10px }', {}, 16, 0],
    ['@media print { html { font-size: 10px } }', {}, 16, 0],
    ['html { font-size: 2vw }', {}, 16, 1],
    [
      'html { font-size: 10px }',
      { 'lockstep.config.json': { remBase: 16 } },
      16,
      0,
    ],
  ])('with %s and %j a rem is %i', (rule, more, pixels, findings) => {
    const reading = css(':root { --gap: 1rem }', {
      'reset.css': rule,
      ...more,
    });
    expect(reading.config.remBase).toBe(pixels);
    expect(reading.findings).toHaveLength(findings);
  });
});
