import {
  exportTokens,
  type ExportFinding,
} from '../../../sync/export/export-tokens';
import type { Snapshot } from '../../../figma/file/snapshot';
import { aliasIds } from '../../../figma/file/variable-value';
import { placeOf } from '../../../model/findings/finding';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import type { Report } from '../../parse/report';
import type { FigmaExport, Origin } from './figma-export';

function applyOrigin(token: Token, origin: Origin): void {
  token.source = origin.source;
  for (const mode of origin.unreadable ?? []) {
    const value = { kind: 'unreadable' } as const;
    token.values.set(mode, { kind: 'definition', value });
  }
  for (const [mode, entry] of token.values) {
    if (entry.kind !== 'definition') continue;
    const source = origin.values.get(mode) ?? origin.source;
    token.values.set(mode, { ...entry, source });
  }
  if (origin.inventedId) delete token.figma?.id;
  for (const setting of origin.silentOn ?? []) {
    if (setting === 'description') delete token.description;
    else if (token.figma) token.figma[setting] = undefined;
  }
}

/** Aliases that lead nowhere, in library and deleted variables that no token uses. */
function unusedDangling(
  { variables, collections }: Snapshot,
  told: readonly ExportFinding[],
): ExportFinding[] {
  const ids = new Set(variables.map(({ id }) => id));
  const toldIds = new Set(told.map(({ variableId }) => variableId));
  const modesOf = new Map(collections.map(({ id, modes }) => [id, modes]));
  return variables
    .filter(
      ({ id, deleted, libraryKey }) =>
        !toldIds.has(id) && (deleted ?? libraryKey),
    )
    .flatMap(({ id: variableId, name, values, collectionId }) =>
      Object.entries(values).flatMap(([modeId, value]) =>
        aliasIds(value)
          .filter((id) => !ids.has(id))
          .map((id): ExportFinding => ({
            code: 'DANGLING_ALIAS',
            severity: 'info',
            message: `${name} aliases ${id}, which is not in the file. It is a library's or deleted, and no token needs it.`,
            cause:
              'Variables that no token needs alias others outside the file.',
            mode: modesOf.get(collectionId)?.find((mode) => mode.id === modeId)
              ?.name,
            variableId,
          })),
      ),
    );
}

/** The tokens that exporting the described file gives, with their places in the input. */
export function toTokenSet(
  { snapshot, origins, collectionSources }: FigmaExport,
  report: Report,
): TokenSet {
  const { tokens, findings } = exportTokens(snapshot, { handMadeStyles: true });
  const homes = new Map(
    snapshot.variables.map(({ id, collectionId }) => [id, collectionId]),
  );
  const idsByName = new Map(
    snapshot.collections.map(({ id, name }) => [name, id]),
  );
  for (const token of tokens.tokens.values()) {
    const id = token.figma?.id ?? '';
    const origin = origins.get(id);
    if (!origin) continue;
    applyOrigin(token, origin);
    idsByName.set(token.collection, homes.get(id) ?? '');
  }
  for (const collection of tokens.collections) {
    const id = idsByName.get(collection.name) ?? '';
    collection.source = collectionSources.get(id);
  }
  for (const { variableId, ...finding } of [
    ...findings,
    ...unusedDangling(snapshot, findings),
  ]) {
    const origin = origins.get(variableId ?? '');
    const source = origin?.values.get(finding.mode ?? '') ?? origin?.source;
    report.findings.push({ ...finding, ...placeOf(source) });
  }
  report.incomplete ||= tokens.incomplete;
  return tokens;
}
