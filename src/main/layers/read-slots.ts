import {
  aliasIds,
  type VariableValue,
} from '../../core/figma/file/variable-value';
import {
  CORNER_FIELDS,
  PADDING_FIELDS,
  TEXT_FIELDS,
} from '../../core/figma/file/bindable-fields';
import type {
  Binding,
  HardCoded,
  BindingSlot,
} from '../../core/figma/file/layer';
import { fieldOf, styleIdOf } from './find-layer';

/** A binding, with the id of the style that it comes from. */
export type RawBinding = Binding & { styleId?: string };

export interface Slots {
  bindings: RawBinding[];
  hardCoded: HardCoded[];
  /** Text styles in use. Their bindings are not on the layer. */
  textStyles: { id: string; range?: BindingSlot['range'] }[];
}

/** These list their variables with no position, so each item's own are read instead. */
const SUMMARIES = [
  'fills',
  'strokes',
  'effects',
  'layoutGrids',
  'textRangeFills',
];

/** The ids in a `boundVariables` member: an alias, or a list or record of them. */
export function boundIds(member: unknown): string[] {
  const own = aliasIds(member as VariableValue);
  if (own.length > 0 || typeof member !== 'object' || !member) return own;
  return [...new Set(Object.values(member).flatMap(boundIds))];
}

function addPaints(
  slots: Slots,
  paints: unknown,
  where: BindingSlot,
  styleId: unknown,
): void {
  if (!Array.isArray(paints)) return;
  const style =
    typeof styleId === 'string' && styleId !== '' ? styleId : undefined;
  (paints as Paint[]).forEach((paint, index) => {
    if (paint.visible === false) return;
    const parts = 'gradientStops' in paint ? paint.gradientStops : [paint];
    const ids = boundIds(
      parts.map((part) => 'boundVariables' in part && part.boundVariables),
    );
    for (const variableId of ids)
      slots.bindings.push({ ...where, index, variableId, styleId: style });
    // Binding a paint that a style gives would detach the style.
    if (paint.type !== 'SOLID' || ids.length > 0 || style) return;
    const { r, g, b } = paint.color;
    slots.hardCoded.push({
      ...where,
      index,
      value: { r, g, b, a: paint.opacity ?? 1 },
    });
  });
}

function addText(slots: Slots, node: TextNode): void {
  const segments = node.getStyledTextSegments([
    'fills',
    'fillStyleId',
    'textStyleId',
  ]);
  for (const { start, end, fills, fillStyleId, textStyleId: id } of segments) {
    const range: BindingSlot['range'] =
      segments.length > 1 ? [start, end] : undefined;
    addPaints(slots, fills, { field: 'fills', range }, fillStyleId);
    if (id) slots.textStyles.push({ id, range });
  }
}

/** The gaps and radii that have an effect on the layer. */
function measuredFields(node: SceneNode): string[] {
  const fields: string[] = [];
  const radius = fieldOf(node, 'cornerRadius');
  if (radius === figma.mixed) fields.push(...CORNER_FIELDS);
  else if (radius) fields.push('cornerRadius');

  const layout = fieldOf(node, 'layoutMode');
  if (layout === undefined || layout === 'NONE') return fields;
  const spread = fieldOf(node, 'primaryAxisAlignItems') === 'SPACE_BETWEEN';
  return [
    ...fields,
    ...PADDING_FIELDS,
    ...(spread || layout === 'GRID' ? [] : ['itemSpacing']),
  ];
}

/** Everything on a layer that is bound, and each colour, gap and radius that is not. */
export function readSlots(node: SceneNode, type: string): Slots {
  const slots: Slots = { bindings: [], hardCoded: [], textStyles: [] };
  const bound = (node.boundVariables ?? {}) as Record<string, unknown>;

  if (type === 'TEXT') addText(slots, node as TextNode);
  for (const field of type === 'TEXT'
    ? (['strokes'] as const)
    : (['fills', 'strokes'] as const)) {
    const paints = fieldOf(node, field);
    if (!Array.isArray(paints) || paints.length === 0) continue;
    addPaints(slots, paints, { field }, styleIdOf(node, field));
  }
  for (const field of ['effects', 'layoutGrids']) {
    const items = fieldOf(node, field) as
      { boundVariables?: unknown }[] | undefined;
    items?.forEach((item, index) => {
      for (const variableId of boundIds(item.boundVariables)) {
        const styleId =
          field === 'effects' && (fieldOf(node, 'effectStyleId') as string);
        slots.bindings.push({
          field,
          index,
          variableId,
          styleId: styleId || undefined,
        });
      }
    });
  }

  // Figma gives a bound radius back as four corners.
  const corners = CORNER_FIELDS.map((field) => boundIds(bound[field]).join());
  const isUniform = corners.every((id) => id !== '' && id === corners[0]);
  for (const field in bound) {
    if (SUMMARIES.includes(field)) continue;
    const isCorner = field.endsWith('Radius') && isUniform;
    if (isCorner && field !== CORNER_FIELDS[0]) continue;
    for (const variableId of boundIds(bound[field])) {
      slots.bindings.push({
        field: isCorner ? 'cornerRadius' : field,
        variableId,
      });
    }
  }
  for (const field of measuredFields(node)) {
    const isBound =
      field in bound || (field === 'cornerRadius' && corners.some(Boolean));
    const value = isBound ? undefined : fieldOf(node, field);
    if (typeof value === 'number' && value !== 0)
      slots.hardCoded.push({ field, value });
  }
  return slots;
}

/** The variables that a text style binds, by field. */
export function textStyleBindings(style: BaseStyle | null): Binding[] {
  const bound = style?.type === 'TEXT' ? style.boundVariables : undefined;
  return TEXT_FIELDS.flatMap((field) =>
    boundIds(bound?.[field]).map((variableId) => ({ field, variableId })),
  );
}
