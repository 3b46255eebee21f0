import * as z from 'zod/mini';
import { RULE_NAMES } from '../findings/rule-names';
import { FORMAT_NAMES } from './format-names';

export const CONFIG_FILE = 'lockstep.config.json';

export const LEVELS = ['error', 'warning', 'off'] as const;

const globs = z.array(z.string().check(z.minLength(1)));

const modeSources = z.record(z.string(), z.record(z.string(), globs));

/** Not a length such as "10px", which would be meant as a number. */
const tokenPath = z.string().check(z.regex(/^(?![\d.]+[a-z%]*$)./));

/** The description goes into the JSON Schema, and into the message for a wrong value. */
function setting<T extends z.ZodMiniType>(schema: T, description: string): T {
  z.globalRegistry.add(schema, { description });
  return schema;
}

export const configSchema = z.object({
  $schema: setting(z.optional(z.string()), 'The path or URL of this schema'),
  sources: setting(
    z.optional(globs),
    'A list of file names or globs; of rival definitions, the later wins',
  ),
  brands: setting(
    z.optional(z.record(z.string(), globs)),
    'For each brand, a list of file names or globs that follow the shared sources',
  ),
  formats: setting(
    z.optional(z.record(z.string(), z.enum(FORMAT_NAMES))),
    `For any file name or glob, the format of its files: one of ${FORMAT_NAMES.join(', ')}`,
  ),
  modeFiles: setting(
    z.optional(modeSources),
    'For each collection, its modes, each with a list of file names or globs, of which the later wins; with {}, no file is a mode',
  ),
  modeGroups: setting(
    z.optional(modeSources),
    'For each collection, its modes, each with a list of paths of groups, whose last name leaves the paths of their tokens; with {}, no group is a mode',
  ),
  defaultModes: setting(
    z.optional(z.record(z.string(), z.string())),
    'For any collection, the name of its default mode',
  ),
  bareNumber: setting(
    z.optional(z.enum(['px', 'rem', 'mixed'])),
    'The unit of a length that is written as a bare number: "px", "rem", or "mixed" for rem in a Style Dictionary scale of small sizes and px elsewhere',
  ),
  remBase: setting(
    z._default(z.union([z.number().check(z.positive()), tokenPath]), 16),
    'The pixels in one rem: a number above 0, or the path of the token that holds it',
  ),
  preset: setting(
    z.optional(z.enum(['recommended', 'strict', 'dtcg'])),
    'One of "recommended"; "strict", which makes the naming and layer rules errors; and "dtcg", which judges by the specification alone',
  ),
  rules: setting(
    z.optional(z.partialRecord(z.enum(RULE_NAMES), z.enum(LEVELS))),
    'A level ("error", "warning" or "off") for any of the rules',
  ),
  layers: setting(
    z.optional(z.partialRecord(z.enum(['base', 'alias', 'component']), globs)),
    'For any of "base", "alias" and "component", a list of globs that match token paths or files',
  ),
  hyphens: setting(
    z.optional(z.boolean()),
    'Either true (the default) or false: whether names may hold hyphens',
  ),
  contrast: setting(
    z.optional(
      z.array(
        z.strictObject({
          text: z.string(),
          background: z.string(),
          ratio: z.optional(z.number().check(z.minimum(1), z.maximum(21))),
        }),
      ),
    ),
    'A list of {text, background, ratio?}: token paths to check besides those that their names pair up',
  ),
});

type Settings = z.infer<typeof configSchema>;

export interface Config extends Omit<Settings, 'remBase'> {
  /** In the default modes. */
  remBase: number;
  /** The token that gives the rem base, if the config names one. */
  remToken?: string;
}

/** Until the token that `remBase` may name is read, a rem is a browser's 16 px. */
export function configOf({ remBase, ...settings }: Settings): Config {
  if (typeof remBase === 'number') return { ...settings, remBase };
  const remToken = remBase.replace(/^\{(.*)\}$/, '$1');
  return { ...settings, remBase: DEFAULT_CONFIG.remBase, remToken };
}

export const DEFAULT_CONFIG: Config = configOf(configSchema.parse({}));

/** The one unit that the config gives every bare length, if it does. */
export function statedBareUnit({
  bareNumber,
}: Pick<Config, 'bareNumber'>): 'px' | 'rem' | undefined {
  return bareNumber === 'mixed' ? undefined : bareNumber;
}
