import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { createClient } from '../../../src/core/features/protocol/client';
import { SELF_CHECK_COMMAND } from '../../../src/core/features/protocol/self-check';
import { FRAME_FACTS } from '../../../src/core/features/self-check/facts/frame-facts';
import { writeReport } from '../../../src/core/features/self-check/report';
import { runSelfCheck } from '../../../src/core/features/self-check/run-self-check';
import { judge } from '../../../src/core/features/self-check/verdicts';
import { SWITCHES, type Behaviour } from '../../../src/simulator/behaviour';
import {
  emptyFile,
  saveFile,
} from '../../../src/simulator/saved-file/rest-file';
import type { SimulatedFile } from '../../../src/simulator/file/simulated-file';
import { openPlugin } from '../../../src/simulator/sandbox/open-plugin';
import { joinSession } from '../../figma-session';
import {
  body,
  gradient,
  layer,
  shadow,
} from '../../core/figma/styles/composites';
import { themed } from '../../token-files';

const main = readFileSync(
  new URL('../../../build/main.js', import.meta.url),
  'utf8',
);

export const USUAL = Object.fromEntries(
  Object.entries(SWITCHES).map(([name, [usual]]) => [name, usual]),
) as Behaviour;

/** Spares a test the filling of a collection to 5,000. The alias chain needs 101. */
export const QUICK = { ...USUAL, maxVariables: 110 };

/** The built sandbox, opened with the menu command. */
export async function openSelfCheck(file: SimulatedFile) {
  const plugin = await openPlugin(file, { main, ui: '' }, SELF_CHECK_COMMAND);
  onTestFinished(() => plugin.close());
  const client = createClient(plugin);
  async function run(options?: Parameters<typeof runSelfCheck>[1]) {
    const check = await runSelfCheck(client, options);
    // Only a browser can probe the frame.
    const judged = judge(check.observations).filter(
      ({ id }) => !(id in FRAME_FACTS),
    );
    const unusual = Object.fromEntries(
      judged
        .filter(({ verdict }) => verdict !== 'same')
        .map(({ id, verdict }) => [id, verdict]),
    );
    return { ...check, unusual, report: writeReport(check, 'Self-check') };
  }
  return { plugin, client, run };
}

export async function selfCheck(file: SimulatedFile) {
  const { plugin, run } = await openSelfCheck(file);
  const result = await run();
  plugin.close();
  return { ...result, writes: plugin.counts.writes };
}

/** Everything that the file and this user's storage hold, as text. */
export function contentOf(file: SimulatedFile) {
  return JSON.stringify([saveFile(file), [...file.clientStorage]], null, 1);
}

/** A file in use: synced variables, styles of each kind, their ledgers, a layer and a setting. */
export async function usersFile(behaviour: Partial<Behaviour> = QUICK) {
  const figma = await joinSession({ file: emptyFile(behaviour) });
  await figma.push(
    themed(
      { 'secret.ink': '#111' },
      { 'secret.ink': '#eee' },
      {
        'secret.body': body(),
        'secret.lift': shadow(layer()),
        'secret.fade': gradient('{secret.red}'),
        'secret.red': '#f00',
      },
    ),
  );
  figma.plugin.close();
  const { designer, file } = figma;
  file.name = 'Secret file';
  file.clientStorage.set('token', 'secret');
  const card = designer.addLayer(designer.currentPage, {
    type: 'FRAME',
    name: 'Secret card',
  });
  designer.currentPage.selection = [card];
  return figma;
}
