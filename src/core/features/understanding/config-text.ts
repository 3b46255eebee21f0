import type { ReadingSettings } from '../../model/config/reading-settings';

/** The text of a `lockstep.config.json` that states the settings. */
export function configText(settings: ReadingSettings): string {
  return `${JSON.stringify(settings, null, 2)}\n`;
}
