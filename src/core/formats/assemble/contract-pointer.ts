import { parseJsonReference } from '../parse/json-reference';
import { childOf, stringOf, type TreeNode } from '../parse/tree';
import {
  curlyPath,
  splitAtValue,
  type Pointer,
} from '../values/reference-syntax';
import type { MergedSources } from './merged-sources';

/**
 * What the Variables Contract means by `"#/gap/base"`, `{gap.base.value}` or
 * `{heading.fontSize}`. Each counts only where it leads to something, so that
 * other text stays text, and other references may be a library's.
 */
export function contractPointer(
  node: TreeNode,
  sources: MergedSources,
  valueOf: (path: string) => TreeNode | undefined,
): Pointer | undefined {
  const isToken = (path: string): boolean =>
    sources.slots.has(sources.targetOf(path));
  const text = stringOf(node);
  if (text?.startsWith('#/')) {
    const pointer = splitAtValue(parseJsonReference(text).keys);
    return isToken(pointer.path) ? pointer : undefined;
  }

  const whole = curlyPath(node);
  if (whole === undefined || isToken(whole)) return undefined;
  const segments = whole.split('.');
  const length = segments.findIndex((_, index) =>
    sources.slots.has(segments.slice(0, index).join('.')),
  );
  if (length < 0) return undefined;
  const path = segments.slice(0, length).join('.');
  const keys = segments.slice(length);
  const [first = ''] = keys;
  // The whole value, since a length must not lose its unit.
  if (keys.length === 1 && /^\$?value$/.test(first)) return { path, keys: [] };
  return childOf(valueOf(path), first) ? { path, keys } : undefined;
}
