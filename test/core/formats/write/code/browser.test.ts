import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { modeCombinations } from '../../../../../src/core/model/tokens/mode-combinations';
import { cssWriter } from '../../../../../src/core/formats/write/code/css-writer';
import { tailwindWriter } from '../../../../../src/core/formats/write/code/tailwind-writer';
import { launchBrowser } from '../../../../e2e/browser';
import { plain, themed } from '../../../../token-files';
import { QUOTE, studio } from '../../../figma/styles/composites';
import { wrongValues } from './computed-values';
import { tailwind } from './consumers';
import { awkward, AWKWARD_TEXT, read, sample, write } from './samples';

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
}, 60_000);
afterAll(() => browser.close());

const show = (css: string, body = '') =>
  page.setContent(`<style>${css}</style><body>${body}`);
const computed = (...properties: string[]) =>
  page.$eval(
    'p',
    (p, names) =>
      names.map((name) => getComputedStyle(p).getPropertyValue(name)),
    properties,
  );

const styled = () =>
  read(
    studio({
      quote: ['typography', QUOTE],
      sky: ['color', 'linear-gradient(to top right, #f00, #00f)'],
    }),
  );

describe('CSS in a browser', () => {
  test('every token is right at any depth, under any mix of attributes', async () => {
    const set = sample();
    await show(write(cssWriter, set).text);
    const switched = set.collections.filter(({ modes }) => modes.length > 1);
    const singles = switched.flatMap((at) => modeCombinations([at]));
    const steps = [new Map(), ...singles, ...modeCombinations(switched)];
    const nestings = [
      ...steps.flatMap((outer) => steps.map((inner) => [outer, inner])),
      ...singles.flatMap((a) =>
        singles.flatMap((b) => singles.map((c) => [a, b, c])),
      ),
    ];
    for (const nesting of nestings) {
      expect(await wrongValues(page, set, nesting)).toEqual([]);
    }
  }, 60_000);

  test('typography parts, stand-ins and Figma opacities have their values', async () => {
    await show(
      `${write(cssWriter, sample()).text} p { font: var(--text-label); letter-spacing: var(--text-label--letter-spacing); opacity: var(--opacity-veil); color: var(--color-only) }`,
      '<div data-theme="dark"><p data-density="compact">',
    );
    expect(
      await computed('font', 'letter-spacing', 'opacity', 'color'),
    ).toEqual([
      '700 12px / 18px "Source Sans 3", sans-serif',
      '1px',
      '0.4',
      'rgb(18, 52, 86)',
    ]);
  });

  test('a slant, a case, a decoration and a direction have their values', async () => {
    await show(
      `${write(cssWriter, styled()).text} p { font: var(--quote); text-transform: var(--quote--text-transform); text-decoration: var(--quote--text-decoration); background: var(--sky) }`,
      '<p>',
    );
    expect(
      await computed(
        'font',
        'text-transform',
        'text-decoration-line',
        'background-image',
      ),
    ).toEqual([
      'italic 700 16px Inter',
      'uppercase',
      'underline',
      'linear-gradient(to right top, rgb(255, 0, 0) 0%, rgb(0, 0, 255) 100%)',
    ]);
  });

  test('awkward names and text survive inside a style element', async () => {
    const set = awkward();
    expect(set.tokens.size).toBe(6);
    await show(
      `${write(cssWriter, set).text} p { content: var(--label) }`,
      '<p>',
    );
    const [content = ''] = await computed('content');
    expect(content.replace('\\a ', '\n').replace(/\\(.)/g, '$1')).toBe(
      `"${AWKWARD_TEXT}"`,
    );
    expect(await wrongValues(page, set, [])).toEqual([]);
  });

  test('a brand file completes the shared one, loaded in either order', async () => {
    const brand = (dark: string) =>
      read(
        themed(
          { accent: '#111111' },
          { accent: dark },
          { gap: '4px', link: '{accent}' },
        ),
      );
    const brands = new Map([
      ['Acme', brand('#ff0000')],
      ['Zenith', brand('#0000ff')],
    ]);
    const { texts } = write(cssWriter, brand('#ff0000'), { brands });
    expect(texts['tokens.css']).toContain('--gap');
    for (const [name, set] of brands) {
      const own = texts[`tokens.${name.toLowerCase()}.css`];
      expect(own).not.toContain('--gap');
      await show(`${own}${texts['tokens.css']}`);
      const steps = [new Map(), new Map([['theme', 'dark']])];
      expect(await wrongValues(page, set, steps)).toEqual([]);
    }
  });
});

describe('Tailwind in a browser', () => {
  test.each([
    ['the @theme', '@import "./theme.css";'],
    [
      'the theme.extend object',
      '@import "./tokens.css"; @config "./config.mjs";',
    ],
  ])(
    'utilities from %s follow nested modes',
    async (_, head) => {
      const config = `import extend from './theme-extend.mjs'; export default { theme: { extend } };`;
      const texts = {
        ...write(tailwindWriter, sample()).texts,
        'config.mjs': config,
      };
      const classes =
        'bg-card p-gap rounded-md text-body font-sans duration-fast opacity-veil wide:m-both';
      await show(
        await tailwind(texts, head, classes.split(' ')),
        `<div data-theme="dark"><div data-density="compact"><p class="${classes}">`,
      );
      const want = {
        'background-color': 'rgb(0, 0, 0)',
        padding: '12px',
        margin: '5px',
        'border-radius': '6px',
        font: '700 12px / 18px "Source Sans 3", sans-serif',
        'letter-spacing': '1px',
        'transition-duration': '0.15s',
        opacity: '0.4',
      };
      expect(await computed(...Object.keys(want))).toEqual(Object.values(want));
    },
    30_000,
  );

  test("a typography's utility sets its slant, case and decoration", async () => {
    const { texts } = write(tailwindWriter, styled());
    await show(
      await tailwind(texts, '@import "./theme.css";', ['text-quote']),
      '<p class="text-quote">',
    );
    expect(
      await computed(
        'font-weight',
        'font-style',
        'text-transform',
        'text-decoration-line',
      ),
    ).toEqual(['700', 'italic', 'uppercase', 'underline']);
  });

  test('awkward names compile, and a token with no namespace is listed', async () => {
    const { texts, findings } = write(tailwindWriter, awkward());
    await show(
      await tailwind(texts, '@import "./theme.css";', ['p-2xl']),
      '<p class="p-2xl">',
    );
    expect(await computed('padding')).toEqual(['2px']);
    expect(findings).toMatchObject([{ code: 'NOT_WRITTEN', path: 'label' }]);
  });

  test('tokens keep their whole names where the short ones would be alike', () => {
    const set = read(plain({ 'space.sm': '1px', 'spacing.sm': '2px' }));
    const { text, findings } = write(tailwindWriter, set);
    expect(text).toContain('--spacing-space-sm: var(--space-sm);');
    expect(findings).toEqual([]);
  });
});
