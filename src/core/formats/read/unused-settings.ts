import { CONFIG_FILE } from '../../model/config/config';
import { rankSources } from '../../model/config/rank-sources';
import type { ModeSources } from '../../model/config/reading-settings';
import type { Place } from '../../model/findings/finding';
import type { TokenSet } from '../../model/tokens/token-set';
import type { ReadingContext } from '../input/reading-context';
import { nodeAt } from '../parse/tree';
import type { Selection } from './select-files';

/** Each entry of a table of modes, with the keys that lead to it. */
function entriesOf(
  table: Record<string, ModeSources> = {},
): { entry: string; keys: string[] }[] {
  return Object.entries(table).flatMap(([collection, modes]) =>
    Object.entries(modes).flatMap(([mode, entries]) =>
      entries.map((entry, n) => ({ entry, keys: [collection, mode, `${n}`] })),
    ),
  );
}

/** In a style sheet, a mode's group is a selector. */
export function isSelector(group: string): boolean {
  return /^(html|body|:root)?[.[]/.test(group);
}

/** A setting that names what is not there would otherwise do nothing, unseen. */
export function reportUnusedSettings(
  { tokens, collections }: TokenSet,
  { config, configTree }: Selection,
  { files, root, report }: ReadingContext,
): void {
  const placeOf = (...keys: string[]): Place | undefined =>
    nodeAt(configTree, keys)?.position;

  // Another brand's files are not read, and still there.
  const used = config.brands ? files.paths : files.usedPaths();
  for (const { entry, keys } of entriesOf(config.modeFiles)) {
    const file = files.has(`${root}/${entry}`)
      ? entry
      : entry.replace(/#.*/, '');
    if (rankSources([file], root, used).unmatched.length === 0) continue;
    const message = `"${entry}" under "modeFiles" matches no token file that is read. Correct it, or add the file to "sources".`;
    report.loss('MISSING_SOURCE', message, placeOf('modeFiles', ...keys));
  }

  const groups = entriesOf(config.modeGroups);
  const paths = groups.length
    ? [...tokens.values()].flatMap(({ path, formerPaths }) => [
        path,
        ...(formerPaths?.values() ?? []),
      ])
    : [];
  for (const { entry, keys } of groups) {
    if (
      isSelector(entry) ||
      paths.some((path) => `${path}.`.startsWith(`${entry}.`))
    )
      continue;
    const message = `"${entry}" under "modeGroups" is no group of the tokens. Give its whole path, with dots.`;
    report.loss('MISSING_SOURCE', message, placeOf('modeGroups', ...keys));
  }

  const names = collections.map(({ name }) => name);
  for (const name of Object.keys(config.defaultModes ?? {})) {
    if (names.includes(name) || tokens.size === 0) continue;
    const message = `"defaultModes" in ${CONFIG_FILE} names "${name}", which is no collection. Use one of ${names.join(', ')}.`;
    report.warning('INVALID_CONFIG', message, placeOf('defaultModes', name));
  }
}
