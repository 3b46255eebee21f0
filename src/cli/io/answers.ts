import { InvalidArgumentError } from 'commander';
import type { Finding } from '../../core/model/findings/finding';
import {
  QUESTION_KINDS,
  type Question,
  type QuestionKind,
} from '../../core/sync/ownership/question';
import type { Plan } from '../../core/sync/plan/plan';

/** Reads one `--yes`, which adds to any before it. */
export function questionKinds(
  text: string,
  earlier: QuestionKind[] = [],
): QuestionKind[] {
  const kinds = text.split(',').map((word) => {
    const kind = QUESTION_KINDS.find((each) => each === word.trim());
    if (kind) return kind;
    throw new InvalidArgumentError(
      `Give one or more of ${QUESTION_KINDS.join(', ')}, with commas between.`,
    );
  });
  return [...earlier, ...kinds];
}

/** The plan once each question of some kinds has a yes. One answer may settle or raise others, so they are given one by one. */
export function planWithYes(
  kinds: readonly QuestionKind[],
  planWith: (answers: ReadonlyMap<string, boolean>) => Plan,
): Plan {
  const answers = new Map<string, boolean>();
  for (;;) {
    const plan = planWith(answers);
    const next = plan.questions.find(
      ({ key, kind, answer }) =>
        kinds.includes(kind) && answer === undefined && !answers.has(key),
    );
    if (!next) return plan;
    answers.set(next.key, true);
  }
}

/** Adds the flag to each finding that it would settle. */
export function withYesAdvice(
  findings: readonly Finding[],
  questions: readonly Question[],
): Finding[] {
  // The plan has a finding for each open question, in their order.
  const open = questions.filter(({ answer }) => answer === undefined);
  return findings.map((finding) => {
    const kind =
      (finding.code === 'EARLIER_READING' && 'reading') ||
      (finding.code === 'OPEN_QUESTION' && open.shift()?.kind);
    if (!kind) return finding;
    const message = `${finding.message} (To agree here, add --yes ${kind}.)`;
    return { ...finding, message };
  });
}
