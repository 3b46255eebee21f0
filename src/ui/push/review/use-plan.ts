import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Choices } from '../../../core/sync/desired/choices';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import type { Plan } from '../../../core/sync/plan/plan';
import { planPush } from '../../../core/sync/plan/plan-push';
import type { Reading } from '../../../core/formats/read/read-tokens';
import { afterPush, type Choose } from './choose';

/** Above this many tokens and variables, planning blocks the panel noticeably. */
const QUICK_SIZE = 3000;
/** Long enough to draw that work is coming, and to gather a run of ticks. */
const GATHER_MS = 400;

interface Planning {
  plan: Plan;
  /** The choices that the plan was made with. */
  choices: Choices;
  /** There are newer choices, so the plan must not be pushed. */
  isBehind: boolean;
  choose: Choose;
  /** Drops the choices that a push has used up. */
  pushed(): void;
}

/** The user's choices, and a plan that follows them as soon as is comfortable. */
export function usePlan(
  { tokens, config }: Reading,
  latest: Snapshot,
  writing: boolean,
  hasCorrected: boolean,
): Planning {
  const [wanted, choose] = useState<Choices>({ hasCorrected });
  const [gathered, setGathered] = useState(wanted);
  const isQuick =
    Math.max(tokens.tokens.size, latest.variables.length) <= QUICK_SIZE;
  const now = { snapshot: latest, choices: isQuick ? wanted : gathered };
  // A push changes both the file and the choices; one plan follows it, not two.
  const basis = useRef(now);
  if (!writing) basis.current = now;
  const { snapshot, choices } = basis.current;

  useEffect(() => {
    const timer = setTimeout(() => setGathered(wanted), GATHER_MS);
    return () => clearTimeout(timer);
  }, [wanted]);

  const plan = useMemo(
    () => planPush({ tokens, config, snapshot, choices }),
    [tokens, config, snapshot, choices],
  );

  function pushed(): void {
    const left = afterPush(choices);
    choose(left);
    setGathered(left);
  }
  return { plan, choices, isBehind: now.choices !== wanted, choose, pushed };
}
