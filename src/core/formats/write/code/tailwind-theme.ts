import { groupBy } from '../../../model/data/group-by';
import { HELPER_GROUP } from '../../../model/tokens/variable-names';
import type { Finding } from '../../../model/findings/finding';
import { TokenResolver } from '../../../model/tokens/resolve-token';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Token } from '../../../model/tokens/token-set';
import type { CustomProperties } from './css-declarations';
import { cssValue } from './css-value';
import { identifiers } from './identifiers';
import {
  fullKey,
  namespaceOf,
  shortKey,
  type Namespace,
} from './tailwind-namespaces';
import { KEYWORD_PARTS, partPath, TYPOGRAPHY_PARTS } from './style-parts';

export interface ThemeEntry {
  namespace: Namespace;
  key: string;
  value: string;
  /** What a `text-*` utility sets beside the size. */
  extras: Extra[];
  /** What it must set too, and no theme can say. */
  keywords?: Extra[];
}

interface Extra {
  key: string;
  property: string;
  value: string;
}

type Values = Pick<ThemeEntry, 'value' | 'extras' | 'keywords'>;

function valuesOf(
  token: Token,
  namespace: Namespace,
  { set, names }: CustomProperties,
): Values | undefined {
  const refer = (path: string): string | undefined =>
    names.has(path) ? `var(${names.get(path)})` : undefined;
  if (namespace.v4 === 'breakpoint') {
    // A media query cannot hold var().
    const alias = { kind: 'alias', path: token.path } as const;
    const resolved = new TokenResolver(set).resolve(alias, new Map());
    const value = resolved && cssValue(resolved, token.type, String);
    return value ? { value, extras: [] } : undefined;
  }
  if (token.type !== 'typography') {
    return { value: refer(token.path) ?? '', extras: [] };
  }
  const size = refer(partPath(token.path, 'fontSize'));
  const given = (parts: typeof TYPOGRAPHY_PARTS): Extra[] =>
    parts.flatMap(({ key, property }) => {
      const value = refer(partPath(token.path, key));
      const isExtra = key !== 'fontSize' && key !== 'fontFamily';
      return value && isExtra ? [{ key, property, value }] : [];
    });
  const [extras, keywords] = [given(TYPOGRAPHY_PARTS), given(KEYWORD_PARTS)];
  return size ? { value: size, extras, keywords } : undefined;
}

/** The theme's entries. Each refers to a custom property, so utilities follow the modes. */
export function tailwindTheme(properties: CustomProperties): {
  entries: ThemeEntry[];
  findings: Finding[];
} {
  const placed = new Map<Token, Values & { namespace: Namespace }>();
  const findings: Finding[] = [];
  for (const token of properties.set.tokens.values()) {
    if (token.part || token.segments[0] === HELPER_GROUP) continue;
    const namespace = fullKey(token) ? namespaceOf(token) : undefined;
    const values = namespace && valuesOf(token, namespace, properties);
    if (namespace && values) {
      placed.set(token, { namespace, ...values });
      const lacking = values.keywords?.map(({ property }) => property) ?? [];
      if (lacking.length === 0) continue;
      const message = `In Tailwind 3, the utility for ${token.path} cannot set ${lacking.join(' or ')}. Add classes for that. Tailwind 4 needs none.`;
      findings.push(tokenFinding(token, 'NOT_WRITTEN', 'info', message));
      continue;
    }
    const message = `${token.path} fits no namespace of Tailwind, so it has no utility. Use var(${properties.names.get(token.path)}).`;
    findings.push(tokenFinding(token, 'NOT_WRITTEN', 'info', message));
  }

  const short = new Map(
    Array.from(placed, ([token, { namespace }]) => [
      token,
      `${namespace.v4}-${shortKey(token, namespace)}`,
    ]),
  );
  const sharers = groupBy(placed.keys(), (token) => short.get(token));
  // Where dropping words would make two tokens alike, both keep them.
  const named = identifiers(placed.keys(), (token) => {
    const name = short.get(token) ?? '';
    return sharers.get(name)?.length === 1
      ? name
      : `${placed.get(token)?.namespace.v4}-${fullKey(token)}`;
  });
  const entries = Array.from(placed, ([token, entry]) => {
    const name = named.names.get(token.path) ?? '';
    return { ...entry, key: name.slice(entry.namespace.v4.length + 1) };
  });
  return { entries, findings: [...findings, ...named.findings] };
}
