import type { Config } from '../../model/config/config';
import type { Report } from '../parse/report';
import type { Decisions } from './decisions';
import type { FileSet } from './file-set';

/** What every step of a reading works with. */
export interface ReadingContext {
  files: FileSet;
  config: Config;
  /** Of two files that define one token, the higher rank wins. */
  rankOf: (path: string) => number;
  /** The folder that the config's globs start from. */
  root: string;
  decisions: Decisions;
  report: Report;
}
