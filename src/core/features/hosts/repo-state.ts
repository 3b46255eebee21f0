import type { InputFile } from '../../formats/input/input-file';
import type { RepoLocation } from './location';

export interface SettledLocation extends RepoLocation {
  branch: string;
}

/** The files at one commit. Their paths start with the repository's name. */
export interface Revision {
  commit: string;
  files: InputFile[];
}

/** The open pull request that Lockstep made for a branch and folder. */
export interface Proposal extends Revision {
  number: number;
  url: string;
  branch: string;
}

export interface RepoState extends Revision {
  location: SettledLocation;
  proposal?: Proposal;
}

export interface ProposedChange {
  /** Edits of the proposal's files if there is one, else of the base's. */
  changed: InputFile[];
  title: string;
  body: string;
}

export interface Proposed {
  number: number;
  url: string;
  /** The pull request was already open. */
  updated: boolean;
}
