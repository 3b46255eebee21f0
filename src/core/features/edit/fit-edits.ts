import type { Writable } from '../../formats/assemble/writable';
import { segmentsOf } from '../../formats/read/css/property';
import type { Reading } from '../../formats/read/read-tokens';
import { mapPaths, mapValues } from '../../model/tokens/map-values';
import type { Token } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { propertyName } from './css/property-name';
import { editsOf } from './intent/intended';
import { partsFor } from './intent/source-parts';
import type { TokenEdit } from './text/token-edit';

function formatOf(
  reading: Reading,
  edit: TokenEdit,
): Writable['format'] | undefined {
  return partsFor(reading, edit)[0]?.writable?.format;
}

/** The path that a token gets in a format. In CSS, each hyphen starts a group. */
export function segmentsIn(
  format: Writable['format'] | undefined,
  segments: readonly string[],
): string[] {
  return format === 'css' ? segmentsOf(propertyName(segments)) : [...segments];
}

/** What the root declares holds in every mode, as Figma's copy of the default does. */
function inEveryMode(token: Token, modes: readonly string[]): Token {
  const usual = token.values.get(modes[0] ?? '');
  if (!usual) return token;
  const values = new Map(
    modes.map((mode) => [mode, token.values.get(mode) ?? usual]),
  );
  return { ...token, values };
}

/**
 * The same edits, in order, as their files' formats can hold them. What a new
 * token is silent about stays as it is in Figma, so leaving it out loses nothing.
 */
export function fitEdits(
  reading: Reading,
  edits: readonly TokenEdit[],
): TokenEdit[] {
  const paths = new Map<string, string>();
  const modesOf = (collection: string): string[] => [
    ...(reading.tokens.collections.find(({ name }) => name === collection)
      ?.modes ?? []),
    ...editsOf(edits, 'add-mode').flatMap((edit) =>
      edit.collection === collection ? edit.mode : [],
    ),
  ];
  const fitted = edits.map((edit): TokenEdit => {
    const format = formatOf(reading, edit);
    if (edit.kind === 'rename')
      return { ...edit, segments: segmentsIn(format, edit.segments) };
    if (
      edit.kind !== 'add' ||
      (format !== 'css' && format !== 'style-dictionary')
    )
      return edit;
    const { type, collection, values, description } = edit.token;
    const segments = segmentsIn(format, edit.token.segments);
    const path = segments.join('.');
    paths.set(edit.token.path, path);
    const token = { path, segments, type, collection, values };
    return {
      kind: 'add',
      token:
        format === 'css'
          ? inEveryMode(token, modesOf(collection))
          : { ...token, description },
    };
  });
  const repointed = (value: TokenValue): TokenValue =>
    mapPaths(value, (path) => paths.get(path) ?? path);
  return fitted.map((edit) => {
    if (paths.size === 0) return edit;
    if (edit.kind === 'add')
      return { ...edit, token: mapValues(edit.token, repointed) };
    return edit.kind === 'set-value'
      ? { ...edit, value: repointed(edit.value) }
      : edit;
  });
}
