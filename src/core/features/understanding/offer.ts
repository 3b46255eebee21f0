import type { Reading } from '../../formats/read/read-tokens';
import { CONFIG_FILE } from '../../model/config/config';
import {
  READING_SETTINGS,
  type ReadingSettings,
} from '../../model/config/reading-settings';
import { sameData } from '../../model/data/same-data';
import type { Finding } from '../../model/findings/finding';
import { correctionsOf, globsFor } from './corrections';
import { describeReading } from './describe-reading';

/** The settings that hold a reading back from an offer, and that its config leaves open. */
export function decidingSettings(
  held: Reading,
  offer: Reading,
): (keyof ReadingSettings)[] {
  const { fixed, settings } = held.understanding;
  return READING_SETTINGS.filter(
    (name) =>
      correctionsOf(held)[name] !== undefined &&
      !fixed.includes(name) &&
      !sameData(settings[name] ?? {}, offer.understanding.settings[name] ?? {}),
  );
}

/** A setting as the config must have it for a reading, also where the reading needed none. */
function stated(
  name: keyof ReadingSettings,
  { understanding }: Reading,
): string {
  const formats = understanding.sources.flatMap(({ files, format }) =>
    files.map((file) => [file, format]),
  );
  const unneeded: ReadingSettings = {
    sources: globsFor(understanding.sources, understanding),
    formats: Object.fromEntries(formats),
  };
  const value = understanding.settings[name] ?? unneeded[name] ?? {};
  return `"${name}": ${JSON.stringify(value)}`;
}

/** For a command, which cannot ask. */
export function offerFindings(reading: Reading, offer?: Reading): Finding[] {
  if (!offer) return [];
  const names = decidingSettings(reading, offer);
  const settings = names.map((name) => stated(name, offer)).join(', ');
  return [
    {
      code: 'EARLIER_READING',
      severity: 'warning',
      message: `The Figma file was synced from another reading of these files, and stays arranged that way. They now read as: ${describeReading(offer).join(' ')} To rearrange it, take the panel's offer, or put this into ${CONFIG_FILE}: {${settings}}`,
      setting: names[0],
    },
  ];
}
