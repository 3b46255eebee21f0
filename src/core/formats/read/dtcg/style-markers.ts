import { directionIn } from '../../../model/tokens/gradient-direction';
import { isTextDetail } from '../../../model/tokens/text-details';
import type { Written } from '../../assemble/declaration';
import { childOf, plainOf, stringOf, type TreeNode } from '../../parse/tree';

/**
 * A value with what its `style` marker adds: a slant, case or decoration, or a
 * direction. Unlike a stand-in, the marker still holds once the value is edited.
 */
export function withStyleMarker(
  written: Written,
  marker: TreeNode | undefined,
  onInvalid: (node: TreeNode, wanted: string) => void,
): Written {
  if (!marker) return written;
  if (marker.kind !== 'object') {
    onInvalid(marker, 'an object');
    return written;
  }
  for (const [key, member] of marker.members) {
    if (!isTextDetail(key) && key !== 'direction' && key !== 'image')
      onInvalid(member, 'fontStyle, textCase, textDecoration or direction');
  }
  const { value } = written;
  // A reference takes all of this from its target.
  if (value.kind === 'object' && !value.members.has('$ref')) {
    const details = [...marker.members].filter(([key]) => isTextDetail(key));
    const members = new Map([...details, ...value.members]);
    return { ...written, value: { ...value, members } };
  }

  const given = childOf(marker, 'direction');
  if (!given || value.kind !== 'array') return written;
  const direction = directionIn(stringOf(given) ?? '');
  if (!direction) {
    onInvalid(given, 'a direction such as "45deg" or "to right"');
    return written;
  }
  const image = childOf(marker, 'image');
  const form = image && plainOf(image) === true && { isImage: true as const };
  return {
    ...written,
    restore: (stops) =>
      stops.kind === 'list' ? { ...stops, direction, ...form } : stops,
  };
}
