import { definitionsIn, type Token } from '../../../model/tokens/token-set';
import type { Declaration } from '../../assemble/declaration';
import { agree } from '../../assemble/rivals';
import type { Report } from '../../parse/report';
import { keySourceOf, sourceOf } from '../../parse/tree';
import type { StudioSet } from './read-sets';
import type { Theme } from './themes';

function isHeld({ written }: Declaration, token: Token | undefined): boolean {
  if (!written || !token) return true;
  const { file, line, column } = sourceOf(written.value);
  return definitionsIn(token.values).some(
    ({ source }) =>
      !source ||
      (source.file === file &&
        source.line === line &&
        source.column === column),
  );
}

/** Warns of a value that holds in a theme by itself, and that another group of themes overrides in every mode. */
export function reportLostValues(
  sets: readonly StudioSet[],
  themes: readonly Theme[],
  tokens: ReadonlyMap<string, Token>,
  report: Report,
): void {
  if (new Set(themes.map(({ group }) => group)).size < 2) return;
  const winners = themes.map((theme) => {
    const own = sets.filter((set) => theme.sets.get(set) === 'enabled');
    const declared = own.flatMap((set) => set.tokens);
    return { theme, byPath: new Map(declared.map((one) => [one.path, one])) };
  });
  for (const { theme, byPath } of winners) {
    for (const [path, declaration] of byPath) {
      const token = tokens.get(path);
      if (isHeld(declaration, token)) continue;
      const isRepeated = winners.some((other) => {
        const twin = other.byPath.get(path);
        return twin && agree(twin, declaration) && isHeld(twin, token);
      });
      if (isRepeated) continue;
      const cause = `Another group of themes overrides values of "${theme.group}" in every mode.`;
      const message = `The value of ${path} in the theme "${theme.name}" of "${theme.group}" is in no mode, because another group of themes sets that token too. Make them themes of one group, or give the tokens different names.`;
      report.warning(
        'SET_OVERRIDDEN',
        message,
        keySourceOf(declaration.node),
        path,
        cause,
      );
    }
  }
}
