import { auditing } from '../../core/audit/coverage/audit-file';
import { coverageReport } from '../../core/audit/coverage/coverage-report';
import type { Params, Results } from '../../core/features/protocol/methods';
import { SnapshotParts } from '../../core/features/protocol/take-snapshot';
import { requireCollection } from '../read/read-collection';
import { readSnapshot } from '../read/read-snapshot';
import type { Task } from '../runtime/task';

export async function auditCoverage(
  { collection_id: id }: Params<'audit_coverage'>,
  task: Task,
): Promise<Results['audit_coverage']> {
  if (id !== undefined) await requireCollection(id);
  const parts = new SnapshotParts();
  const file = await readSnapshot(task, (part) => parts.add(part));
  const collections = [...parts.collections.values()];
  const snapshot = {
    ...file,
    collections,
    variables: parts.variables,
    libraries: [],
  };
  const audit = await task.run('checking', auditing(snapshot, id));
  return { data: coverageReport(audit) };
}
