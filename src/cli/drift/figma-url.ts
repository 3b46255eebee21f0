import { BadCall } from '../io/bad-call';

const FILE_PATH =
  /^\/(?:file|design|proto)\/([A-Za-z\d]+)(?:\/branch\/([A-Za-z\d]+))?(?:\/[^/]*)?\/?$/;

/** The key of the file or branch that a URL shows. Undefined for a path on disk. */
export function fileKeyIn(given: string): string | undefined {
  const text = given.trim().replace(/^(?=(www\.)?figma\.com\/)/i, 'https://');
  if (!/^[a-z]{2,}:\/\//i.test(text)) return undefined;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isFigma = /^(www\.)?figma\.com$/.test(url?.host ?? '');
  const [, file, branch] = FILE_PATH.exec(url?.pathname ?? '') ?? [];
  if (isFigma && file) return branch ?? file;
  // The URL is not repeated, since it may hold a secret.
  throw new BadCall(
    'The URL given to --figma is not that of a Figma design file. Copy it from the address bar, as in https://www.figma.com/design/KEY/Name.',
  );
}
