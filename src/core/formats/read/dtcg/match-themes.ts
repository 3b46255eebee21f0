import type { TokenCollection } from '../../../model/tokens/token-set';
import type { Variants, Written } from '../../assemble/declaration';
import { keySourceOf, nodeAt, plainOf, type TreeNode } from '../../parse/tree';
import { tokenCount, type Report } from '../../parse/report';
import { PRIMER_OVERRIDES, themesFor } from './primer-overrides';
import type { DtcgDeclaration } from './read-token';

interface Match {
  variants?: Variants;
  used: Set<string>;
}

/**
 * Ties the values that tokens give for named themes or modes to the contexts
 * of a modifier. What fits no context is reported and kept as an extension.
 * With no resolver, `modifiers` are the collections that files give, and a
 * token's own modes make theirs.
 */
export function matchThemes(
  tokens: readonly DtcgDeclaration[],
  modifiers: readonly TokenCollection[],
  hasResolver: boolean,
  report: Report,
): void {
  const unmatched = new Map<string, Map<string, TreeNode>>();

  function match(
    token: DtcgDeclaration,
    values: Map<string, Written>,
    key: string,
    namesFor: (context: string) => string[],
  ): void {
    const candidates =
      token.variants || (token.modes && !hasResolver) ? [] : modifiers;
    const { variants, used } = bestMatch(values, candidates, namesFor);
    token.variants ??= variants;
    const kept: [string, unknown][] = [];
    for (const [theme, { value }] of values) {
      if (used.has(theme)) continue;
      const node = nodeAt(token.node, ['$extensions', key, theme]) ?? value;
      kept.push([theme, plainOf(node)]);
      const places = unmatched.get(theme) ?? new Map<string, TreeNode>();
      unmatched.set(theme, places.set(token.path, node));
    }
    if (kept.length === 0) return;
    const { details } = token;
    details.extensions = {
      ...details.extensions,
      [key]: Object.fromEntries(kept),
    };
  }

  for (const token of tokens) {
    const { modes, overrides } = token;
    if (modes && hasResolver) match(token, modes, 'mode', (name) => [name]);
    if (overrides) match(token, overrides, PRIMER_OVERRIDES, themesFor);
    if (hasResolver && !token.written && !token.variants) refuse(token, report);
  }

  const advice = hasResolver
    ? 'Add a context of that name to the resolver to use them.'
    : 'Add a resolver with a context of that name to use them.';
  for (const [theme, places] of unmatched) {
    const [first] = places.values();
    const message = `No context matches the theme "${theme}", so its values for ${tokenCount(places.size)} are not used. ${advice}`;
    report.warning('UNMATCHED_THEME', message, first && keySourceOf(first));
  }
}

function bestMatch(
  values: Map<string, Written>,
  modifiers: readonly TokenCollection[],
  namesFor: (context: string) => string[],
): Match {
  let best: Match = { used: new Set() };
  for (const collection of modifiers) {
    const byMode = new Map<string, Written>();
    const used = new Set<string>();
    for (const mode of collection.modes) {
      const name = namesFor(mode).find((theme) => values.has(theme));
      const written = name === undefined ? undefined : values.get(name);
      if (name === undefined || !written) continue;
      byMode.set(mode, written);
      used.add(name);
    }
    if (used.size > best.used.size) {
      best = { variants: { collection, byMode }, used };
    }
  }
  return best;
}

function refuse(token: DtcgDeclaration, report: Report): void {
  const value = nodeAt(token.node, ['$value']) ?? token.node;
  token.written = { value };
  token.unreadable = true;
  const message =
    'The modes in this $value match no context of the resolver. Name them after the contexts of a modifier.';
  report.error('UNREADABLE_VALUE', message, value.position, token.path);
}
