export interface Reply {
  status: number;
  /** Bytes are sent as they are, anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Call {
  method: string;
  url: URL;
  query: Record<string, string>;
  accept: string;
  /** Parsed JSON. */
  body: ReturnType<typeof JSON.parse>;
  /** What the caller may do with the repository. */
  access: 'none' | 'read' | 'write';
  hasToken: boolean;
}

/** One kind of host. */
export interface Api {
  /** Where it may be reached. */
  origins: string[];
  /** The headers that a plugin may send and read. */
  allowed: string;
  exposed: string;
  answer(call: Call): Reply;
}

/** By "METHOD path". A `*` stands for any text, which the handler gets decoded. */
export type Routes = Record<string, (call: Call, ...parts: string[]) => Reply>;

export const refuse = (status: number, message: unknown): Reply => ({
  status,
  body: { message },
});
export const ok = (body: unknown): Reply => ({ status: 200, body });
export const created = (body: unknown): Reply => ({ status: 201, body });
export const decoded = (base64: string) => Buffer.from(base64, 'base64');

/** Answers a request under a root. What names nothing is a 404. */
export function route(routes: Routes, root: string, call: Call): Reply {
  const { origin, pathname } = call.url;
  const address = `${origin}${pathname}/`;
  if (call.access === 'none' || !address.startsWith(`${root}/`))
    return refuse(404, 'Not Found');
  const asked = `${call.method} ${address.slice(root.length + 1, -1)}`;
  for (const [pattern, handler] of Object.entries(routes)) {
    const source = pattern.replaceAll('.', '\\.').replaceAll('*', '(.*)');
    const match = new RegExp(`^${source}$`).exec(asked);
    if (!match) continue;
    try {
      return handler(call, ...match.slice(1).map(decodeURIComponent));
    } catch {
      break;
    }
  }
  return refuse(404, 'Not Found');
}

/** One numbered page, with the link to the next. */
export function page(
  { url, query }: Call,
  items: unknown[],
  size: number,
): Reply {
  const number = Number(query.page ?? 1);
  const reply = ok(items.slice((number - 1) * size, number * size));
  if (number * size >= items.length) return reply;
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  return { ...reply, headers: { link: `<${next}>; rel="next"` } };
}
