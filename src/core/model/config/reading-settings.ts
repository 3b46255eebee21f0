import * as z from 'zod/mini';
import { configSchema } from './config';

/** The settings that say what an input is. The panel keeps them for a source that has no config. */
export const readingSettingsSchema = z.pick(configSchema, {
  sources: true,
  formats: true,
  modeFiles: true,
  modeGroups: true,
  defaultModes: true,
  bareNumber: true,
});

export type ReadingSettings = z.infer<typeof readingSettingsSchema>;

export const READING_SETTINGS = Object.keys(
  readingSettingsSchema.shape,
) as (keyof ReadingSettings)[];

/** By mode, the files or groups that feed it. Of two, the later wins. */
export type ModeSources = Record<string, string[]>;
