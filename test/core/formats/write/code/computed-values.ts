import type { Page } from 'playwright-core';
import {
  TokenResolver,
  type Modes,
} from '../../../../../src/core/model/tokens/resolve-token';
import { slug } from '../../../../../src/core/model/tokens/slug';
import type {
  TokenSet,
  TokenType,
} from '../../../../../src/core/model/tokens/token-set';
import { cssNames } from '../../../../../src/core/formats/write/code/css-names';
import { cssValue } from '../../../../../src/core/formats/write/code/css-value';

const PROPERTIES: Partial<Record<TokenType, string>> = {
  color: 'color',
  dimension: 'margin-left',
  duration: 'transition-delay',
  cubicBezier: 'transition-timing-function',
  fontFamily: 'font-family',
  fontWeight: 'font-weight',
  typography: 'font',
  border: 'border',
  shadow: 'box-shadow',
};

export function resolvedText(set: TokenSet, path: string, modes: Modes) {
  const value = new TokenResolver(set).resolve({ kind: 'alias', path }, modes);
  return (
    value && cssValue(value, set.tokens.get(path)?.type ?? 'unknown', String)
  );
}

/** One spelling for a colour, however the browser came by it. */
function normal(text: string) {
  return text.replace(
    /(rgba?\(|color\(srgb )([^)]*)\)/g,
    (_, name: string, body: string) => {
      const [r = 0, g = 0, b = 0, alpha = 1] = body.split(/[ ,/]+/).map(Number);
      const bytes = [r, g, b].map((at) =>
        Math.round(name.startsWith('rgb') ? at : at * 255),
      );
      return `rgb(${bytes.join(' ')} / ${alpha.toFixed(2)})`;
    },
  );
}

/**
 * Nests an element for each step, the first being the root, and lists the tokens
 * whose computed value in the innermost is not the one that the resolver gives.
 */
export async function wrongValues(
  page: Page,
  set: TokenSet,
  steps: readonly Modes[],
) {
  const modes = new Map(steps.flatMap((step) => [...step]));
  const { names } = cssNames(set);
  const probes = [...set.tokens.values()].flatMap(({ path, type }) => {
    const property = PROPERTIES[type];
    const want = resolvedText(set, path, modes);
    return property && want
      ? [{ path, property, want, got: `var(${names.get(path)})` }]
      : [];
  });
  const attributes = steps.map((step) =>
    Array.from(
      step,
      ([name, mode]) => [`data-${slug(name)}`, slug(mode)] as const,
    ),
  );
  const results = await page.evaluate((json) => {
    const given = JSON.parse(json) as {
      probes: typeof probes;
      attributes: typeof attributes;
    };
    const root = document.documentElement;
    for (const name of root.getAttributeNames()) root.removeAttribute(name);
    document.body.replaceChildren();
    let parent = document.body;
    given.attributes.forEach((step, depth) => {
      if (depth > 0) parent = parent.appendChild(document.createElement('div'));
      for (const [name, mode] of step)
        (depth > 0 ? parent : root).setAttribute(name, mode);
    });
    const computed = (property: string, value: string) => {
      const probe = parent.appendChild(document.createElement('i'));
      probe.style.setProperty(property, value);
      const text = getComputedStyle(probe).getPropertyValue(property);
      const isValid = probe.style.length > 0;
      probe.remove();
      return isValid ? text : `invalid: ${value}`;
    };
    return JSON.stringify(
      given.probes.map(({ path, property, want, got }) => ({
        path,
        want: computed(property, want),
        got: computed(property, got),
      })),
    );
  }, JSON.stringify({ probes, attributes }));
  return (JSON.parse(results) as { path: string; want: string; got: string }[])
    .filter(({ want, got }) => normal(want) !== normal(got))
    .map((wrong) => ({ ...wrong, steps: attributes.join(' > ') }));
}
