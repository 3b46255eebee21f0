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

/** The files and findings for what the designer chose. */
export function writeExport(
  snapshot: Snapshot,
  choices: ExportChoices,
): Output {
  const { format, ids, unticked } = choices;
  const all = localCollections(snapshot).map(({ id }) => id);
  const picked = all.filter((id) => !unticked.has(id));
  if (picked.length === 0) return { files: [], findings: [] };
  const collectionIds =
    picked.length < all.length ? new Set(picked) : undefined;
  const { tokens, findings, remBase } = exportTokens(snapshot, {
    collectionIds,
  });
  const written = WRITERS[format].write(tokens, { ids, remBase });
  return { files: written.files, findings: [...findings, ...written.findings] };
}
