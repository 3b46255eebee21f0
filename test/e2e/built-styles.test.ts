import { expect, onTestFinished, test } from 'vitest';
import { groupBy } from '../../src/core/model/data/group-by';
import { openPreview } from './open-preview';

/** The built panel's own rules, as the browser has read them. */
async function builtRules() {
  const { panel, close } = await openPreview();
  onTestFinished(close);
  await panel.locator('main').waitFor({ state: 'attached' });
  return panel.locator('html').evaluate(() => {
    const styleRules = (rule: CSSRule): CSSStyleRule[] => [
      ...(rule instanceof CSSStyleRule ? [rule] : []),
      ...[...(rule['cssRules'] ?? [])].flatMap(styleRules),
    ];
    return [...document.styleSheets]
      .flatMap((sheet) => [...sheet.cssRules].flatMap(styleRules))
      .map(({ selectorText, style }) => ({
        selector: selectorText,
        weight: style.fontWeight,
      }));
  });
}

test('no two classes or ids differ only in case, which quirks mode ignores', async () => {
  const rules = await builtRules();
  const names = new Set(
    rules.flatMap(({ selector }) => selector.match(/[.#][\w-]+/g) ?? []),
  );
  expect(names.size).toBeGreaterThan(100);
  const alike = groupBy([...names], (name) => name.toLowerCase());
  expect([...alike.values()].filter(({ length }) => length > 1)).toEqual([]);
});

test('no rule asks for a weight that Figma has no face for', async () => {
  const weights = (await builtRules()).map(({ weight }) => Number(weight));
  expect(weights).toContain(600);
  expect(weights.filter((weight) => weight % 100 > 0)).toEqual([]);
});
