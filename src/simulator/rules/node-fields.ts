import { isDeepStrictEqual } from 'node:util';
import type {
  PluginAPI,
  VariableAlias,
} from '@figma/plugin-typings/plugin-api-standalone';
import { type Fields, type NodeRecord } from '../file/layer-records';
import type { SimulatedFile } from '../file/simulated-file';
import { assignField, bindField } from './field-changes';
import { fieldValue } from './field-values';
import { NODE_FIELDS, partsOf, SIDES, TEXT_BINDINGS } from './fields';
import { isRangeField, rangeFieldsOf, runsOf, withSegments } from './text-runs';
import { omit } from '../file/pick-keys';

export const MIXED = Symbol('figma.mixed') as PluginAPI['mixed'];

export interface NodePlace {
  file: SimulatedFile;
  node: NodeRecord;
}

export function sharedOrMixed(values: unknown[]): unknown {
  const [first, ...others] = values;
  const isShared = others.every((value) => isDeepStrictEqual(value, first));
  return isShared ? first : MIXED;
}

/** A field as a plugin reads it: `figma.mixed` if its parts or ranges differ. */
export function nodeValue(place: NodePlace, field: string): unknown {
  const { type, fields } = place.node;
  if (field === 'characters') {
    return runsOf(place, fields)
      .map(({ characters }) => characters)
      .join('');
  }
  if (fields.segments && isRangeField(field)) {
    return sharedOrMixed(
      runsOf(place, fields).map((run) => fieldValue(place, run.fields, field)),
    );
  }
  return sharedOrMixed(
    partsOf(type, field).map((part) => fieldValue(place, fields, part)),
  );
}

/** Applies a change where the field is kept: in each segment, or on the node. */
export function changeField(
  fields: Fields,
  field: string,
  change: (holder: Fields) => Fields,
): Fields {
  if (!fields.segments || !isRangeField(field)) return change(fields);
  return { ...fields, segments: fields.segments.map(change) };
}

export function assignNodeField(
  { file, node }: NodePlace,
  field: string,
  value: unknown,
): Fields {
  const start = field === 'characters' ? uniform(node.fields) : node.fields;
  return partsOf(node.type, field).reduce(
    (fields, part) =>
      changeField(fields, part, (holder) =>
        assignField(file, holder, part, value),
      ),
    start,
  );
}

export function bindNodeField(
  place: NodePlace,
  field: string,
  alias: VariableAlias | null,
): Fields {
  const { type, fields } = place.node;
  const { strokeWeightBinding, unbindSize } = place.file.behaviour;
  if (!canBind(place.node, field)) return fields;
  if (!alias && unbindSize === 'ignored' && /^(width|height)$/.test(field)) {
    return fields;
  }
  if (field === 'strokeWeight' && strokeWeightBinding === 'single') {
    const kept = assignNodeField(place, field, lastWeight(place));
    return bindField(place, kept, field, alias);
  }
  // Unbinding `cornerRadius` leaves the four corners bound.
  const isKept = field === 'cornerRadius' && !alias;
  return (isKept ? [field] : partsOf(type, field)).reduce(
    (result, part) =>
      changeField(result, part, (holder) =>
        bindField(place, holder, part, alias),
      ),
    field === 'characters' && alias ? uniform(fields) : fields,
  );
}

export function canBind(
  { type }: Pick<NodeRecord, 'type'>,
  field: string,
): boolean {
  if (TEXT_BINDINGS.includes(field)) return type === 'TEXT';
  return NODE_FIELDS[type].includes(field);
}

function lastWeight(place: NodePlace): unknown {
  const { type, fields } = place.node;
  const [part = SIDES[0]] = partsOf(type, 'strokeWeight');
  return fieldValue(place, fields, part);
}

/** The whole text in the look of its first character. */
function uniform(text: Fields): Fields {
  const [first] = text.segments ?? [];
  if (!first) return omit(text, ['segments']);
  return withSegments(text, [rangeFieldsOf(first)]);
}
