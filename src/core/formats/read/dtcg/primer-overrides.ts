import type { Written } from '../../assemble/declaration';
import { childOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import type { Report } from '../../parse/report';
import { reportUnknownKey } from './properties';

export const PRIMER_OVERRIDES = 'org.primer.overrides';

/**
 * A token's values by theme. Primer's build lays an override over the token,
 * so a bare value keeps the token's `alpha`, and a lone `alpha` its value.
 */
export function readOverrides(
  overrides: ObjectNode,
  own: Written,
  path: string,
  report: Report,
): Map<string, Written> {
  function read(override: TreeNode): Written {
    const value = childOf(override, '$value');
    const alpha = childOf(override, 'alpha');
    const isLoneAlpha = alpha && !childOf(override, 'colorSpace');
    if (override.kind !== 'object' || !(value || isLoneAlpha)) {
      return { value: override, alpha: own.alpha };
    }
    for (const member of override.members.values()) {
      if (member === value || member === alpha) continue;
      const advice = 'An override can hold $value and alpha.';
      reportUnknownKey(member, advice, path, report);
    }
    return { value: value ?? own.value, alpha: alpha ?? own.alpha };
  }

  const themes = [...overrides.members];
  return new Map(themes.map(([theme, override]) => [theme, read(override)]));
}

/**
 * The themes whose override a context takes, best first. Primer's build falls
 * back from any variant, such as `dark-dimmed`, to plain `light` or `dark`.
 */
export function themesFor(context: string): string[] {
  const name = context.toLowerCase();
  const scheme = /^(light|dark)-/.exec(name)?.[1];
  return [context, name, spelledOut(name), ...(scheme ? [scheme] : [])];
}

export function spelledOut(theme: string): string {
  return theme.replace(/-hc$/, '-high-contrast');
}
