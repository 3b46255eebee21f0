import { sameData } from '../../../model/data/same-data';
import { isEasing } from '../../../figma/file/variable-value';
import type { Declaration, Written } from '../../assemble/declaration';
import { childOf, plainOf, stringOf, type TreeNode } from '../../parse/tree';
import { withStyleMarker } from './style-markers';

/**
 * What a value stands in for, if anything; undefined for a mode with no value.
 * The marker holds a copy of the value, so it lapses once someone edits that.
 */
function restored(
  written: Written,
  marker: TreeNode | undefined,
): Written | undefined {
  const copy = childOf(marker, 'value');
  if (!copy || !sameData(plainOf(copy), plainOf(written.value))) return written;
  if (childOf(marker, 'coverage')) return undefined;

  const composite = childOf(marker, 'composite');
  if (composite) return { value: composite, partial: true };
  const color = childOf(marker, 'color');
  if (color) return { value: color, alpha: childOf(marker, 'opacity') };
  const text = stringOf(childOf(marker, 'text'));
  if (text !== undefined) {
    return { ...written, restore: () => ({ kind: 'string', value: text }) };
  }
  const unit = stringOf(childOf(marker, 'unit'));
  if (unit !== undefined) {
    return {
      ...written,
      restore: (value) =>
        value.kind === 'dimension' ? { ...value, unit } : value,
    };
  }
  const node = childOf(marker, 'easing');
  const easing = node && plainOf(node);
  if (isEasing(easing)) {
    return {
      ...written,
      restore: (value) =>
        value.kind === 'cubicBezier' ? { ...value, easing } : value,
    };
  }
  return { ...written, expression: stringOf(childOf(marker, 'expression')) };
}

/** Applies the stand-in and style markers of our export, and takes them out of `extensions`. */
export function restoreStandIns(
  token: Declaration,
  extensions: Map<string, TreeNode>,
  onInvalid: (node: TreeNode, wanted: string) => void,
): void {
  const ours = extensions.get('lockstep');
  if (ours?.kind !== 'object') return;
  const members = new Map(ours.members);
  token.written &&= restored(token.written, members.get('standIn'));
  token.written &&= withStyleMarker(
    token.written,
    members.get('style'),
    onInvalid,
  );
  for (const [mode, written] of token.modes ?? []) {
    const own = restored(written, childOf(members.get('standIns'), mode));
    const style = childOf(members.get('styles'), mode);
    if (own)
      token.modes?.set(
        mode,
        withStyleMarker(own, style ?? members.get('style'), onInvalid),
      );
    else token.modes?.delete(mode);
  }
  for (const key of ['standIn', 'standIns', 'style', 'styles'])
    members.delete(key);
  extensions.set('lockstep', { ...ours, members });
}
