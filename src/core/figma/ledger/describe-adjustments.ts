import { valueText } from '../file/show-value';
import type { SnapshotVariable } from '../file/snapshot';
import {
  isRgba,
  isStyle,
  sameStylePart,
  sameValue,
  shortestFloat,
  type VariableValue,
} from '../file/variable-value';

const MAX_EXAMPLES = 5;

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
): string[] {
  if (sameValue(asked, stored)) return [];
  if (isStyle(asked) && isStyle(stored)) {
    return Object.keys({ ...asked.parts, ...stored.parts }).flatMap((key) => {
      const name = key.replace(/^\d+\./, '').replace('%', ' in percent');
      const [part, held] = [asked.parts[key], stored.parts[key]];
      if (sameStylePart(part, held)) return [];
      return describe(part, held).map((text) => `${name} ${text}`);
    });
  }
  const shown = [stored, asked].map((value) =>
    value === undefined ? 'nothing' : valueText(value, () => 'an alias'),
  );
  const texts = shown[0] === shown[1] ? [stored, asked].map(exactText) : shown;
  return [texts.join(' for ')];
}

/** Each way in which Figma holds something other than was asked. */
export function adjustmentsOf(variable: SnapshotVariable): string[] {
  const { values, description, stored } = variable;
  if (!stored) return [];
  const found = Object.keys(values).flatMap((modeId) =>
    describe(values[modeId], stored.values[modeId]),
  );
  if (description !== stored.description) found.push('an altered description');
  return [...new Set(found)];
}

/** One message for all the variables and styles that Figma has adjusted. */
export function adjustmentMessage(
  adjusted: readonly SnapshotVariable[],
): string {
  const all = adjusted.flatMap((variable) =>
    adjustmentsOf(variable).map((text) => `${variable.name} has ${text}`),
  );
  const examples = all.slice(0, MAX_EXAMPLES);
  const others = all.length - examples.length;
  if (others > 0) examples.push(`and ${others} more`);
  return `Figma rounded or limited what it was given: ${examples.join('; ')}. Layers show what Figma holds. Drift and Export go by what was asked.`;
}
