import type { Declaration, TokenDocument } from './declaration';
import { keySourceOf } from '../parse/tree';
import type { Report } from '../parse/report';
import { curlyPath } from '../values/reference-syntax';

function pointsAtOwnPath({ path, written, modes }: Declaration): boolean {
  return !modes && !!written && curlyPath(written.value) === path;
}

/**
 * In Figma a variable may point at its namesake in another collection, and an
 * export writes that as a reference to itself. The namesake holds the values.
 */
export function withoutNamesakeAliases(
  documents: readonly TokenDocument[],
  report: Report,
): readonly TokenDocument[] {
  if (!documents.some(({ tokens }) => tokens.some(pointsAtOwnPath)))
    return documents;
  const defined = new Set(
    documents
      .flatMap(({ tokens }) => tokens)
      .flatMap((token) => (pointsAtOwnPath(token) ? [] : token.path)),
  );
  function isKept(token: Declaration): boolean {
    const { path, node } = token;
    if (!pointsAtOwnPath(token) || !defined.has(path)) return true;
    const message = `${path} only points at the token of that name in another file, so the two are one variable. To have both, give them different names.`;
    const cause = 'A token only points at another of its own name.';
    report.warning(
      'RIVAL_DEFINITIONS',
      message,
      keySourceOf(node),
      path,
      cause,
    );
    return false;
  }
  return documents.map((one) => ({
    ...one,
    tokens: one.tokens.filter(isKept),
  }));
}
