import type { Definition, ModeValues, Token, Variation } from './token-set';
import type { AliasValue, TokenValue } from './token-value';
import { replaceReferences } from './raw-text';

/** The value with each alias pointed at another path. */
export function mapPaths(
  value: TokenValue,
  toPath: (path: string) => string,
): TokenValue {
  const part = <T extends TokenValue>(inner: T | AliasValue): T | AliasValue =>
    inner.kind === 'alias' ? { ...inner, path: toPath(inner.path) } : inner;
  switch (value.kind) {
    case 'composed':
      return {
        ...value,
        color: part(value.color),
        opacity: part(value.opacity),
      };
    case 'composite': {
      const parts = Object.entries(value.parts).map(([name, each]) => [
        name,
        mapPaths(each, toPath),
      ]);
      return { ...value, parts: Object.fromEntries(parts) };
    }
    case 'list':
      return {
        ...value,
        items: value.items.map((item) => mapPaths(item, toPath)),
      };
    case 'raw':
      return {
        ...value,
        text: replaceReferences(value.text, (path) => `{${toPath(path)}}`),
      };
    default:
      return part(value);
  }
}

/** The token with each value replaced. A variation that modes share stays shared. */
export function mapValues(
  token: Token,
  change: (value: TokenValue) => TokenValue,
): Token {
  const changed = new Map<Definition | Variation, Definition | Variation>();
  function mapModes(values: ModeValues): ModeValues {
    return new Map(
      Array.from(values, ([mode, entry]) => {
        const next =
          changed.get(entry) ??
          (entry.kind === 'definition'
            ? { ...entry, value: change(entry.value) }
            : { ...entry, values: mapModes(entry.values) });
        changed.set(entry, next);
        return [mode, next];
      }),
    );
  }
  const fillers =
    token.fillers &&
    new Map(
      Array.from(token.fillers, ([mode, value]) => [mode, change(value)]),
    );
  return { ...token, values: mapModes(token.values), fillers };
}
