import {
  CORNER_FIELDS,
  PADDING_FIELDS,
  SIDE_WEIGHT_FIELDS,
  TEXT_FIELDS,
} from '../../core/figma/file/bindable-fields';
import type { BindingSlot } from '../../core/figma/file/layer';
import { MethodError } from '../../core/model/findings/method-error';
import type { Warning } from '../../core/model/findings/method-warning';
import { fieldOf, styleIdOf, type PaintField } from './find-layer';
import { fontsAfter, fontsOf, loadFonts } from './load-fonts';
import { boundIds } from './read-slots';

export interface Bound {
  /** False if the slot was bound to that variable already. */
  written: boolean;
  warnings: Warning[];
}

const UNCHANGED: Bound = { written: false, warnings: [] };

/** The keys under which Figma may give a binding back. */
const READ_BACK_AS: Record<string, readonly string[] | undefined> = {
  cornerRadius: CORNER_FIELDS,
  strokeWeight: SIDE_WEIGHT_FIELDS,
};

function refuse(node: SceneNode, why: string): MethodError {
  return new MethodError('INVALID_BINDING', `"${node.name}" ${why}`);
}

function withBoundPaint(
  node: SceneNode,
  paints: readonly Paint[],
  { field, index = 0 }: BindingSlot,
  variable: Variable,
): Paint[] | undefined {
  const paint = paints[index] ?? { type: 'SOLID', color: { r: 0, g: 0, b: 0 } };
  if (index > paints.length) {
    throw refuse(
      node,
      `has ${paints.length} ${field}, so the index can be ${paints.length} at most.`,
    );
  }
  if (paint.type !== 'SOLID') {
    throw refuse(
      node,
      `has a ${paint.type} paint there, and only a solid one can be bound. Use the index ${paints.length} to add one.`,
    );
  }
  if (paint.boundVariables?.color?.id === variable.id) return undefined;
  // Figma's helper gives a copy, so the whole list is assigned again.
  const next = [...paints];
  next[index] = figma.variables.setBoundVariableForPaint(
    paint,
    'color',
    variable,
  );
  return next;
}

/** Mixed text has a list of fills for each range; all are checked before any is written. */
async function bindTextFills(
  node: TextNode,
  slot: BindingSlot,
  variable: Variable,
): Promise<boolean> {
  const [from, to] = slot.range ?? [0, node.characters.length];
  const changes = node
    .getStyledTextSegments(['fills'], from, to)
    .map((segment) => ({
      ...segment,
      fills: withBoundPaint(node, segment.fills, slot, variable),
    }));
  await loadFonts(fontsOf(node));
  for (const { start, end, fills } of changes)
    if (fills) node.setRangeFills(start, end, fills);
  return changes.some(({ fills }) => fills);
}

async function bindPaint(
  node: SceneNode,
  slot: BindingSlot,
  variable: Variable,
): Promise<Bound> {
  const field = slot.field as PaintField;
  const paints = fieldOf(node, field);
  const hadStyle = Boolean(styleIdOf(node, field));
  if (
    node.type === 'TEXT' &&
    field === 'fills' &&
    (slot.range || paints === figma.mixed)
  ) {
    if (!(await bindTextFills(node, slot, variable))) return UNCHANGED;
  } else {
    if (!Array.isArray(paints))
      throw refuse(
        node,
        `is a ${node.type}, whose ${field} cannot be set as one.`,
      );
    const next = withBoundPaint(node, paints, slot, variable);
    if (!next) return UNCHANGED;
    (node as SceneNode & Record<PaintField, unknown>)[field] = next;
  }
  const message = `The ${field} of "${node.name}" came from a style, which is now detached.`;
  return {
    written: true,
    warnings:
      hadStyle && !slot.range ? [{ code: 'STYLE_DETACHED', message }] : [],
  };
}

async function bindField(
  node: SceneNode,
  field: string,
  variable: Variable,
): Promise<Bound> {
  const isText =
    field === 'characters' ||
    (TEXT_FIELDS as readonly string[]).includes(field);
  // Figma ignores a field that the layer lacks, and says nothing.
  if (isText ? node.type !== 'TEXT' : !(field in node)) {
    throw refuse(node, `is a ${node.type}, which has no ${field}.`);
  }
  const bound = (node.boundVariables ?? {}) as Record<string, unknown>;
  const isBound = (key: string): boolean =>
    boundIds(bound[key]).join() === variable.id;
  // A text field lists its variables with no ranges, so one may cover only a part.
  const isWhole = !isText || fieldOf(node, field) !== figma.mixed;
  if (isWhole && (isBound(field) || READ_BACK_AS[field]?.every(isBound)))
    return UNCHANGED;

  if (node.type === 'TEXT' && isText) {
    await loadFonts([
      ...fontsOf(node),
      ...(await fontsAfter(node, field, variable)),
    ]);
  }
  node.setBoundVariable(field as VariableBindableNodeField, variable);

  const needsLayout =
    field.endsWith('Spacing') ||
    (PADDING_FIELDS as readonly string[]).includes(field);
  const unseen = needsLayout && fieldOf(node, 'layoutMode') === 'NONE';
  const message = `"${node.name}" has no auto layout, so its ${field} shows no effect yet.`;
  return {
    written: true,
    warnings: unseen ? [{ code: 'BINDING_UNSEEN', message }] : [],
  };
}

/** Binds one slot of a layer. This is the only code that changes layers. */
export function bindSlot(
  node: SceneNode,
  slot: BindingSlot,
  variable: Variable,
): Promise<Bound> {
  const isPaint = slot.field === 'fills' || slot.field === 'strokes';
  return isPaint
    ? bindPaint(node, slot, variable)
    : bindField(node, slot.field, variable);
}
