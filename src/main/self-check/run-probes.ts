import { messageOf } from '../../core/model/findings/method-error';
import type { Results } from '../../core/features/protocol/methods';
import type {
  Observation,
  Obstacle,
} from '../../core/features/protocol/self-check';
import { explainFailure } from '../apply/failure';
import { listFonts } from '../read/list-fonts';
import type { Task } from '../runtime/task';
import { tidyAfterProbe } from './clean-up';
import { COLLECTION_PROBES } from './probes/collection-probes';
import { LAYER_PROBES } from './probes/layer-probes';
import type { Probe } from './probes/probe';
import { SANDBOX_PROBES } from './probes/sandbox-probes';
import { STYLE_PROBES } from './probes/style-probes';
import { VARIABLE_PROBES } from './probes/variable-probes';
import type { Scratch } from './probes/scratch';
import { CannotProbe, Specimens } from './probes/specimens';

const createsCollection: Probe = (make) => {
  make.newCollection();
  return 'works';
};

/** Runs every probe. Each result goes out with the progress, so a cancel loses none. */
export async function runProbes(
  scratch: Scratch,
  task: Task,
): Promise<Results['run_probes']> {
  scratch.beginRun();
  const fonts = await listFonts();

  /** An error counts only if it comes twice. */
  async function observe(probe: Probe, attempts = 2): Promise<Observation> {
    const make = new Specimens(scratch, fonts);
    try {
      const found = await probe(make, task);
      return typeof found === 'string' ? { answer: found } : found;
    } catch (error) {
      task.throwIfCancelled();
      if (error instanceof CannotProbe) return { obstacle: error.obstacle };
      if (explainFailure(error, '').code === 'READ_ONLY')
        return { obstacle: 'readOnly' };
      if (attempts === 1) return { error: messageOf(error) };
    } finally {
      await tidyAfterProbe(scratch, make.onCanvas);
    }
    return observe(probe, attempts - 1);
  }

  // A view-only file shows only when it is written.
  const trial = await observe(createsCollection);
  let obstacle: Obstacle | undefined;
  if ('obstacle' in trial) obstacle = trial.obstacle;
  else if ('error' in trial) obstacle = 'refused';

  const probes = Object.entries<Probe>({
    ...SANDBOX_PROBES,
    ...VARIABLE_PROBES,
    ...STYLE_PROBES,
    ...LAYER_PROBES,
    ...COLLECTION_PROBES,
  });
  for (const [index, [id, probe]] of probes.entries()) {
    task.throwIfCancelled();
    const observation =
      obstacle && !(id in SANDBOX_PROBES) ? { obstacle } : await observe(probe);
    const progress = {
      phase: 'checking',
      done: index + 1,
      total: probes.length,
    } as const;
    task.report({ ...progress, observed: { [id]: observation } });
    if (task.isDue()) await task.pause(progress);
  }
  // The sample starts from nothing, even if a probe's things could not be removed.
  scratch.beginRun();
  return { obstacle };
}
