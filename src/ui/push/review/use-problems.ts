import { useEffect, useMemo, useState } from 'preact/hooks';
import {
  ANSWERED_BY_PUSH,
  checkFiles,
} from '../../../core/features/contract/check-files';
import type { Finding } from '../../../core/model/findings/finding';
import type { Plan } from '../../../core/sync/plan/plan';
import type { InputFile } from '../../../core/formats/input/input-file';
import type { Reading } from '../../../core/formats/read/read-tokens';

const subjectOf = ({ code, path }: Finding): string => `${code} ${path}`;

/** The contract's findings and the plan's. The rules run after the preview is drawn. */
export function useProblems(
  files: readonly InputFile[],
  reading: Reading,
  plan: Plan,
): Finding[] {
  const [checked, setChecked] = useState<{
    of: Reading;
    findings: Finding[];
  }>();
  useEffect(() => {
    const findings = checkFiles(files, reading, { except: ANSWERED_BY_PUSH });
    // That preset leaves out what reading found, which says why a token is not pushed.
    if (reading.config.preset === 'dtcg') {
      const judged = new Set(findings.map(subjectOf));
      findings.push(
        ...reading.findings.filter((each) => !judged.has(subjectOf(each))),
      );
    }
    setChecked({ of: reading, findings });
  }, [files, reading]);

  const { findings } = checked?.of === reading ? checked : reading;
  return useMemo(() => {
    const planned = new Set(
      plan.findings.filter(({ path }) => path).map(subjectOf),
    );
    const others = findings.filter(
      // What was assumed shows in the description of the reading, where it can be changed.
      (each) => each.code !== 'ASSUMED' && !planned.has(subjectOf(each)),
    );
    return [...others, ...plan.findings];
  }, [findings, plan]);
}
