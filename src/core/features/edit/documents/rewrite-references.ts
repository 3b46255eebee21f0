import {
  EMBEDDED_REFERENCE,
  splitAtValue,
} from '../../../formats/values/reference-syntax';
import { parseJsonReference } from '../../../formats/parse/json-reference';
import { DOLLAR_REFERENCE } from '../../../formats/read/tokens-studio/dollar-references';
import type { Draft } from '../draft/draft';
import { referenceParts } from './reference-text';
import type { Spot } from '../text/spot';
import { entriesUnder } from '../text/syntax';
import { scalarText } from '../text/text-style';
import { pointerText } from '../values/spell-value';

/** New segments, by old path. */
type Renames = ReadonlyMap<string, readonly string[]>;

/** Changes strings where they are written, so a YAML anchor changes for all its aliases. */
export function rewriteStrings(
  root: Spot,
  change: (text: string, key: string) => string,
): void {
  const top = root.node;
  for (const { key, node } of top ? entriesUnder(top) : []) {
    if (node.kind !== 'leaf' || typeof node.value !== 'string') continue;
    const value = change(node.value, key);
    if (value === node.value) continue;
    node.text = scalarText(value, root.file.style, node);
    node.value = value;
  }
}

/** Points every reference to a renamed token or group at its new name. */
export function rewriteReferences(
  draft: Draft,
  tokens: Renames,
  groups: Renames,
): void {
  function renamed(
    path: string,
    isGroup: boolean,
  ): readonly string[] | undefined {
    const token = isGroup ? undefined : tokens.get(path);
    if (token) return token;
    for (const [group, segments] of groups) {
      if (!`${path}.`.startsWith(`${group}.`)) continue;
      return [...segments, ...path.slice(group.length).split('.').slice(1)];
    }
    return undefined;
  }

  const isToken = (path: string): boolean =>
    tokens.has(path) || draft.reading.tokens.tokens.has(path);

  /** For a reference into a token's value, such as `{heading.fontSize}`. */
  function renamedPart(path: string): string[] | undefined {
    if (isToken(path)) return undefined;
    const segments = path.split('.');
    for (let length = 1; length < segments.length; length++) {
      const token = tokens.get(segments.slice(0, length).join('.'));
      if (token) return [...token, ...segments.slice(length)];
    }
    return undefined;
  }

  function pointer(text: string, isGroup: boolean): string {
    const { keys } = parseJsonReference(text);
    const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
    const segments = renamed(keys.slice(0, end).join('.'), isGroup);
    if (!segments) return text;
    return text.split('#')[0] + pointerText([...segments, ...keys.slice(end)]);
  }

  const isStudio = draft.format === 'tokens-studio';
  for (const root of draft.roots) {
    rewriteStrings(root, (text, key) => {
      const isGroup = key === '$extends';
      if (/^\$?description$/.test(key)) return text;
      const isPointer =
        key === '$ref' || isGroup
          ? text.includes('#')
          : text.startsWith('#/') &&
            isToken(splitAtValue(parseJsonReference(text).keys).path);
      if (isPointer) {
        return pointer(text, isGroup);
      }
      return text
        .replace(EMBEDDED_REFERENCE, (whole, written: string) => {
          const { set, path, ending } = referenceParts(draft, written.trim());
          const segments = renamed(path, isGroup) ?? renamedPart(path);
          if (!segments) return whole;
          return `{${[set ?? [], segments].flat().join('.')}${ending}}`;
        })
        .replace(DOLLAR_REFERENCE, (whole, path: string) => {
          const segments = isStudio && isToken(path) && renamed(path, false);
          return segments ? `$${segments.join('.')}` : whole;
        });
    });
  }
}
