import type * as z from 'zod/mini';
import type { RequestId, Response } from '../../core/features/protocol/client';
import { errorData, MethodError } from '../../core/model/findings/method-error';
import {
  METHODS,
  PUBLIC_METHODS,
  type Method,
  type Params,
  type Results,
} from '../../core/features/protocol/methods';
import { Task } from './task';

export type Handlers = {
  [M in Method]: (
    params: Params<M>,
    task: Task,
  ) => Results[M] | Promise<Results[M]>;
};

/** These touch no variable, and must not wait behind long work. */
const UNQUEUED: readonly string[] = [
  'cancel',
  'resize',
  'get_setting',
  'set_setting',
] satisfies Method[];

function describeIssue(issue: z.core.$ZodIssue): string {
  const place = issue.path.join('.') || 'params';
  switch (issue.code) {
    case 'invalid_type':
      return `${place} must be given, as ${issue.expected}`;
    case 'invalid_value':
      return `${place} must be one of ${issue.values.join(', ')}`;
    case 'unrecognized_keys':
      return `there is no parameter ${issue.keys.join(' or ')}`;
    case 'too_small':
      return `${place} is too small or short; the least is ${issue.minimum}`;
    case 'too_big':
      return `${place} is too large; the most is ${issue.maximum}`;
    default:
      return `${place} is not valid`;
  }
}

function parseCall(
  method: unknown,
  params: unknown,
  offered: readonly string[],
): [Method, unknown] {
  if (typeof method !== 'string' || !offered.includes(method)) {
    const known = Object.keys(PUBLIC_METHODS).join(', ');
    const message = `There is no method "${String(method)}". Try ${known}.`;
    throw new MethodError('UNKNOWN_METHOD', message);
  }
  const parsed = METHODS[method as Method].safeParse(params ?? {});
  if (parsed.success) return [method as Method, parsed.data];
  const problems = parsed.error.issues.map(describeIssue).join('; ');
  throw new MethodError('INVALID_PARAMS', `In ${method}, ${problems}.`);
}

/** Answers the panel's requests one at a time, so that two cannot both create. */
export class Router {
  private queue = Promise.resolve();
  private readonly open = new Set<Task>();

  constructor(private readonly handlers: Partial<Handlers>) {}

  receive(message: unknown): void {
    const { id, method, params } = Object(message) as Record<string, unknown>;
    if (typeof id !== 'string' && typeof id !== 'number') return;
    const task = new Task((progress) => post({ id, progress }));
    this.open.add(task);
    const answer = (): Promise<void> => this.answer(id, method, params, task);
    if (UNQUEUED.includes(String(method))) answer().catch(console.error);
    else this.queue = this.queue.then(answer);
  }

  /** Cancels the running request and those that wait. */
  cancel(): void {
    for (const task of this.open) task.cancelled = true;
  }

  private async answer(
    id: RequestId,
    method: unknown,
    params: unknown,
    task: Task,
  ): Promise<void> {
    try {
      const [name, parsed] = parseCall(
        method,
        params,
        Object.keys(this.handlers),
      );
      const handler = this.handlers[name] as (p: unknown, t: Task) => unknown;
      post({ id, result: await handler(parsed, task) });
    } catch (error) {
      post({ id, error: errorData(error) });
    } finally {
      this.open.delete(task);
    }
  }
}

function post(response: Response): void {
  figma.ui.postMessage(response);
}
