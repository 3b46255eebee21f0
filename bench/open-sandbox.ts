import { readFileSync } from 'node:fs';
import type { Plan } from '../src/core/sync/plan/plan';
import { planPush } from '../src/core/sync/plan/plan-push';
import { applySteps } from '../src/core/features/protocol/apply-steps';
import {
  createClient,
  type Client,
} from '../src/core/features/protocol/client';
import { takeSnapshot } from '../src/core/features/protocol/take-snapshot';
import type { InputFile } from '../src/core/formats/input/input-file';
import { readTokens } from '../src/core/formats/read/read-tokens';
import type { SimulatedFile } from '../src/simulator/file/simulated-file';
import {
  openPlugin,
  type RunningPlugin,
} from '../src/simulator/sandbox/open-plugin';

export interface Sandbox {
  plugin: RunningPlugin;
  client: Client;
}

/** The built sandbox bundle, in QuickJS. */
export async function openSandbox(file: SimulatedFile): Promise<Sandbox> {
  const main = readFileSync('build/main.js', 'utf8');
  const plugin = await openPlugin(file, { main, ui: '' });
  return { plugin, client: createClient(plugin) };
}

export async function preview(
  { client }: Sandbox,
  files: InputFile[],
): Promise<Plan> {
  const { tokens, config } = readTokens(files);
  const snapshot = await takeSnapshot(client, { tokens });
  return planPush({ tokens, config, snapshot });
}

export interface Pushed {
  plan: Plan;
  writes: number;
  /** Milliseconds. */
  stages: Record<'read' | 'snapshot' | 'plan' | 'apply', number>;
}

/** All that the panel does between getting the files and saying that it is done. */
export async function push(
  { plugin, client }: Sandbox,
  files: InputFile[],
): Promise<Pushed> {
  const { writes } = plugin.counts;
  let last = performance.now();
  const lap = (): number => -last + (last = performance.now());

  const { tokens, config } = readTokens(files);
  const read = lap();
  const snapshot = await takeSnapshot(client, { tokens });
  const taken = lap();
  const plan = planPush({ tokens, config, snapshot });
  const planned = lap();
  await applySteps(client, plan.steps);
  const stages = { read, snapshot: taken, plan: planned, apply: lap() };
  return { plan, writes: plugin.counts.writes - writes, stages };
}
