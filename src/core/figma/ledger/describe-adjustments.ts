import { valueText } from '../file/show-value';
import type { SnapshotVariable } from '../file/snapshot';
import {
  isRgba,
  isStyle,
  sameValue,
  shortestFloat,
  type VariableValue,
} from '../file/variable-value';

const MAX_EXAMPLES = 3;

/** A small change of a colour does not show in hex. */
function exactText(value: VariableValue | undefined): string {
  if (value === undefined) return 'nothing';
  if (!isRgba(value)) return valueText(value, () => 'an alias');
  const channels = [value.r, value.g, value.b, value.a].map(shortestFloat);
  return `rgba(${channels.join(', ')})`;
}

function describe(
  asked: VariableValue | undefined,
  stored: VariableValue | undefined,
): string {
  if (isStyle(asked) && isStyle(stored)) {
    const key = Object.keys({ ...asked.parts, ...stored.parts }).find(
      (part) => !sameValue(asked.parts[part], stored.parts[part]),
    );
    const name = key?.replace(/^\d+\.|%$/g, '');
    if (key) return `${name} ${describe(asked.parts[key], stored.parts[key])}`;
  }
  const shown = [stored, asked].map((value) =>
    value === undefined ? 'nothing' : valueText(value, () => 'an alias'),
  );
  const texts = shown[0] === shown[1] ? [stored, asked].map(exactText) : shown;
  return texts.join(' for ');
}

/** One way in which Figma holds something other than was asked, if there is any. */
export function adjustmentOf({
  values,
  description,
  stored,
}: SnapshotVariable): string | undefined {
  if (!stored) return undefined;
  const modeId = Object.keys(values).find(
    (id) => !sameValue(values[id], stored.values[id]),
  );
  if (modeId) return describe(values[modeId], stored.values[modeId]);
  return description === stored.description
    ? undefined
    : 'an altered description';
}

/** One message for all the variables and styles that Figma has adjusted. */
export function adjustmentMessage(
  adjusted: readonly SnapshotVariable[],
): string {
  const examples = adjusted
    .slice(0, MAX_EXAMPLES)
    .map((variable) => `${variable.name} has ${adjustmentOf(variable)}`);
  const others = adjusted.length - examples.length;
  if (others > 0) examples.push(`and ${others} more`);
  return `Figma rounded or limited what it was given: ${examples.join('; ')}. Layers show what Figma holds. Lockstep remembers what was asked, so this is no difference, and an export gives back the original.`;
}
