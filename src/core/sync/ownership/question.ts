import type { Choices } from '../desired/choices';

export const QUESTION_KINDS = [
  'source',
  'part',
  'collection',
  'mode',
  'reading',
] as const;

export type QuestionKind = (typeof QUESTION_KINDS)[number];

/** A doubt about what is what, for the user to settle. Until then the answer is no, which loses nothing. */
export interface Question {
  /** Stays the same while the choices change. */
  key: string;
  kind: QuestionKind;
  /** What was seen, and a question that can be answered with yes or no. */
  text: string;
  /** What the push does after each answer. */
  ifYes: string;
  ifNo: string;
  answer?: boolean;
}

/** Gathers the questions of one comparison. */
export class Questions {
  readonly asked: Question[] = [];

  constructor(private readonly choices: Choices) {}

  /** Puts the question, and tells whether the user has said yes to it. It may come with an earlier answer. */
  ask(question: Question): boolean {
    const answer = this.choices.answers?.get(question.key) ?? question.answer;
    this.asked.push({ ...question, answer });
    return answer === true;
  }
}
