import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { modeCombinations } from '../../src/core/model/tokens/mode-combinations';
import { cssWriter } from '../../src/core/formats/write/code/css-writer';
import { scssWriter } from '../../src/core/formats/write/code/scss-writer';
import { tailwindWriter } from '../../src/core/formats/write/code/tailwind-writer';
import { tsWriter } from '../../src/core/formats/write/code/ts-writer';
import { launchBrowser } from '../e2e/browser';
import { wrongValues } from '../core/formats/write/code/computed-values';
import {
  sass,
  tailwind,
  typeErrors,
} from '../core/formats/write/code/consumers';
import { read, write } from '../core/formats/write/code/samples';
import { loadCase } from './corpus';

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
}, 60_000);
afterAll(() => browser.close());

describe.each(['github-primer', 'figma-sds'])('%s', (name) => {
  const set = read(loadCase(`dtcg-resolver/${name}`));

  test('has the right computed values as each mode nests in the last', async () => {
    const page = await browser.newPage();
    await page.setContent(`<style>${write(cssWriter, set).text}</style>`);
    const steps = set.collections
      .filter(({ modes }) => modes.length > 1)
      .flatMap((at) => modeCombinations([at]));
    expect(steps.length).toBeGreaterThan(1);
    for (let depth = 1; depth <= steps.length; depth++) {
      expect(await wrongValues(page, set, steps.slice(0, depth))).toEqual([]);
    }
  }, 60_000);

  test('compiles with Sass, Tailwind and tsc', async () => {
    await sass(write(scssWriter, set).texts, '');
    const { texts, text } = write(tailwindWriter, set);
    const classes = Array.from(
      text.matchAll(/^ {2}--color-([\w-]+):/gm),
      (at) => `bg-${at[1]}`,
    );
    const css = await tailwind(texts, '@import "./theme.css";', classes);
    expect(classes.length).toBeGreaterThan(100);
    expect(classes.filter((at) => !css.includes(`.${at} {`))).toEqual([]);
    expect(await typeErrors(write(tsWriter, set).texts)).toEqual([]);
  }, 60_000);
});
