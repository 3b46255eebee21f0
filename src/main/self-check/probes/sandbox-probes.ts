import { sameData } from '../../../core/model/data/same-data';
import type { SANDBOX_FACTS } from '../../../core/features/self-check/facts/sandbox-facts';
import { SCRATCH_SETTING } from './scratch';
import type { Probes } from './probe';

/** A timer that is this late twice running is throttled, not just behind other work. */
const STRETCHED_MS = 800;
const LISTING_MS = 8000;

async function timerDelay(): Promise<number> {
  const start = Date.now();
  await new Promise<void>((resolve) => setTimeout(resolve, 0));
  return Date.now() - start;
}

/** Makes both calls, but asks for the variables of one collection only. */
async function listOneLibrary(): Promise<void> {
  const { teamLibrary } = figma;
  const [first] =
    await teamLibrary.getAvailableLibraryVariableCollectionsAsync();
  if (first) await teamLibrary.getVariablesInLibraryCollectionAsync(first.key);
}

export const SANDBOX_PROBES: Probes<keyof typeof SANDBOX_FACTS> = {
  async timerFloorMs() {
    if ((await timerDelay()) < STRETCHED_MS) return 'prompt';
    const delay = await timerDelay();
    if (delay < STRETCHED_MS) return 'prompt';
    return { answer: 'stretched', note: String(Math.round(delay / 100) * 100) };
  },
  async clientStorage() {
    const value = { width: 1.5, names: ['é'] };
    await figma.clientStorage.setAsync(SCRATCH_SETTING, value);
    const stored: unknown = await figma.clientStorage.getAsync(SCRATCH_SETTING);
    await figma.clientStorage.deleteAsync(SCRATCH_SETTING);
    return sameData(stored, value) ? 'kept' : 'changed';
  },
  libraryListing: () =>
    new Promise((resolve) => {
      const timer = setTimeout(() => resolve({ obstacle: 'slow' }), LISTING_MS);
      const settle = (answer: 'works' | 'rejects') => (): void => {
        clearTimeout(timer);
        resolve(answer);
      };
      listOneLibrary().then(settle('works'), settle('rejects'));
    }),
  interInstalled: ({ fonts }) =>
    fonts.some(({ family }) => family === 'Inter') ? 'installed' : 'missing',
};
