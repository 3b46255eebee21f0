import { sameData } from '../../../model/data/same-data';
import type { Finding } from '../../../model/findings/finding';
import { tokenCount } from '../../parse/report';
import { TokenResolver, type Modes } from '../../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../../model/tokens/token-set';

const MAX_NAMED = 5;

/** "7 tokens (a, b, c, d, e, …)". */
export function someOf(paths: readonly string[]): string {
  const more = paths.length > MAX_NAMED ? ['…'] : [];
  const shown = [...paths.slice(0, MAX_NAMED), ...more];
  return `${tokenCount(paths.length)} (${shown.join(', ')})`;
}

export function notWritten(message: string): Finding {
  return { code: 'NOT_WRITTEN', severity: 'warning', message };
}

/** One finding for all the tokens that a format has no place for. */
export function tokensLeftOut(
  set: TokenSet,
  placed: readonly { token: Token }[],
  file: string,
): Finding[] {
  const written = new Set(placed.map(({ token }) => token.path));
  const paths = [...set.tokens.keys()].filter((path) => !written.has(path));
  if (paths.length === 0) return [];
  const message = `${file} has no place for ${someOf(paths)}. Write CSS or DTCG to have them all.`;
  return [notWritten(message)];
}

/** One finding for each collection in whose unwritten modes some value differs. */
export function modesLeftOut(
  set: TokenSet,
  placed: readonly { token: Token }[],
  file: string,
  written: readonly Modes[] = [],
): Finding[] {
  const resolver = new TokenResolver(set);
  const valuesIn = (modes: Modes): unknown[] =>
    placed.map(({ token }) =>
      resolver.resolve(resolver.definition(token, modes)?.value, modes),
    );
  const defaults = valuesIn(new Map());
  return set.collections.flatMap(({ name, modes: [, ...others] }) => {
    const lost = others
      .filter(
        (mode) => !written.some((selection) => selection.get(name) === mode),
      )
      .filter((mode) => !sameData(valuesIn(new Map([[name, mode]])), defaults));
    if (lost.length === 0) return [];
    const message = `${file} has no place for these modes of ${name}: ${lost.join(', ')}. Write CSS or layout.md to have every mode.`;
    return notWritten(message);
  });
}
