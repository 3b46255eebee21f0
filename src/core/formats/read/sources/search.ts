import type { ReaderId } from '../../../model/config/format-names';

/** What a Style Dictionary build does with a file. One that is `aside` lies in its package, away from its sources. */
export type BuildRole = 'source' | 'output' | 'aside';

/** Where tokens are looked for. */
export interface Search {
  candidates: readonly string[];
  /**
   * The folder that a file was asked for with, whose own name and place say
   * nothing against it. Undefined if the file itself was asked for.
   */
  baseOf(path: string): string | undefined;
  /** The format that the config gives a file. */
  formatOf(path: string): ReaderId | undefined;
  buildRoleOf?(path: string): BuildRole | undefined;
  /** The config names the files, so they belong together whatever their place. */
  isChosen: boolean;
}
