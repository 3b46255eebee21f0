import type { ModeSources } from '../../model/config/reading-settings';
import { relativePath } from '../../model/data/file-paths';
import type { ModeFiles } from './infer-mode-files';

export function filesIn({ modes }: ModeFiles): string[] {
  return [...new Set([...modes.values()].flat())];
}

/** The collection as the config's `modeFiles` states it. */
export function modeSources({ modes }: ModeFiles, root: string): ModeSources {
  return Object.fromEntries(
    Array.from(modes, ([mode, files]) => [
      mode,
      files.map((file) => relativePath(root, file)),
    ]),
  );
}
