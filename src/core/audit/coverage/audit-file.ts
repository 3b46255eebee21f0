import { finish, groupEach, type Work } from '../../model/data/work';
import { indexing } from '../../figma/ledger/file-index';
import type { Snapshot } from '../../figma/file/snapshot';
import type { FindingCode } from '../../model/findings/finding';
import type { Audit, AuditCollection } from './audit';
import { auditCollection } from './audit-cells';
import {
  collectionProblems,
  nameProblems,
  variableProblems,
} from './audit-problems';
import { CoverageTracer } from './coverage-tracer';
import { rankSuspects } from './suspects';

/** Faults in Lockstep's own records are not listed, and so come first. */
const WORST_FIRST: readonly FindingCode[] = [
  'MISSING_MODE_VALUES',
  'DANGLING_ALIAS',
  'ALIAS_TO_MISSING',
  'SAME_COLLECTION_NAME_DUPLICATE',
  'STALE_FALLBACK',
  'DUPLICATE_MODE_NAME',
  'NAME_IN_SEVERAL_COLLECTIONS',
  'FALLBACK_VALUE',
];

/** What is wrong or doubtful in each mode of a file, or of one of its collections. */
export function* auditing(
  snapshot: Snapshot,
  collectionId?: string,
): Work<Audit> {
  const file = yield* indexing(snapshot);
  const tracer = new CoverageTracer(file);
  const chosen = [...file.local.values()].filter(
    ({ id }) => id === (collectionId ?? id),
  );

  const collections: AuditCollection[] = [];
  const problems = chosen.flatMap(collectionProblems);
  const names = new Set<string>();
  for (const collection of chosen) {
    const audited = yield* auditCollection(collection, tracer);
    collections.push(audited);
    for (const each of audited.variables) {
      names.add(each.name);
      const variable = file.variables.get(each.id);
      if (variable) problems.push(...variableProblems(variable, each, tracer));
      yield;
    }
  }
  const repeats = yield* nameProblems(file);
  for (const problem of repeats) {
    if (names.has(problem.path ?? '')) problems.push(problem);
  }

  const byRank = yield* groupEach(problems, ({ code }) =>
    WORST_FIRST.indexOf(code),
  );
  return {
    collections,
    problems: [...byRank]
      .sort(([a], [b]) => a - b)
      .flatMap(([, ranked]) => ranked),
    suspects: yield* rankSuspects(collections, file),
    graph: file,
  };
}

export function auditFile(snapshot: Snapshot): Audit {
  return finish(auditing(snapshot));
}
