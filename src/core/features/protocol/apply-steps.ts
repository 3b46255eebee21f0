import type { Step } from '../../figma/file/step';
import type { Client, OnProgress } from './client';
import type { Results } from './methods';

/** About how many variable steps one message carries. */
const BATCH_WEIGHT = 200;

function weightOf(step: Step): number {
  if (step.op !== 'set-data') return 1;
  return 1 + (step.before.length + step.after.length) / 1000;
}

/** Sends a plan's steps to the sandbox in small messages, then applies them. */
export async function applySteps(
  client: Client,
  steps: readonly Step[],
  onProgress?: OnProgress,
): Promise<Results['apply']> {
  if (steps.length === 0) return { hasAdjustments: false };
  let offset = 0;
  let weight = 0;
  for (const [index, step] of steps.entries()) {
    weight += weightOf(step);
    if (weight < BATCH_WEIGHT && index < steps.length - 1) continue;
    await client.call('stage', {
      offset,
      steps: steps.slice(offset, index + 1),
    });
    offset = index + 1;
    weight = 0;
  }
  return client.call('apply', { count: steps.length }, onProgress);
}
