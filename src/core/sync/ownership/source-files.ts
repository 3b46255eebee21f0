import type { LocalCollection } from '../../figma/ledger/file-index';
import type { Synced } from '../../figma/ledger/records';
import { baseName } from '../../model/data/file-paths';
import { looseModeName } from '../../model/data/loose-name';
import { shortHash } from '../../model/data/short-hash';
import { definitionsIn } from '../../model/tokens/token-set';
import { isStyleType } from '../../figma/file/style-value';
import type { DesiredVariable, Layout } from '../desired/layout';
import type { SyncedSource } from './synced-sources';

/** Stands for one of a source's files in each ledger entry, where its name would take too much room. */
export function fileTag(name: string): string {
  return shortHash(name, 5);
}

/** The tag of the file that last gave a variable's value in a mode. */
export function tagIn({ from }: Synced, modeId: string): string | undefined {
  return typeof from === 'string' ? from : from?.[modeId];
}

/** The input's file that gives a variable's value in a mode, if just one does. */
export function fileOf(
  desired: DesiredVariable,
  mode: string,
): string | undefined {
  const { token, type, helper } = desired;
  if (helper) return undefined;
  if (isStyleType(type)) {
    const [only, other] = new Set(
      definitionsIn(token.values).map(({ source }) => source?.file),
    );
    return other === undefined ? only : undefined;
  }
  const value = token.values.get(mode);
  return value?.kind === 'definition' ? value.source?.file : undefined;
}

/** The recorded name that a path stands for. Either may have more folders in front. */
export function recordedName(
  path: string,
  recorded: readonly string[] = [],
): string | undefined {
  const endsWith = (long: string, short: string): boolean =>
    `/${long}`.endsWith(`/${short}`);
  const [longest] = recorded
    .filter((name) => endsWith(path, name))
    .sort((a, b) => b.length - a.length);
  const [only, other] = recorded.filter((name) => endsWith(name, path));
  return longest ?? (other === undefined ? only : undefined);
}

/** The synced mode that a file is named after, as `dark.json` and `theme.dark.tokens.json` are. */
export function modeNamedBy(
  path: string,
  { ledger }: LocalCollection,
): string | undefined {
  const modes = Object.entries(ledger.header?.modes ?? {});
  if (modes.length < 2) return undefined;
  const stem = baseName(path).replace(/( \(\d+\))?(\.tokens)?(\.[^.]+)?$/, '');
  const words = stem.split(/[\s_.-]+/);
  for (let start = 0; start < words.length; start++) {
    const ending = looseModeName(words.slice(start).join(' '));
    const found = modes.find(([, { name }]) => looseModeName(name) === ending);
    if (found) return found[0];
  }
  return undefined;
}

/** The collection that the input has a token in, unless it makes a style of it. */
export function collectionOf(layout: Layout, key: string): string | undefined {
  const desired = layout.variables.get(key);
  return desired && !isStyleType(desired.type) ? desired.collection : undefined;
}

/** Whether the tokens that the input shares with the source have lost modes. */
export function hasFewerModes(layout: Layout, source: SyncedSource): boolean {
  const modes = new Map(
    layout.collections.map(({ name, tokenModes }) => [name, tokenModes.length]),
  );
  return source.tokens.some(({ key, collection }) => {
    const given = modes.get(collectionOf(layout, key) ?? '');
    const synced = Object.keys(collection.ledger.header?.modes ?? {}).length;
    return given !== undefined && given < synced;
  });
}
