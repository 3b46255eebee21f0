import * as z from 'zod/mini';
import type { Client, Response } from '../../core/features/protocol/client';
import { errorData, MethodError } from '../../core/model/findings/method-error';
import {
  PUBLIC_METHODS,
  type Params,
} from '../../core/features/protocol/methods';
import type { Reply } from '../../core/features/protocol/replies';

type PublicMethod = keyof typeof PUBLIC_METHODS;

export interface AgentCall {
  key: string;
  /** The method, and what it is about. */
  title: string;
  state: 'running' | 'done' | 'failed';
  /** The error, or what was done and any warnings. */
  result: string;
}

const requestSchema = z.object({
  id: z.union([z.string(), z.number()]),
  method: z.string(),
  params: z._default(z.record(z.string(), z.unknown()), {}),
});

let count = 0;

function parseRequest(text: string): z.infer<typeof requestSchema> | undefined {
  try {
    return requestSchema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

function describeReply(
  method: string,
  { data, warnings = [] }: Reply<object>,
): string {
  const { reused, updated_modes, added_modes } = data as Record<
    string,
    unknown
  >;
  const changed = updated_modes ?? added_modes;
  let done = method.startsWith('ensure') ? 'Created.' : 'Bound.';
  if (/^(list|audit)/.test(method)) done = 'Read.';
  if (reused)
    done = Array.isArray(changed)
      ? `Changed ${changed.join(', ')}.`
      : 'Already so; nothing written.';
  return [done, ...warnings.map(({ message }) => message)].join(' ');
}

/** Passes one request to the sandbox. An agent gets the public methods, and never a setting. */
export async function relayCall(
  text: string,
  client: Client,
  answer: (response: Response) => void,
  record: (call: AgentCall) => void,
): Promise<void> {
  const request = parseRequest(text);
  if (!request) return;
  const { id, method, params } = request;
  const subject = params.name ?? params.node_id ?? '';
  const call = { key: String(++count), title: `${method} ${String(subject)}` };
  record({ ...call, state: 'running', result: '' });
  try {
    if (!Object.keys(PUBLIC_METHODS).includes(method)) {
      throw new MethodError(
        'UNKNOWN_METHOD',
        `"${method}" is not open to agents.`,
      );
    }
    // Progress keeps the call alive; the parts of the file that it carries stay here.
    const result = await client.call(
      method as PublicMethod,
      params as Params<PublicMethod>,
      ({ phase, done, total }) =>
        answer({ id, progress: { phase, done, total } }),
    );
    answer({ id, result });
    record({ ...call, state: 'done', result: describeReply(method, result) });
  } catch (thrown) {
    const error = errorData(thrown);
    answer({ id, error });
    record({ ...call, state: 'failed', result: error.message });
  }
}
