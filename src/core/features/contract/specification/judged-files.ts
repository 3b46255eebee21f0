import type { FileSet } from '../../../formats/input/file-set';
import { DuplicateKeys } from '../../../formats/parse/duplicate-keys';
import { hasDataExtension } from '../../../formats/parse/parse-text';
import { startOf, type Report } from '../../../formats/parse/report';
import { scanJson } from '../../../formats/parse/scan-json';
import { SyntaxFault } from '../../../formats/parse/syntax-fault';
import { childOf, stringOf, type TreeNode } from '../../../formats/parse/tree';
import { ValueBudget } from '../../../formats/parse/value-budget';
import { RESOLVER_VERSION } from '../../../formats/read/dtcg/resolver-keys';
import type { Reading } from '../../../formats/read/read-tokens';
import { reportBreach } from './breach';

/** Every file that was named, and of a folder those that a push would read. */
export function judgedPaths(
  { files: uses, tokens }: Reading,
  files: FileSet,
  report: Report,
): string[] {
  const others = uses.filter(({ role }) => role !== 'config');
  if (tokens.origin?.isPicked || others.length === 1)
    return others.map(({ path }) => path);

  const ignored = others.filter(({ role }) => role === 'ignored');
  for (const { path, reason } of ignored) {
    if (!hasDataExtension(path) || files.reasonToPassOver(path)) continue;
    if (!files.text(path).includes('"$value"')) continue;
    report.add({
      code: 'NOT_JUDGED',
      severity: 'info',
      message: `This file is passed over (${reason}), so it is not judged. Name it to have it judged.`,
      ...startOf(path),
    });
  }
  return others
    .filter(({ role }) => role !== 'ignored')
    .map(({ path }) => path);
}

/** By any mark, since the one that is missing may be the fault. */
export function isResolver(root: TreeNode): boolean {
  const order = childOf(root, 'resolutionOrder');
  return (
    (order !== undefined && order.kind !== 'object') ||
    /\.resolver\.\w+$/i.test(root.position.file) ||
    stringOf(childOf(root, 'version')) === RESOLVER_VERSION ||
    /\/resolver\.json$/.test(stringOf(childOf(root, '$schema')) ?? '')
  );
}

/** Whether it has a token, or else nothing but groups and their properties. */
export function isDtcg(root: TreeNode): boolean {
  const hasToken = (node: TreeNode): boolean =>
    node.kind === 'object' &&
    [...node.members].some(
      ([key, member]) => key === '$value' || key === '$ref' || hasToken(member),
    );
  const isGroup = (node: TreeNode): boolean =>
    node.kind === 'object' &&
    [...node.members].every(
      ([key, member]) => key.startsWith('$') || isGroup(member),
    );
  return hasToken(root) || isGroup(root);
}

export function refuseOtherFormat(path: string, report: Report): void {
  reportBreach(report, {
    code: 'NOT_DTCG',
    place: startOf(path),
    fact: 'This file is not DTCG.',
    requirement:
      'A DTCG file is JSON in which each token is an object with a "$value"; "lockstep convert --to dtcg" writes one from other formats.',
  });
}

/** Reading takes comments, JSON5 and YAML too. */
export function judgeSyntax(path: string, text: string, report: Report): void {
  try {
    scanJson(path, text, new DuplicateKeys(), new ValueBudget());
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    reportBreach(report, {
      code: 'SYNTAX_ERROR',
      place: { file: path, line: error.line, column: error.column },
      fact: 'This is not plain JSON.',
      requirement:
        'A DTCG file must be JSON, with no comments, trailing commas or YAML.',
    });
  }
}
