import {
  resolveValue,
  type ModeSelection,
  type ValueGraph,
} from './value-graph';
import {
  isAlias,
  isComposed,
  isEasing,
  isRgba,
  isStyle,
  shortestFloat,
  type Rgba,
  type VariableValue,
} from './variable-value';

export interface ShownValue {
  text: string;
  /** The CSS colour that it resolves to. */
  swatch?: string;
  alias: boolean;
}

export function hexOf({ r, g, b }: Rgba): string {
  const pairs = [r, g, b].map((channel) =>
    Math.round(Math.min(Math.max(channel, 0), 1) * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${pairs.join('')}`;
}

function percent(opacity: number): string {
  return `${Math.round(opacity * 10) / 10}%`;
}

/** A value as a designer would read it in Figma's variables table. */
export function valueText(
  value: VariableValue,
  nameOf: (id: string) => string | undefined,
): string {
  if (typeof value === 'number') return String(shortestFloat(value));
  if (typeof value !== 'object') return String(value);
  if (isAlias(value)) return nameOf(value.id) ?? 'a deleted variable';
  if (isRgba(value)) {
    const hex = hexOf(value).toUpperCase();
    return value.a < 1 ? `${hex} ${percent(value.a * 100)}` : hex;
  }
  if (isComposed(value)) {
    const { color, opacity } = value;
    const amount = isAlias(opacity)
      ? valueText(opacity, nameOf)
      : percent(opacity);
    return `${valueText(color, nameOf)} at ${amount}`;
  }
  if (isStyle(value)) {
    return Object.entries(value.parts)
      .map(
        ([key, part]) =>
          valueText(part, nameOf) + (key.endsWith('%') ? '%' : ''),
      )
      .join(', ');
  }
  if (!isEasing(value)) return 'a value that Lockstep cannot read';
  const curve = value.easingFunctionCubicBezier;
  if (value.type !== 'CUSTOM_CUBIC_BEZIER' || !curve) {
    return value.type.toLowerCase().replace(/_/g, ' ');
  }
  return [curve.x1, curve.y1, curve.x2, curve.y2].map(shortestFloat).join(', ');
}

export function showValue(
  graph: ValueGraph,
  value: VariableValue,
  modes: ModeSelection,
): ShownValue {
  const text = valueText(value, (id) => graph.variables.get(id)?.name);
  const alias = isAlias(value) || isComposed(value);
  const color = resolveValue(graph, value, modes);
  if (!isRgba(color)) return { text, alias };
  const space = graph.colorProfile === 'DISPLAY_P3' ? 'display-p3' : 'srgb';
  const swatch = `color(${space} ${color.r} ${color.g} ${color.b} / ${color.a})`;
  return { text, alias, swatch };
}
