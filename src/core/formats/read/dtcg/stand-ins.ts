import { sameData } from '../../../model/data/same-data';
import { isEasing } from '../../../figma/file/variable-value';
import type { Declaration, Written } from '../../assemble/declaration';
import { childOf, plainOf, stringOf, type TreeNode } from '../../parse/tree';
import { withStyleMarker } from './style-markers';

/** A marker holds a copy of the value, so it lapses once someone edits that. */
function holds(marker: TreeNode | undefined, written: Written): boolean {
  const copy = childOf(marker, 'value');
  return !!copy && sameData(plainOf(copy), plainOf(written.value));
}

/** The type of a token that was written as a string, unless any of its values has been edited. */
function restoredType(
  { written, modes }: Declaration,
  members: ReadonlyMap<string, TreeNode>,
): TreeNode | undefined {
  const marked = Array.from(modes ?? [], ([mode, value]) => ({
    value,
    marker: childOf(members.get('standIns'), mode),
  }));
  if (written) marked.push({ value: written, marker: members.get('standIn') });
  return marked.every(({ marker, value }) => holds(marker, value))
    ? marked.map(({ marker }) => childOf(marker, 'type')).find(Boolean)
    : undefined;
}

/** What a value stands in for, if anything; undefined for a mode with no value. */
function restored(
  written: Written,
  marker: TreeNode | undefined,
): Written | undefined {
  if (!holds(marker, written)) return written;
  if (childOf(marker, 'coverage')) return undefined;

  const raw = stringOf(childOf(marker, 'raw'));
  if (raw !== undefined) {
    const unheld = `"${raw}" is no single fixed value, so it is kept as written. Give a plain value to have it in Figma.`;
    return { ...written, unheld, restore: () => ({ kind: 'raw', text: raw }) };
  }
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
  token.type = restoredType(token, members) ?? token.type;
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
