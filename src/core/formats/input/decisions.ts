import type {
  ModeSources,
  ReadingSettings,
} from '../../model/config/reading-settings';
import { CONFIG_FILE } from '../../model/config/config';
import { placeOf, type Place } from '../../model/findings/finding';
import type { Report } from '../parse/report';

/** Files or groups that are not read as modes, but have the shape for it. */
export interface ModeOffer {
  setting: 'modeFiles' | 'modeGroups';
  collection: string;
  modes: ModeSources;
}

/**
 * What a reading settles that the config leaves open, in the config's own
 * terms. With these settings stated, the same files read the same way.
 */
export class Decisions {
  readonly settings: ReadingSettings = {};
  readonly offers: ModeOffer[] = [];
  /** With both units in use the setting is `mixed`, since either would change some values. */
  readonly bareUnits = new Set<ReadingSettings['bareNumber']>();

  constructor(private readonly report: Report) {}

  /** Records what the files themselves show. Entries of a table add up. */
  settle({ sources, bareNumber, ...tables }: ReadingSettings): void {
    if (sources) this.settings.sources = sources;
    if (bareNumber) {
      this.bareUnits.add(bareNumber);
      this.settings.bareNumber =
        this.bareUnits.size === 1 ? bareNumber : 'mixed';
    }
    for (const [name, table] of Object.entries(tables)) {
      const known = this.settings[name as keyof typeof tables];
      Object.assign(this.settings, { [name]: { ...known, ...table } });
    }
  }

  /**
   * Records a guess from structure or words, and tells it. `said` is whole
   * sentences on what was assumed; the advice on `setting` is added.
   */
  assume<Name extends keyof ReadingSettings>(
    setting: Name,
    value: ReadingSettings[Name],
    said: string,
    place?: Place,
  ): void {
    this.settle({ [setting]: value });
    this.report.add({
      code: 'ASSUMED',
      severity: 'info',
      message: `${said} "${setting}" in ${CONFIG_FILE} decides this; "lockstep init" writes it.`,
      ...placeOf(place),
      setting,
    });
  }
}
