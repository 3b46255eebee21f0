import { useLayoutEffect } from 'preact/hooks';
import type { FigmaFile } from '../sandbox/use-figma-file';
import type { Source } from './use-source';

/**
 * The Figma file may keep settings for the loaded tokens. Until they are
 * applied the tabs get no snapshot, so that none compares the wrong reading.
 */
export function useRecall(source: Source, file: FigmaFile): FigmaFile {
  const { loaded } = source;
  const isDue = loaded !== undefined && loaded.synced === undefined;
  useLayoutEffect(() => {
    if (isDue && file.snapshot) source.recall(file.snapshot);
  }, [loaded, file.snapshot]);
  return isDue ? { ...file, snapshot: undefined } : file;
}
