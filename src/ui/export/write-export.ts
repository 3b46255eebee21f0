import { exportTokens } from '../../core/export/export-tokens';
import type { Snapshot } from '../../core/figma/snapshot';
import type { Output } from '../../core/write/writer';
import { WRITERS, type FormatId } from '../../core/write/writers';
import { localCollections } from './local-collections';

export interface ExportChoices {
  format: FormatId;
  ids: boolean;
  /** Collection ids. Kept this way round so that a new collection is exported. */
  unticked: ReadonlySet<string>;
}

/** The ticked collections as tokens; undefined if none is ticked. */
export function exportTicked(
  snapshot: Snapshot,
  unticked: ExportChoices['unticked'],
): ReturnType<typeof exportTokens> | undefined {
  const all = localCollections(snapshot).map(({ id }) => id);
  const picked = all.filter((id) => !unticked.has(id));
  if (picked.length === 0) return undefined;
  const collectionIds =
    picked.length < all.length ? new Set(picked) : undefined;
  return exportTokens(snapshot, { collectionIds });
}

/** The files and findings for what the designer chose. */
export function writeExport(
  snapshot: Snapshot,
  choices: ExportChoices,
): Output {
  const { format, ids, unticked } = choices;
  const exported = exportTicked(snapshot, unticked);
  if (!exported) return { files: [], findings: [] };
  const { tokens, findings, remBase } = exported;
  const written = WRITERS[format].write(tokens, { ids, remBase });
  return { files: written.files, findings: [...findings, ...written.findings] };
}
