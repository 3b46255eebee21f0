import * as z from 'zod/mini';
import { LIMITS, megabytes } from '../../core/model/data/limits';
import { messageOf } from '../../core/model/findings/method-error';
import { BadCall } from '../io/bad-call';

/** No setting changes this, so that nothing can lead the token elsewhere. */
const API = 'https://api.figma.com';
const TIMEOUT_SECONDS = 120;
const LONGEST_QUOTE = 300;
const NEEDS =
  'a personal access token with the scope file_variables:read, of a full member of an Enterprise organisation';

const failureSchema = z.object({
  message: z.optional(z.string()),
  err: z.optional(z.string()),
});
const successSchema = z.looseObject({
  meta: z.looseObject({
    variables: z.looseObject({}),
    variableCollections: z.looseObject({}),
  }),
});

function accessToken(): string {
  const token = process.env.FIGMA_TOKEN?.trim();
  if (!token) {
    throw new BadCall(
      `To read a Figma file by its URL, set FIGMA_TOKEN to ${NEEDS}. On other plans, use the plugin's Drift tab.`,
    );
  }
  // `fetch` would quote the whole of such a header in its error.
  if (/[^!-~]/.test(token)) {
    throw new BadCall(
      'FIGMA_TOKEN holds a space, a line break or another character that no token has. Copy it again.',
    );
  }
  return token;
}

/** The body as JSON; undefined if it is something else, such as a proxy's page. */
async function jsonOf({ body }: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = body?.getReader();
  for (;;) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) break;
    size += chunk.length;
    if (size > LIMITS.fileBytes) {
      await reader?.cancel();
      throw new Error(`the answer is over ${megabytes(LIMITS.fileBytes)}`);
    }
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

function adviceFor({ status, headers }: Response): string {
  if (status === 401)
    return `FIGMA_TOKEN is wrong or has expired. Set it to ${NEEDS}.`;
  if (status === 403)
    return `FIGMA_TOKEN has expired, or may not read this file's variables. That takes ${NEEDS} who can view the file.`;
  if (status === 404)
    return "There is no such file or branch, or the token's owner cannot see it. Check the URL.";
  if (status === 429) {
    const wait = headers.get('retry-after') ?? '';
    const when = /^\d+$/.test(wait) ? `in ${wait} seconds` : 'later';
    return `The token's rate limit is used up. Try again ${when}.`;
  }
  if (status >= 300 && status < 400)
    return `That is a redirect, and the token is sent only to ${API}. Check for a proxy.`;
  return status < 300
    ? 'The answer holds no variables. Check for a proxy, and try again.'
    : 'Try again later.';
}

function whyUnanswered(error: unknown): string {
  if (!(error instanceof Error)) return messageOf(error);
  return error.name === 'TimeoutError'
    ? `no answer came in ${TIMEOUT_SECONDS} seconds`
    : messageOf(error.cause ?? error);
}

/** The answer of Figma's `variables/local`, which only reads. */
export async function fetchVariables(key: string): Promise<unknown> {
  const token = accessToken();
  const quote = (text: string): string =>
    text.replaceAll(token, '***').slice(0, LONGEST_QUOTE);
  const failed = `Cannot read the Figma file ${key}`;
  let response: Response;
  let json: unknown;
  try {
    response = await fetch(`${API}/v1/files/${key}/variables/local`, {
      headers: { 'X-Figma-Token': token },
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
    });
    json = await jsonOf(response);
  } catch (error) {
    throw new BadCall(`${failed} from ${API}: ${quote(whyUnanswered(error))}.`);
  }
  if (response.ok && successSchema.safeParse(json).success) return json;
  const { message, err } = failureSchema.safeParse(json).data ?? {};
  const said = message ?? err;
  throw new BadCall(
    `${failed}: Figma answered ${response.status}${said ? ` (${quote(said)})` : ''}. ${adviceFor(response)}`,
  );
}
