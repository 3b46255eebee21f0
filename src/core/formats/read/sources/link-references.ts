import { looseName } from '../../../model/data/loose-name';
import { groupBy } from '../../../model/data/group-by';
import { mapPaths, mapValues } from '../../../model/tokens/map-values';
import { definitionsIn, type Token } from '../../../model/tokens/token-set';
import { aliasesIn, type TokenValue } from '../../../model/tokens/token-value';
import { LIMITS } from '../../../model/data/limits';

/** An alias into another source had no type to take while its own was read. */
function takeType(token: Token, tokens: ReadonlyMap<string, Token>): void {
  let target: Token | undefined = token;
  for (let n = 0; target?.type === 'unknown' && n < LIMITS.aliasChain; n++) {
    const value: TokenValue | undefined = definitionsIn(target.values)[0]
      ?.value;
    target = value?.kind === 'alias' ? tokens.get(value.path) : undefined;
  }
  if (target) token.type = target.type;
}

/**
 * Points references at the tokens of other sources. Formats part a name in
 * their own ways, so `--border-radius-s` finds `borderRadius.s`.
 */
export function linkReferences(tokens: Map<string, Token>): void {
  const byLooseName = groupBy(tokens.keys(), (path) =>
    looseName(path.replace(/\.\$root$/, '')),
  );
  function targetOf(path: string): string {
    if (tokens.has(path)) return path;
    const [only, other] = byLooseName.get(looseName(path)) ?? [];
    return only !== undefined && other === undefined ? only : path;
  }
  for (const token of tokens.values()) {
    const leadsOut = definitionsIn(token.values).some(({ value }) =>
      aliasesIn(value).some(({ path }) => !tokens.has(path)),
    );
    if (!leadsOut) continue;
    const own = (path: string): string =>
      targetOf(path) === token.path ? path : targetOf(path);
    tokens.set(
      token.path,
      mapValues(token, (value) => mapPaths(value, own)),
    );
  }
  for (const token of tokens.values()) takeType(token, tokens);
}
