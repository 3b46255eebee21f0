import { derivedName, pathWords } from '../../model/tokens/token-paths';
import { legalName } from '../../model/tokens/variable-names';
import type { VariableMatch } from './variable-match';

/** Whether a name only spells the end of a path otherwise, as `Text/Muted` does `colours.text.muted`. */
function respells(name: string, path: string): boolean {
  return pathWords(path).join('').endsWith(pathWords(name).join(''));
}

/**
 * An export marks a token with its variable's name where the path spells that
 * otherwise. When the token is renamed and the marker is left behind, the
 * variable follows the path.
 */
export function dropLapsedName({
  desired,
  home,
  current,
  previous,
}: VariableMatch): void {
  const marker = desired.token.figma?.name;
  const synced = (previous ?? current)?.entry?.synced;
  if (marker === undefined || !synced || desired.variant !== undefined) return;
  const name = legalName(marker);
  const isLeftBehind = name === synced.name && respells(name, synced.path);
  if (
    (!isLeftBehind && name !== synced.lapsedName) ||
    respells(name, desired.path)
  )
    return;
  desired.lapsedName = name;
  desired.name = derivedName(desired.token.segments, home.desired.prefix);
}
