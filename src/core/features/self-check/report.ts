import type { CleanUp } from '../protocol/self-check';
import type { SelfCheck } from './run-self-check';
import { byVerdict, judge, VERDICTS, type Verdict } from './verdicts';

/** A result in a few words, and a sentence that explains it. */
export interface Statement {
  tone: 'success' | 'info' | 'warning' | 'error';
  title: string;
  text: string;
}

export function describeOutcome({
  observations,
  stoppedBy,
}: SelfCheck): Statement {
  const judged = judge(observations);
  const count = (verdict: Verdict): number =>
    judged.filter((each) => each.verdict === verdict).length;
  const text = `${count('same')} of ${judged.length} checks came out as in the simulator.`;
  if (count('failed') > 0)
    return { tone: 'error', title: 'Lockstep does not work fully here', text };
  if (stoppedBy === 'CANCELLED')
    return { tone: 'info', title: 'Cancelled', text };
  if (stoppedBy)
    return { tone: 'error', title: `Stopped by the error ${stoppedBy}`, text };
  if (
    judged.some(
      ({ id, verdict }) => id === 'firstPush' && verdict === 'unprobed',
    )
  ) {
    const advice = 'Run it in a file that you can edit.';
    return {
      tone: 'warning',
      title: 'The sample could not be pushed',
      text: `${text} ${advice}`,
    };
  }
  if (count('differs') > 0)
    return {
      tone: 'warning',
      title: 'The sample works, but Figma differs from the simulator',
      text,
    };
  return {
    tone: 'success',
    title: 'The sample works, and no probe found a problem',
    text,
  };
}

export function describeCleanUp(cleanUp: CleanUp | undefined): Statement {
  const advice =
    'Run the self-check again, with edit access, to remove the rest.';
  if (!cleanUp) {
    return {
      tone: 'error',
      title: 'Clean-up not verified',
      text: `It ended in an error. ${advice}`,
    };
  }
  const { left, inUse } = cleanUp;
  if (left === 0) {
    const text = 'A second look found nothing of the self-check in the file.';
    return { tone: 'success', title: 'Clean-up verified', text };
  }
  const sentences = [
    `Scratch items still in the file: ${left}.`,
    inUse > 0 &&
      'A scratch collection stays while it holds a variable of yours, or is extended. Delete it yourself when you no longer need it.',
    left > inUse && advice,
  ];
  return {
    tone: 'error',
    title: 'Clean-up incomplete',
    text: sentences.filter(Boolean).join(' '),
  };
}

/** The text to pass on. It holds nothing from the user's file. */
export function writeReport(check: SelfCheck, heading: string): string {
  const summary = [describeOutcome(check), describeCleanUp(check.cleanUp)].map(
    ({ title, text }) => `${title}. ${text}`,
  );
  if (check.leftovers > 0)
    summary.push(
      `Scratch items of an earlier run, removed first: ${check.leftovers}.`,
    );
  const sections = byVerdict(judge(check.observations)).map(
    ([verdict, members]) =>
      [
        `${VERDICTS[verdict]} (${members.length})`,
        ...members.map(({ id, text }) => `- ${text} [${id}]`),
      ].join('\n'),
  );
  return `${[heading, summary.join('\n'), ...sections].join('\n\n')}\n`;
}
