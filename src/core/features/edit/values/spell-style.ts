import { SHADOW_KEYS } from '../../../formats/values/shadow-keys';
import { typographyPartOf } from '../../../formats/values/typography';
import { isSlanted } from '../../../model/tokens/face-name';
import { splitStyleMarker } from '../../../model/tokens/style-marker';
import type { TokenValue } from '../../../model/tokens/token-value';
import { mapOf, type Data } from '../text/syntax';

/** The key under which an object has a part, such as `textTransform` for `textCase`. */
export function keyOfPart(
  object: Data | undefined,
  part: string,
): string | undefined {
  if (!(object instanceof Map)) return undefined;
  return [...object.keys()].findLast(
    (key) => (typographyPartOf(key) ?? SHADOW_KEYS.get(key) ?? key) === part,
  );
}

/** Whether the weight is written as, or refers to, a face such as "Bold Italic". */
function weightHasSlant(value: TokenValue, spelled: Data): boolean {
  if (!(spelled instanceof Map) || value.kind !== 'composite') return false;
  const weight = spelled.get(keyOfPart(spelled, 'fontWeight') ?? '');
  if (typeof weight !== 'string') return false;
  return weight.includes('{')
    ? value.parts.fontWeight?.kind !== 'alias'
    : isSlanted(weight);
}

/** The `style` marker for what the spelled value does not say itself. */
export function styleMarkerFor(
  value: TokenValue,
  spelled: Data,
): Data | undefined {
  // A gradient in CSS's notation has its direction in it.
  if (typeof spelled === 'string') return undefined;
  const { marker = {} } = splitStyleMarker(value);
  const rest = mapOf(marker);
  for (const part of rest.keys())
    if (keyOfPart(spelled, part)) rest.delete(part);
  if (weightHasSlant(value, spelled)) rest.delete('fontStyle');
  return rest.size > 0 ? rest : undefined;
}
