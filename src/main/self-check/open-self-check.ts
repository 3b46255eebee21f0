import { showUI } from '@create-figma-plugin/utilities';
import { DEFAULT_SIZE } from '../../core/features/protocol/panel-size';
import { sendSnapshot } from '../methods/snapshot';
import { pushHandlers } from '../methods/push-handlers';
import { Router } from '../runtime/router';
import { findScratch, removeScratch } from './clean-up';
import { runProbes } from './run-probes';
import { Scratch } from './probes/scratch';

/** Opens the self-check's panel. None of its methods can reach the user's variables or styles. */
export function openSelfCheck(): void {
  const scratch = new Scratch();
  const router: Router = new Router({
    count_scratch: async () => (await findScratch(scratch)).length,
    remove_scratch: () => removeScratch(scratch),
    run_probes: (_params, task) => runProbes(scratch, task),
    snapshot: (_params, task) => sendSnapshot({}, task, scratch),
    ...pushHandlers(scratch, () => router.cancel()),
  });
  showUI(DEFAULT_SIZE);
  figma.ui.onmessage = (message: unknown) => router.receive(message);
}
