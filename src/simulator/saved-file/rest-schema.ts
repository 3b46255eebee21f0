import { z } from 'zod';

const strings = z.record(z.string(), z.string());
const valuesByMode = z.record(z.string(), z.unknown());

export const pluginData = {
  pluginData: strings.optional(),
  sharedPluginData: z.record(z.string(), strings).optional(),
};

const publishable = {
  id: z.string().optional(),
  key: z.string().optional(),
  name: z.string(),
  remote: z.boolean().default(false),
  hiddenFromPublishing: z.boolean().default(false),
  deletedButReferenced: z.boolean().optional(),
  ...pluginData,
};

const mode = z.looseObject({
  modeId: z.string(),
  name: z.string(),
  parentModeId: z.string().optional(),
});

const collection = z.looseObject({
  ...publishable,
  modes: z.array(mode).min(1, 'A collection needs at least one mode'),
  defaultModeId: z.string().optional(),
  variableIds: z.array(z.string()).default([]),
  isExtension: z.boolean().optional(),
  parentVariableCollectionId: z.string().optional(),
  variableOverrides: z.record(z.string(), valuesByMode).optional(),
});

const variable = z.looseObject({
  ...publishable,
  variableCollectionId: z.string(),
  // Not an enum: the editor has types that the plugin typings lack.
  resolvedType: z.string().regex(/^[A-Z_]+$/, 'Expected a type such as COLOR'),
  valuesByMode: valuesByMode.default({}),
  description: z.string().default(''),
  scopes: z.array(z.string()).default(['ALL_SCOPES']),
  codeSyntax: strings.default({}),
});

const bareMeta = {
  variableCollections: z.record(z.string(), collection).optional(),
  variables: z.record(z.string(), variable).optional(),
};

/** Variables stand either under `meta` or, written by hand, at the top. */
const body = { ...bareMeta, meta: z.object(bareMeta).optional() };

/** Nodes and styles are checked one by one, as they are read. */
const canvas = {
  nodes: z.array(z.unknown()).optional(),
  styles: z.array(z.unknown()).optional(),
  fonts: z
    .array(z.object({ family: z.string(), style: z.string() }))
    .optional(),
};

export const restFileSchema = z.looseObject({
  ...canvas,
  ...body,
  ...pluginData,
  status: z.number().optional(),
  error: z.literal(false, 'This is an error response, not a file').optional(),
  name: z.string().optional(),
  documentColorProfile: z.enum(['LEGACY', 'SRGB', 'DISPLAY_P3']).optional(),
  libraries: z
    .array(z.object({ ...body, name: z.string().default('Library') }))
    .default([]),
});

export type ParsedCanvas = z.infer<z.ZodObject<typeof canvas>>;
export type ParsedMeta = z.infer<z.ZodObject<typeof bareMeta>>;
export type ParsedCollection = z.infer<typeof collection>;
export type ParsedVariable = z.infer<typeof variable>;
