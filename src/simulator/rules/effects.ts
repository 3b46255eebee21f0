import type {
  Effect,
  LayoutGrid,
  VariableAlias,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { resolveValue, type Place } from '../file/resolve-variable';
import type { SimulatedFile } from '../file/simulated-file';
import { invalidArgument, unverified } from './arguments';
import { rgbaSchema } from './paints';
import { aliasSchema, numberSchema as number } from './values';

const SHADOW_FIELDS = ['color', 'radius', 'spread', 'offsetX', 'offsetY'];
const GRID_FIELDS = ['sectionSize', 'count', 'offset', 'gutterSize'];

const BINDABLE: Record<string, string[]> = {
  DROP_SHADOW: SHADOW_FIELDS,
  INNER_SHADOW: SHADOW_FIELDS,
  LAYER_BLUR: ['radius'],
  BACKGROUND_BLUR: ['radius'],
  GRID: ['sectionSize'],
  ROWS: GRID_FIELDS,
  COLUMNS: GRID_FIELDS,
};

const MAX_BLUR = 250;

const boundVariables = z.record(z.string(), aliasSchema).default({});
const shadow = {
  color: rgbaSchema,
  offset: z.strictObject({ x: number, y: number }),
  radius: number.min(0),
  spread: number.default(0),
  visible: z.boolean(),
  blendMode: z.string(),
  boundVariables,
};

export const effectSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('DROP_SHADOW'),
    ...shadow,
    showShadowBehindNode: z.boolean().default(true),
  }),
  z.strictObject({ type: z.literal('INNER_SHADOW'), ...shadow }),
  z.strictObject({
    type: z.enum(['LAYER_BLUR', 'BACKGROUND_BLUR']),
    blurType: z.literal('NORMAL').default('NORMAL'),
    radius: number.min(0),
    visible: z.boolean(),
    boundVariables,
  }),
  z.looseObject({ type: z.enum(['NOISE', 'TEXTURE', 'GLASS']) }),
]);

/** Layout grids are bound in the same way as effects, so they are here too. */
export const gridSchema = z.looseObject({
  pattern: z.enum(['GRID', 'ROWS', 'COLUMNS']),
  boundVariables,
});

type Item = Effect | LayoutGrid;

function bindingsOf(item: Item): [string, VariableAlias][] {
  const bound = 'boundVariables' in item ? item.boundVariables : undefined;
  return Object.entries(bound ?? {});
}

export function checkItemAliases(file: SimulatedFile, items: Item[]): void {
  for (const item of items) {
    const kind = 'pattern' in item ? item.pattern : item.type;
    for (const [field, { id }] of bindingsOf(item)) {
      if (!BINDABLE[kind]?.includes(field)) {
        throw invalidArgument('field', `${kind} has no bindable '${field}'`);
      }
      const type = file.variables.get(id)?.resolvedType;
      if (!type) throw unverified(`a binding to the unknown ${id}`);
      if (type !== (field === 'color' ? 'COLOR' : 'FLOAT')) {
        throw new Error(
          `variable of resolved type '${type}' cannot be bound to '${field}'`,
        );
      }
    }
  }
}

/** Applies to what is written or bound. A loaded file keeps the blurs that it has. */
export function clampBlur<T extends Item>(item: T): T {
  if (!('radius' in item) || item.radius <= MAX_BLUR) return item;
  return { ...item, radius: MAX_BLUR };
}

/** A copy with the values that its variables have in that place. */
export function resolveItem<T extends Item>(place: Place, stored: T): T {
  const item = structuredClone(stored);
  for (const [field, alias] of bindingsOf(item)) {
    const value = structuredClone(resolveValue(place, alias));
    if (value === undefined) continue;
    const axis = { offsetX: 'x', offsetY: 'y' }[field];
    if (axis && 'offset' in item && typeof item.offset === 'object') {
      Object.assign(item.offset, { [axis]: value });
    } else {
      Object.assign(item, { [field]: value });
    }
  }
  const isBlurBound = bindingsOf(item).some(([field]) => field === 'radius');
  return isBlurBound ? clampBlur(item) : item;
}

export function bindItem<T extends Item>(
  file: SimulatedFile,
  item: T,
  field: string,
  alias: VariableAlias | null,
): T {
  const others = bindingsOf(item).filter(([name]) => name !== field);
  // Figma's helper for effects loses the spread, and `null` clears every field.
  const kept = 'pattern' in item ? others : [];
  const bindings = alias ? [...others, [field, alias]] : kept;
  const copy = {
    ...item,
    ...('spread' in item && { spread: 0 }),
    boundVariables: Object.fromEntries(bindings),
  };
  checkItemAliases(file, [copy]);
  return resolveItem({ file }, copy);
}
