import { readFile } from 'node:fs/promises';
import { decodeText } from '../../core/formats/input/decode-text';
import { resolveBehaviour } from '../../simulator/behaviour';
import { emptyFile, loadFile } from '../../simulator/saved-file/rest-file';
import type { SimulatedFile } from '../../simulator/file/simulated-file';
import { attempt } from './bad-call';

export interface FigmaFileOptions {
  figma?: string;
  maxModes?: number;
}

/** The simulated file that `--figma` names, or an empty one. */
export async function openFigmaFile({
  figma: path,
  maxModes,
}: FigmaFileOptions): Promise<SimulatedFile> {
  const behaviour = await attempt('set up the simulator', () =>
    resolveBehaviour(maxModes ? { maxModes } : {}),
  );
  if (path === undefined) return emptyFile(behaviour);
  return attempt(`read the Figma file ${path}`, async () =>
    loadFile(JSON.parse(decodeText(await readFile(path))), behaviour),
  );
}
