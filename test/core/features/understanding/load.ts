import { takeSnapshot } from '../../../../src/core/features/protocol/take-snapshot';
import {
  readCorrected,
  recallReading,
} from '../../../../src/core/features/understanding/recall';
import type { InputFile } from '../../../../src/core/formats/input/input-file';
import {
  readTokens,
  type Reading,
} from '../../../../src/core/formats/read/read-tokens';
import type { ReadingSettings } from '../../../../src/core/model/config/reading-settings';
import type { Choices } from '../../../../src/core/sync/desired/choices';
import { planPush } from '../../../../src/core/sync/plan/plan-push';
import type { FigmaSession } from '../../../figma-session';
import { jsonFile, nest, type Flat } from '../../../token-files';

export const folderOf = (files: Record<string, Flat>, folder = 'tokens') =>
  Object.entries(files).map(([path, flat]) =>
    jsonFile(`${folder}/${path}`, nest(flat)),
  );

/** Loads files as the panel does, knowing nothing but what the Figma file keeps. */
export async function load(figma: FigmaSession, files: InputFile[]) {
  const input = { files, options: {}, guess: readTokens(files) };
  const recalled = recallReading(input, await takeSnapshot(figma.client));

  async function pushReading(reading: Reading, choices?: Choices) {
    const snapshot = await takeSnapshot(figma.client, reading);
    const plan = planPush({ ...reading, snapshot, choices });
    const findings = [...reading.findings, ...plan.findings];
    const codes = findings.map(({ code }) => code);
    return { ...plan, codes, writes: await figma.apply(plan) };
  }
  return {
    ...recalled,
    push: (choices?: Choices) => pushReading(recalled.reading, choices),
    pushCorrected: (settings: ReadingSettings) =>
      pushReading(readCorrected(input, settings, recalled.reading), {
        hasCorrected: true,
      }),
  };
}

export const push = async (figma: FigmaSession, files: InputFile[]) =>
  (await load(figma, files)).push();
