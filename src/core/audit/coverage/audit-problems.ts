import { append, groupBy } from '../../model/data/group-by';
import type { Work } from '../../model/data/work';
import {
  type FileIndex,
  type LocalCollection,
} from '../../figma/ledger/file-index';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import type { FindingCode, Severity } from '../../model/findings/finding';
import { ledgerFindings } from '../../figma/ledger/record-findings';
import type { AuditVariable, Problem } from './audit';
import { describeGaps, type CoverageTracer, type Gap } from './coverage-tracer';

function problemOf(
  { id, name, collectionId }: SnapshotVariable,
  [code, severity]: readonly [FindingCode, Severity],
  message: string,
  gaps: readonly Gap[] = [],
): Problem {
  // A library's variable is read-only in this file.
  const cells = gaps
    .filter(({ variable }) => variable.libraryKey === undefined)
    .map(({ variable, mode }) => ({
      variableId: variable.id,
      modeId: mode.id,
    }));
  const modes = new Set(gaps.map(({ mode }) => mode.name));
  const mode = modes.size === 1 ? [...modes][0] : undefined;
  const key = `${code} ${id}`;
  return {
    key,
    code,
    severity,
    message,
    path: name,
    mode,
    collectionId,
    variableId: id,
    cells,
  };
}

export function variableProblems(
  variable: SnapshotVariable,
  { cells }: AuditVariable,
  tracer: CoverageTracer,
): Problem[] {
  if (variable.unreadable !== undefined) {
    const message = `Figma cannot read the values of ${variable.name}: ${variable.unreadable}.`;
    return [problemOf(variable, ['UNREADABLE_VARIABLE', 'error'], message)];
  }
  const gaps = [
    ...new Set(cells.flatMap(({ modeId }) => tracer.gapsIn(variable, modeId))),
  ];
  const problems: Problem[] = [];
  function add(
    about: readonly [FindingCode, Severity],
    test: (gap: Gap) => boolean,
    more = '',
  ): void {
    const found = gaps.filter(test);
    if (found.length === 0) return;
    problems.push(
      problemOf(variable, about, describeGaps(variable, found) + more, found),
    );
  }
  const isOwn = (gap: Gap): boolean => gap.variable === variable;
  const isStale = ({ mode }: Gap): boolean =>
    cells.some((cell) => cell.modeId === mode.id && cell.stale);
  const falls = (gap: Gap): boolean => gap.kind === 'fallback' && isOwn(gap);

  add(
    ['MISSING_MODE_VALUES', 'error'],
    (gap) => gap.kind === 'missing' && isOwn(gap),
  );
  add(['DANGLING_ALIAS', 'error'], (gap) => gap.kind === 'broken');
  add(
    ['ALIAS_TO_MISSING', 'error'],
    (gap) => gap.kind === 'missing' && !isOwn(gap),
  );
  add(
    ['STALE_FALLBACK', 'warning'],
    (gap) => falls(gap) && isStale(gap),
    ' (The mode that it follows has changed since.)',
  );
  add(['FALLBACK_VALUE', 'info'], (gap) => falls(gap) && !isStale(gap));

  const { fault } = tracer.coverageOf(variable);
  if (fault) {
    const code = fault === 'newer' ? 'NEWER_RECORD' : 'DAMAGED_RECORD';
    const message = `The coverage record on ${variable.name} is ${fault}, so its modes are judged without it.`;
    problems.push(problemOf(variable, [code, 'warning'], message));
  }
  return problems;
}

export function collectionProblems(collection: LocalCollection): Problem[] {
  const { id: collectionId, name, modes } = collection;
  const findings = ledgerFindings(collection);
  for (const [mode, twins] of groupBy(modes, (other) => other.name)) {
    if (twins.length < 2) continue;
    const message = `"${name}" has ${twins.length} modes called ${mode}. Rename all but one, so that they can be told apart.`;
    findings.push({
      code: 'DUPLICATE_MODE_NAME',
      severity: 'warning',
      message,
      mode,
    });
  }
  return findings.map((finding) => ({
    ...finding,
    key: `${finding.code} ${collectionId} ${finding.mode}`,
    collectionId,
    cells: [],
  }));
}

/** Names that repeat within a collection, and across collections. */
export function* nameProblems(file: FileIndex): Work<Problem[]> {
  const byName = new Map<string, SnapshotVariable[]>();
  for (const { variables, ledger } of file.local.values()) {
    for (const variable of variables) {
      // A moved token's old variable, and the copies made to fit a plan, repeat on purpose.
      const synced = ledger.entries.get(variable.id)?.synced;
      if (!synced?.moved && synced?.variant === undefined)
        append(byName, variable.name, variable);
      yield;
    }
  }
  const problems: Problem[] = [];
  const homeOf = (id: string): string => `"${file.local.get(id)?.name}"`;
  for (const [name, namesakes] of byName) {
    yield;
    if (namesakes.length < 2) continue;
    const homes = groupBy(namesakes, (variable) => variable.collectionId);
    for (const [id, [first, ...twins]] of homes) {
      if (!first || twins.length === 0) continue;
      const message = `${homeOf(id)} has ${twins.length + 1} variables called ${name}. Rename or delete all but one.`;
      problems.push(
        problemOf(first, ['SAME_COLLECTION_NAME_DUPLICATE', 'error'], message),
      );
    }
    if (homes.size < 2) continue;
    const message = `${name} is in ${[...homes.keys()].map(homeOf).join(' and ')}, so the wrong one is easily picked.`;
    for (const variable of namesakes.slice(0, 1)) {
      problems.push(
        problemOf(
          variable,
          ['NAME_IN_SEVERAL_COLLECTIONS', 'warning'],
          message,
        ),
      );
    }
  }
  return problems;
}
