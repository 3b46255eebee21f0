import { OBSTACLES, type Observation } from '../protocol/self-check';
import { FACTS, type FactId, type Observations } from './facts/all-facts';
import type { Fact } from './facts/fact';

/** Worst first, each with its heading. */
export const VERDICTS = {
  failed: 'Lockstep does not work here',
  differs: 'Figma differs from the simulator',
  harmless: 'Figma differs, and Lockstep allows for it',
  plan: 'Limits of this Figma plan',
  unprobed: 'Could not be probed',
  same: 'As in the simulator',
} as const;

export type Verdict = keyof typeof VERDICTS;

export interface Judged {
  id: FactId;
  verdict: Verdict;
  /** Made of the facts' own wording and the probe's note, so safe to pass on. */
  text: string;
  /** What Figma threw. For the user's eyes only. */
  error?: string;
}

function verdictOn({ plan, harmless, vital }: Fact, answer?: string): Verdict {
  if (plan?.some((each) => each === answer)) return 'plan';
  if (harmless?.some((each) => each === answer)) return 'harmless';
  return vital ? 'failed' : 'differs';
}

function judgeOne(id: FactId, observation: Observation): Judged {
  const fact: Fact = FACTS[id];
  const { subject, answers } = fact;
  const [usual] = Object.values(answers);
  const claim = `${subject} ${usual}.`;
  if ('obstacle' in observation) {
    const text = `Unconfirmed, because ${OBSTACLES[observation.obstacle]}: "${claim}"`;
    return { id, verdict: 'unprobed', text };
  }
  if ('error' in observation) {
    const { error, code } = observation;
    const text = `The probe ended in ${code ? `the error ${code}` : 'an error'}. Expected: "${claim}"`;
    return { id, verdict: verdictOn(fact), text, error };
  }
  const { answer, note = '' } = observation;
  if (answers[answer] === usual) return { id, verdict: 'same', text: claim };
  const seen = answers[answer]?.replace('{}', () => note);
  const verdict = verdictOn(fact, answer);
  const contrast = verdict === 'plan' ? '' : ` (simulator: ${usual})`;
  return { id, verdict, text: `${subject} ${seen}${contrast}.` };
}

/** Holds every fact against what was observed. */
export function judge(observations: Observations): Judged[] {
  return (Object.keys(FACTS) as FactId[]).map((id) =>
    judgeOne(id, observations[id] ?? { obstacle: 'stopped' }),
  );
}

/** The verdicts that occur, worst first, each with its facts. */
export function byVerdict(judged: readonly Judged[]): [Verdict, Judged[]][] {
  return (Object.keys(VERDICTS) as Verdict[])
    .map((verdict): [Verdict, Judged[]] => [
      verdict,
      judged.filter((each) => each.verdict === verdict),
    ])
    .filter(([, members]) => members.length > 0);
}
