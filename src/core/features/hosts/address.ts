/** A pasted link, before it is known what kind of server it leads to. */
export interface Address {
  /** Lower case, with a port only if it is not the usual one. */
  origin: string;
  /** The parts of the path, decoded. */
  segments: string[];
}

const WITH_SCHEME = /^([a-z]+):\/\/(?:[^@/\\]+@)?([^/]*)\/?(.*)$/is;
/** `git@example.com:acme/design.git`. */
const SSH_SHORTHAND = /^[\w.-]+@([^:/]+):\/?(.*)$/s;
const HOST = /^([a-z\d][a-z\d-]*(?:\.[a-z\d-]+)*)(?::(\d{1,5}))?$/;
const LOOPBACK = ['localhost', '127.0.0.1'];

/** Undefined unless the text starts with a host. */
export function parseAddress(text: string): Address | undefined {
  const [scheme, host, path] = split(text.trim().replace(/[?#].*/s, ''));
  const [, given, port] = HOST.exec(host.toLowerCase()) ?? [];
  const segments = decodedSegments(path);
  if (!given || !segments || Number(port) > 65_535) return undefined;
  const name = given.replace(/^www\.(?=git(hub|lab)\.com$)/, '');
  const isWeb = scheme === 'https' || scheme === 'http';
  if (!isWeb && scheme !== 'ssh' && scheme !== 'git') return undefined;
  // A token never travels in the clear.
  const isPlain = scheme === 'http' && LOOPBACK.includes(name);
  const usual = scheme === 'http' ? 80 : 443;
  const ending =
    isWeb && port && Number(port) !== usual ? `:${Number(port)}` : '';
  return {
    origin: `${isPlain ? 'http' : 'https'}://${name}${ending}`,
    segments,
  };
}

function split(text: string): [scheme: string, host: string, path: string] {
  const [, scheme, host = '', path = ''] = WITH_SCHEME.exec(text) ?? [];
  if (scheme) return [scheme.toLowerCase(), host, path];
  const [, sshHost, sshPath = ''] = SSH_SHORTHAND.exec(text) ?? [];
  if (sshHost) return ['ssh', sshHost, sshPath];
  const [first = '', ...rest] = text.split('/');
  // No owner's name on GitHub has a dot or a colon.
  if (!/[.:]/.test(first)) return ['https', 'github.com', text];
  const isLocal = LOOPBACK.includes(first.replace(/:\d+$/, ''));
  return [isLocal ? 'http' : 'https', first, rest.join('/')];
}

function decodedSegments(path: string): string[] | undefined {
  try {
    return path.split('/').filter(Boolean).map(decodeURIComponent);
  } catch {
    return undefined;
  }
}
