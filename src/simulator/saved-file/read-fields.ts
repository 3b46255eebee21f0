import type { VariableAlias } from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { checkArgument } from '../rules/arguments';
import { storeField } from '../rules/field-changes';
import {
  BINDING_TYPES,
  NODE_FIELDS,
  partsOf,
  STYLE_FIELDS,
  TEXT_BINDINGS,
} from '../rules/fields';
import { canBind } from '../rules/node-fields';
import { RANGE_FIELDS, rangeFieldsOf, withSegments } from '../rules/text-runs';
import { aliasSchema } from '../rules/values';
import type { Fields, NodeType, StyleType } from '../file/layer-records';

type Written = Record<string, unknown>;

const BLACK_TEXT = [{ type: 'SOLID', color: { r: 0, g: 0, b: 0 } }];

const modesSchema = z.record(z.string(), z.string());
const segmentsSchema = z.array(z.looseObject({ characters: z.string() }));
const bindingsSchema = z.record(
  z.string(),
  z.union([aliasSchema, z.array(aliasSchema)]),
);

/** Checks a page or layer as it was written in a file or given to `addLayer`. */
export function readNodeFields(type: NodeType, written: Written): Fields {
  const { explicitVariableModes: modes, segments, ...rest } = written;
  const given = type === 'TEXT' ? { fills: BLACK_TEXT, ...rest } : rest;
  const fields: Fields = {
    name: type.charAt(0) + type.slice(1).toLowerCase(),
    ...readFields(given, type, NODE_FIELDS[type], (field) =>
      canBind({ type }, field),
    ),
    ...(modes !== undefined && {
      explicitVariableModes: checkArgument(
        'explicitVariableModes',
        modesSchema,
        modes,
      ),
    }),
  };
  if (segments === undefined) return fields;
  if (type !== 'TEXT') throw new Error(`A ${type} has no field "segments"`);
  const shared = rangeFieldsOf(fields);
  const parts = checkArgument('segments', segmentsSchema, segments);
  return withSegments(
    fields,
    parts.map((part) => readSegment(shared, part)),
  );
}

export function readStyleFields(type: StyleType, written: Written): Fields {
  const isBindable = (field: string): boolean =>
    type === 'TEXT' && TEXT_BINDINGS.includes(field);
  return readFields(written, `${type} style`, STYLE_FIELDS[type], isBindable);
}

function readSegment(shared: Fields, written: Written): Fields {
  const own = readFields(
    written,
    'segment',
    ['characters', ...RANGE_FIELDS],
    (field) => TEXT_BINDINGS.includes(field),
  );
  return {
    ...shared,
    // Or the text's style would hide what the segment sets.
    ...('fills' in own && shared.fillStyleId ? { fillStyleId: '' } : {}),
    ...('fontName' in own && shared.textStyleId ? { textStyleId: '' } : {}),
    ...own,
    boundVariables: { ...shared.boundVariables, ...own.boundVariables },
  };
}

function readFields(
  { boundVariables, ...written }: Written,
  owner: string,
  known: readonly string[],
  isBindable: (field: string) => boolean,
): Fields {
  const expand = (field: string): readonly string[] =>
    Object.hasOwn(NODE_FIELDS, owner)
      ? partsOf(owner as NodeType, field)
      : [field];
  const fields: Written = {};
  for (const [field, input] of Object.entries(written)) {
    if (input === undefined) continue;
    if (!known.includes(field)) {
      throw new Error(`A ${owner} has no field "${field}"`);
    }
    const value = storeField(field, input);
    for (const part of expand(field)) {
      if (part === field || !(part in written)) fields[part] = value;
    }
  }
  if (boundVariables === undefined) return fields;
  const bound: Record<string, VariableAlias> = {};
  const given = checkArgument('boundVariables', bindingsSchema, boundVariables);
  for (const [field, aliases] of Object.entries(given)) {
    if (!BINDING_TYPES.has(field) || !isBindable(field)) {
      throw new Error(`A ${owner} cannot have "${field}" in boundVariables`);
    }
    const [alias] = [aliases].flat();
    if (alias) for (const part of expand(field)) bound[part] = alias;
  }
  return { ...fields, boundVariables: bound };
}
