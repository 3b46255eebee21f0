import { ROOT } from '../../../model/tokens/variable-names';
import type { Draft } from '../draft/draft';
import type { Data } from '../text/syntax';

/** What some files put around a token's path: a set's name before it, or `.value` after it. */
export interface ReferenceParts {
  set?: string;
  path: string;
  ending: string;
}

/** Takes apart what stands between the braces of a reference. */
export function referenceParts(draft: Draft, written: string): ReferenceParts {
  const { tokens } = draft.reading.tokens;
  const isKnown = (path: string): boolean =>
    tokens.has(path) || tokens.has(`${path}.${ROOT}`);
  if (draft.format === 'dtcg' || isKnown(written))
    return { path: written, ending: '' };
  const [ending = ''] = /\.\$?value$/.exec(written) ?? [];
  const path = written.slice(0, written.length - ending.length);
  const set = draft.sources
    .map(({ name }) => name)
    .find(
      (name) =>
        name &&
        !isKnown(path) &&
        path.startsWith(`${name}.`) &&
        isKnown(path.slice(name.length + 1)),
    );
  return { set, path: set ? path.slice(set.length + 1) : path, ending };
}

/** The keys under which the files have a token, in the mode that refers to it. */
function writtenPath(draft: Draft, path: string, mode = ''): string {
  const token = draft.reading.tokens.tokens.get(path);
  const inMode = draft.pathsInGroups.get(path)?.get(mode) ?? path;
  const key = token?.source?.pointer.at(-1) ?? ROOT;
  const isAsWritten = draft.format === 'dtcg' && key === ROOT;
  if (isAsWritten || !inMode.endsWith(`.${ROOT}`)) return inMode;
  return (
    inMode.slice(0, -ROOT.length - 1) + (/^[_@]$/.test(key) ? `.${key}` : '')
  );
}

/** A reference to a token, in the manner of the first one in `like`. */
export function referenceText(
  draft: Draft,
  path: string,
  like: Data | undefined,
  mode?: string,
): string {
  const model =
    typeof like === 'string' ? /\{([^{}]+)\}/.exec(like)?.[1] : undefined;
  const { set, ending = '' } = model ? referenceParts(draft, model.trim()) : {};
  const token = draft.reading.tokens.tokens.get(path);
  const home = set && token && draft.holders(token)[0]?.source.name;
  return `{${home ? `${home}.` : ''}${writtenPath(draft, path, mode)}${ending}}`;
}
