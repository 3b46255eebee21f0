import type { Client } from '../protocol/client';
import { errorData, type ErrorCode } from '../../model/findings/method-error';
import type { CleanUp, Observation } from '../protocol/self-check';
import type { FactId, Observations } from './facts/all-facts';
import { SAMPLE_FACTS } from './facts/sample-facts';
import { SamplePush, type SampleStep } from './push-sample';
import { sampleFont } from './sample-font';

export interface SelfCheck {
  observations: Observations;
  /** Why it did not run to its end. */
  stoppedBy?: ErrorCode;
  /** What an earlier self-check had left, and this one removed. */
  leftovers: number;
  /** Absent if the clean-up itself failed, so that nothing is known. */
  cleanUp?: CleanUp;
}

export interface Stage {
  label: string;
  done?: number;
  total?: number;
}

interface Options {
  /** For the work that the user may cancel. The clean-up never goes through it. */
  cancellable?: Client;
  onStage?(stage: Stage): void;
}

const SAMPLE_STEPS = Object.keys(SAMPLE_FACTS) as SampleStep[];

async function pushSample(
  client: Client,
  observations: Observations,
  { onStage }: Options,
): Promise<void> {
  const answerTo = (id: FactId): string | undefined => {
    const observation = observations[id];
    return observation && 'answer' in observation
      ? observation.answer
      : undefined;
  };
  const sample = new SamplePush(client, {
    twoModes: answerTo('newMode') !== undefined,
    motion: answerTo('motionTypes') === 'available',
    fontFamily: sampleFont(await client.call('list_fonts', {}))?.family,
  });
  for (const [done, step] of SAMPLE_STEPS.entries()) {
    onStage?.({ label: 'Pushing a sample', done, total: SAMPLE_STEPS.length });
    try {
      observations[step] = await sample[step]();
    } catch (error) {
      const { code, message } = errorData(error);
      if (code === 'CANCELLED') throw error;
      observations[step] = { error: message, code };
      if (step !== 'firstPush') continue;
      // The push that was taken back may have failed as early, and so shows nothing.
      delete observations.takeBack;
      return skipSample(observations, { obstacle: 'pushFailed' });
    }
  }
}

function skipSample(observations: Observations, why: Observation): void {
  for (const step of SAMPLE_STEPS) observations[step] ??= why;
}

/** Probes the sandbox, pushes the sample and cleans up. It never rejects. */
export async function runSelfCheck(
  client: Client,
  options: Options = {},
): Promise<SelfCheck> {
  const { cancellable = client, onStage } = options;
  const check: SelfCheck = { observations: {}, leftovers: 0 };
  const { observations } = check;
  try {
    const label = 'Probing Figma';
    onStage?.({ label });
    check.leftovers = (await client.call('remove_scratch', {})).removed;
    const { obstacle } = await cancellable.call(
      'run_probes',
      {},
      ({ done, total, observed }) => {
        if (!observed) return;
        Object.assign(observations, observed);
        onStage?.({ label, done, total });
      },
    );
    if (obstacle) skipSample(observations, { obstacle });
    else await pushSample(cancellable, observations, options);
  } catch (error) {
    check.stoppedBy = errorData(error).code;
  }
  onStage?.({ label: 'Cleaning up' });
  check.cleanUp = await client
    .call('remove_scratch', {})
    .catch(() => undefined);
  return check;
}
