import * as z from 'zod/mini';

export const CONFIG_FILE = 'lockstep.config.json';

export const configSchema = z.object({
  $schema: z.optional(z.string()),
  /** Globs relative to the config. Of rival definitions, the later wins. */
  sources: z.optional(z.array(z.string().check(z.minLength(1)))),
  /** The pixels in one rem. */
  remBase: z._default(z.number().check(z.positive()), 16),
});

export type Config = z.infer<typeof configSchema>;

export const DEFAULT_CONFIG: Config = configSchema.parse({});
