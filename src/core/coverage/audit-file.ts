import { indexFile } from '../figma/file-index';
import type { Snapshot } from '../figma/snapshot';
import type { FindingCode } from '../findings/finding';
import type { Audit, Problem } from './audit';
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
export function auditFile(snapshot: Snapshot, collectionId?: string): Audit {
  const file = indexFile(snapshot);
  const tracer = new CoverageTracer(file);
  const chosen = [...file.local.values()].filter(
    ({ id }) => id === (collectionId ?? id),
  );
  const collections = chosen.map((each) => auditCollection(each, tracer));

  const names = new Set(
    collections.flatMap((at) => at.variables.map(({ name }) => name)),
  );
  const problems: Problem[] = [
    ...chosen.flatMap(collectionProblems),
    ...collections
      .flatMap(({ variables }) => variables)
      .flatMap((audited) => {
        const variable = file.variables.get(audited.id);
        return variable ? variableProblems(variable, audited, tracer) : [];
      }),
    ...nameProblems(file).filter(({ path = '' }) => names.has(path)),
  ];
  const rank = ({ code }: Problem): number => WORST_FIRST.indexOf(code);
  problems.sort((a, b) => rank(a) - rank(b));
  return {
    collections,
    problems,
    suspects: rankSuspects(collections, file),
    graph: file,
  };
}
