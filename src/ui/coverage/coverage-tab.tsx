import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { auditFile } from '../../core/audit/coverage/audit-file';
import { AwaitingFile } from '../sandbox/awaiting-file';
import type { TabProps } from '../source/tab-props';
import { coverageOf } from './cells/coverage';
import { CoverageReview } from './coverage-review';

export function CoverageTab({ client, file }: TabProps): JSX.Element {
  // Loading tokens drops the snapshot for a moment; a scan or a form outlasts that.
  const last = useRef(file.snapshot);
  if (file.snapshot || file.error) last.current = file.snapshot;
  const snapshot = last.current;
  const coverage = useMemo(
    () => snapshot && coverageOf(snapshot, auditFile(snapshot)),
    [snapshot],
  );
  if (!coverage) return <AwaitingFile file={file} />;
  return <CoverageReview client={client} file={file} coverage={coverage} />;
}
