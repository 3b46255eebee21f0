import { sameData } from '../../model/data/same-data';
import {
  isFixedPart,
  joinParts,
  splitParts,
} from '../../figma/styles/composite-parts';
import type { Token } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';

/**
 * A style shows the slant, case, decoration and direction of its token's first
 * mode only. Those that no designer has changed stay as each mode has them.
 */
export function withOwnDetails(
  proposed: TokenValue,
  token: Token | undefined,
  mode: string,
): TokenValue {
  const [first] = token?.values.values() ?? [];
  const inMode = token?.values.get(mode);
  if (!token || first?.kind !== 'definition' || inMode?.kind !== 'definition')
    return proposed;
  const [parts, shown, own] = [proposed, first.value, inMode.value].map(
    (value) => splitParts(token.type, value, () => undefined),
  );
  if (!parts || !shown || !own) return proposed;
  const unchanged = [...shown.keys(), ...own.keys()].filter(
    (key) => isFixedPart(key) && sameData(parts.get(key), shown.get(key)),
  );
  if (unchanged.length === 0) return proposed;
  for (const key of unchanged) {
    const part = own.get(key);
    if (part) parts.set(key, part);
    else parts.delete(key);
  }
  return joinParts(token.type, parts);
}
