import type { SimulatedFile } from '../file/simulated-file';
import { checkBundle } from './bundle-check';
import { RunningPlugin, type Bundles } from './running-plugin';
import { loadEngine } from './virtual-machine';

export type { Bundles, RunningPlugin };

/** Runs a built sandbox bundle in the file, for a menu command if given. Rejects if it fails to load. */
export async function openPlugin(
  file: SimulatedFile,
  bundles: Bundles,
  command?: string,
): Promise<RunningPlugin> {
  checkBundle(bundles.main);
  return new RunningPlugin(await loadEngine(), file, bundles, command);
}
