import type { FileIndex } from '../../figma/ledger/file-index';
import { legalPath } from '../../model/tokens/variable-names';
import type { Finding } from '../../model/findings/finding';
import type { ReportBroken } from '../../model/tokens/broken-reference';
import { tokenFinding } from '../../model/tokens/token-finding';
import type { Token, TokenSet } from '../../model/tokens/token-set';

/** A warning for each listing of libraries that failed. */
export function unlistedFindings(file: FileIndex): Finding[] {
  return file.unlistedLibraries.map(({ collectionName, reason }) => {
    const what =
      collectionName === undefined
        ? 'the enabled libraries'
        : `the library collection "${collectionName}"`;
    return {
      code: 'LIBRARY_NOT_LISTED',
      severity: 'warning',
      message: `Figma did not list ${what}, so only the variables that this file already uses from there can be aliased. Try again later. Figma said: ${reason}`,
    };
  });
}

/** A reference that was not found may be right, if a library could not be searched. */
export function allowingForUnlisted(
  report: ReportBroken,
  file: FileIndex,
): ReportBroken {
  if (file.unlistedLibraries.length === 0) return report;
  return (token, definition, path) => {
    const finding = report(token, definition, path);
    const message = `${finding.message} It may also be in a library that Figma did not list.`;
    return { ...finding, message };
  };
}

/**
 * Tells why a token of an exported library set is not copied into the file: its
 * library may be there after all. A copy that an earlier push made stays in use.
 */
export function copyRefusals(
  set: TokenSet,
  file: FileIndex,
): (token: Token) => Finding | undefined {
  const isUnlisted = (name: string): boolean =>
    file.unlistedLibraries.some(
      ({ collectionName = name }) => collectionName === name,
    );
  const unlisted = new Set(
    set.collections
      .filter(
        ({ name, figma }) => figma?.library && isUnlisted(figma.name ?? name),
      )
      .map(({ name }) => name),
  );
  if (unlisted.size === 0) return () => undefined;
  const syncedPaths = new Set(
    [...file.local.values()].flatMap(({ variables, ledger }) =>
      variables.map(({ id }) => ledger.entries.get(id)?.synced?.path),
    ),
  );

  return (token) => {
    if (!unlisted.has(token.collection)) return undefined;
    if (syncedPaths.has(legalPath(token.segments))) return undefined;
    const message = `${token.path} belongs to a library that Figma did not list, so it is neither linked nor copied. Try again later.`;
    return tokenFinding(token, 'LIBRARY_NOT_LISTED', 'error', message);
  };
}
