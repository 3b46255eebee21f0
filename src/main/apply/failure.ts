import type { Step } from '../../core/figma/file/step';
import {
  messageOf,
  MethodError,
  type ErrorDetails,
} from '../../core/model/findings/method-error';
import { readOnlyError } from '../runtime/read-only';

/** What a step tries to do, for a message. */
export function subjectOf(step: Step | undefined): string {
  if (!step) return 'check the file';
  switch (step.op) {
    case 'create-collection':
    case 'add-mode':
    case 'create-variable':
      return `create "${step.name}"`;
    case 'rename-collection':
    case 'rename-mode':
      return `rename "${step.before}"`;
    case 'import-variable':
      return 'import a library variable';
    case 'update-variable':
      return `change "${step.label}"`;
    case 'set-data':
      return 'store the sync record';
    case 'remove-variable':
      return `remove "${step.before.name}"`;
    case 'remove-collection':
      return `remove the collection "${step.before}"`;
    case 'remove-mode':
      return `remove the mode "${step.before}"`;
  }
}

/** Tells what went wrong. Figma's wording has changed over time, so only parts are matched. */
export function explainFailure(error: unknown, attempt: string): MethodError {
  if (error instanceof MethodError) return error;
  const text = messageOf(error);
  if (text.includes('read-only mode')) return readOnlyError();

  const limit = /Limited to (\d+) modes|beyond limit of (\d+)/.exec(text);
  if (limit) {
    const modes = Number(limit[1] ?? limit[2]);
    const message = `This file's Figma plan allows ${modes} ${modes === 1 ? 'mode' : 'modes'} in a collection.`;
    return new MethodError('MODE_LIMIT', message, { limit: modes });
  }
  if (text.includes('variable creation is not currently available')) {
    const message = 'This file does not offer timing and easing variables.';
    return new MethodError('TYPE_UNAVAILABLE', message);
  }
  const message = `Figma failed to ${attempt}: ${text.replace(/\.$/, '')}.`;
  return new MethodError('WRITE_FAILED', message);
}

/** Adds what state the file is in. */
export function withOutcome(
  { code, message, details }: MethodError,
  outcome: string,
  more: ErrorDetails,
): MethodError {
  return new MethodError(code, `${message} ${outcome}`, {
    ...details,
    ...more,
  });
}
