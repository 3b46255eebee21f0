import { dataFiles } from '../../../formats/assemble/data-files';
import { FileContents } from '../../../formats/input/file-contents';
import { unpacked } from '../../../formats/input/unzip';
import { FileSet } from '../../../formats/input/file-set';
import type { InputFile } from '../../../formats/input/input-file';
import { Report } from '../../../formats/parse/report';
import type { ObjectNode } from '../../../formats/parse/tree';
import { settleGroupReferences } from '../../../formats/read/dtcg/group-references';
import {
  tokensOf,
  type DtcgDocument,
} from '../../../formats/read/dtcg/read-document';
import { SourceReader } from '../../../formats/read/dtcg/source-reader';
import type { Reading } from '../../../formats/read/read-tokens';
import { LimitFault } from '../../../model/data/limits';
import type { Finding, FindingCode } from '../../../model/findings/finding';
import { ResolverJudge } from './judge-resolver';
import { judgeStructure } from './judge-structure';
import { judgeTokens } from './judge-tokens';
import {
  isDtcg,
  isResolver,
  judgedPaths,
  judgeSyntax,
  refuseOtherFormat,
} from './judged-files';

/** These say that something could not be looked at, which no preset excuses. */
const UNREAD: readonly FindingCode[] = [
  'SYNTAX_ERROR',
  'UNREADABLE_INPUT',
  'UNKNOWN_BRAND',
];

/** A lone `$ref` with a type is a token, so it cannot copy a group. */
function settleCopies(documents: readonly DtcgDocument[]): void {
  settleGroupReferences(documents, ({ type }) => !type);
}

/** Gives the sources that the resolver names. */
function judgeResolver(
  root: ObjectNode,
  files: FileSet,
  report: Report,
): DtcgDocument[] {
  const reader = new SourceReader(files, report, judgeStructure);
  const layers = new ResolverJudge(files, reader, report).judge(root);
  const { documents } = reader;
  settleCopies(documents);
  const ordered = new Set(layers.map(({ document }) => document));
  // Sources merge before groups hand anything down.
  for (const token of tokensOf([...ordered])) token.enclosing = undefined;

  // A source outside the order is in no resolution, so only its own values count.
  const collection = { name: '', modes: [''] };
  const spare = documents
    .filter((document) => !ordered.has(document))
    .map((document) => ({ collection, document }));
  judgeTokens(layers, layers, report);
  if (spare.length > 0) judgeTokens(layers, spare, report);
  return documents;
}

/** With nothing to order the files, each may refer to the others, and its own tokens come first. */
function judgeLoose(
  documents: readonly DtcgDocument[],
  sources: readonly DtcgDocument[],
  report: Report,
): void {
  const all = [...sources, ...documents];
  settleCopies(all);
  const collection = { name: '', modes: documents.map(({ file }) => file) };
  const shared = all.map((document) => ({ collection, document }));
  const own = documents.map((document) => ({
    collection,
    mode: document.file,
    document,
  }));
  judgeTokens([...shared, ...own], own, report);
}

function judgeFiles(paths: string[], files: FileSet, report: Report): void {
  const data = new Set(dataFiles({ candidates: paths, files }));
  const roots = [...data].flatMap((path) => files.tree(path) ?? []);
  const objects = roots.filter((root) => root.kind === 'object');
  const resolvers = objects.filter(isResolver);
  const sources = resolvers.flatMap((root) =>
    judgeResolver(root, files, report),
  );

  const named = files.listUses().filter(({ role }) => role === 'tokens');
  const judged = new Set(named.map(({ path }) => path));
  for (const { position } of resolvers) judged.add(position.file);
  const loose = objects
    .filter((root) => !judged.has(root.position.file) && isDtcg(root))
    .map((root) => judgeStructure(root, report));
  if (loose.length > 0) judgeLoose(loose, sources, report);

  for (const { file } of loose) judged.add(file);
  for (const path of new Set([...paths, ...judged])) {
    const isBroken = (data.has(path) || judged.has(path)) && !files.tree(path);
    if (isBroken) continue;
    if (judged.has(path)) judgeSyntax(path, files.text(path), report);
    else refuseOtherFormat(path, report);
  }
}

/** Judges by DTCG 2025.10 alone. The reading only tells which files count. */
export function checkSpecification(
  input: readonly InputFile[],
  reading: Reading,
): Finding[] {
  const report = new Report();
  const config = reading.files.find(({ role }) => role === 'config')?.path;
  const files = new FileSet(new FileContents(unpacked(input, report)));
  try {
    const paths = judgedPaths(reading, files, report);
    for (const finding of reading.findings) {
      const { code, file } = finding;
      const isOfConfig = config !== undefined && file === config;
      const isUnread = UNREAD.includes(code) && !paths.includes(file ?? '');
      const isEmpty = code === 'NO_TOKENS' && paths.length === 0;
      if (isOfConfig || isUnread || isEmpty) report.add(finding);
    }
    judgeFiles(paths, files, report);
    for (const path of new Set([...paths, ...files.usedPaths()]))
      files.contents.reportFaults(path, report);
  } catch (error) {
    if (!(error instanceof LimitFault)) throw error;
    report.refusal(error);
  }
  return report.findings;
}
