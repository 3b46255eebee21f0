import type { Config } from '../../core/model/config/config';
import { layerFinder } from '../../core/features/contract/rules/token-layers';
import { exportTokens } from '../../core/sync/export/export-tokens';
import type { Snapshot } from '../../core/figma/file/snapshot';
import type { Token } from '../../core/model/tokens/token-set';
import { writeTokens } from '../../core/formats/write/write-tokens';
import type { Output } from '../../core/formats/output/writer';
import { WRITERS, type FormatId } from '../../core/formats/write/writers';
import { localCollections } from './local-collections';

export interface ExportChoices {
  format: FormatId;
  ids: boolean;
  semanticOnly: boolean;
  /** The text of a file whose other content is to be kept. */
  existing?: string;
  /** Of the loaded tokens, for their layers. */
  config: Config;
  handMadeStyles: boolean;
  /** Collection ids. Kept this way round so that a new collection is exported. */
  unticked: ReadonlySet<string>;
}

/** The ticked collections as tokens; undefined if none is ticked. */
export function exportTicked(
  snapshot: Snapshot,
  {
    unticked,
    handMadeStyles,
  }: Pick<ExportChoices, 'unticked' | 'handMadeStyles'>,
): ReturnType<typeof exportTokens> | undefined {
  const all = localCollections(snapshot).map(({ id }) => id);
  const picked = all.filter((id) => !unticked.has(id));
  if (picked.length === 0 && all.length > 0 && !handMadeStyles)
    return undefined;
  const collectionIds =
    picked.length < all.length ? new Set(picked) : undefined;
  return exportTokens(snapshot, { collectionIds, handMadeStyles });
}

/** The files and findings for what the designer chose. */
export function writeExport(
  snapshot: Snapshot,
  choices: ExportChoices,
): Output {
  const { format, ids, semanticOnly, existing, config } = choices;
  const exported = exportTicked(snapshot, choices);
  if (!exported) return { files: [], findings: [] };
  const { tokens, findings, remBase } = exported;
  const writer = WRITERS[format];
  const layerOf = layerFinder(config);
  const isBase =
    semanticOnly && writer.forCode
      ? (token: Token) => layerOf(token) === 'base'
      : undefined;
  const written = writeTokens(
    writer,
    tokens,
    { ids, remBase, existing },
    isBase,
  );
  return { files: written.files, findings: [...findings, ...written.findings] };
}
