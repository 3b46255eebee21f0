import { count, LimitFault, LIMITS } from '../../../model/data/limits';
import { scalarAt } from '../../parse/tree';
import { curlyPath } from '../../values/reference-syntax';
import type { UntypedToken } from '../untyped/declare-tokens';

const OWN_TOKEN = ['$root', 'DEFAULT', '_', '@'];

const TOO_MANY = `References to groups come to more than ${count(LIMITS.declarations)} tokens, which is the limit. Refer to fewer groups.`;

/** A reference to a group stands for all that is in it, so it becomes an alias to each of its tokens. */
export function withGroupAliases(
  files: readonly UntypedToken[][],
): UntypedToken[][] {
  const all = files.flat();
  const paths = new Set(all.map(({ segments }) => segments.join('.')));
  const targetOf = ({ value, modes }: UntypedToken): string | undefined => {
    const path = modes ? undefined : curlyPath(value);
    if (path === undefined || paths.has(path)) return undefined;
    return OWN_TOKEN.some((name) => paths.has(`${path}.${name}`))
      ? undefined
      : path;
  };
  const wanted = new Set(all.map(targetOf));
  /** The names below each group that is referred to, by their path. */
  const groups = new Map<string, Map<string, readonly string[]>>();
  for (const { segments } of all) {
    for (let end = 1; end < segments.length; end++) {
      const group = segments.slice(0, end).join('.');
      if (!wanted.has(group)) continue;
      const names = segments.slice(end);
      groups.set(
        group,
        (groups.get(group) ?? new Map()).set(names.join('.'), names),
      );
    }
  }

  let total = 0;
  for (const token of all) {
    total += groups.get(targetOf(token) ?? '')?.size ?? 0;
    if (total > LIMITS.declarations)
      throw new LimitFault(TOO_MANY, token.node.position);
  }

  function expand(token: UntypedToken): UntypedToken[] {
    const target = targetOf(token);
    const inner = target === undefined ? undefined : groups.get(target);
    if (!inner || `${token.segments.join('.')}.`.startsWith(`${target}.`))
      return [token];
    return Array.from(inner, ([rest, names]) => ({
      ...token,
      segments: [...token.segments, ...names],
      value: scalarAt(token.value, `{${target}.${rest}}`),
    }));
  }
  return files.map((tokens) => tokens.flatMap(expand));
}
