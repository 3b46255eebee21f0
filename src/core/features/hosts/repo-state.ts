import type { InputFile } from '../../formats/input/input-file';
import type { PullText } from './host';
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
  text: PullText;
  /**
   * The base has commits that the proposal lacks, and this is what they change.
   * While it is `tokens`, the proposal's files do not show those changes.
   */
  behind?: 'tokens' | 'other-files';
  /** While it is behind in its tokens, the base's files that it last took from. */
  forkFiles?: InputFile[];
}

export interface RepoState {
  location: SettledLocation;
  /** Absent in an empty repository. */
  commit?: string;
  /** None if the folder is not there, or holds nothing that could be tokens. */
  files: InputFile[];
  /** The branch has commits, but nothing at the location's folder. */
  isFolderMissing?: true;
  proposal?: Proposal;
}

export interface ChangedFile extends InputFile {
  isRemoved?: true;
}

export interface ProposedChange {
  /**
   * Edits of the proposal's files if there is one, else of the base's. A new
   * file's path starts with the repository's name too, then with the folder.
   */
  changed: ChangedFile[];
  title: string;
  body: string;
  /** Gives the text in their place, from what an open pull request says at the moment of sending. */
  revise?(earlier: PullText): PullText;
  /**
   * The user agreed that an empty repository gets a first commit, a README, for
   * the pull request to start from. Without it: `EMPTY_REPOSITORY`.
   */
  mayMakeFirstCommit?: boolean;
  /**
   * The way on after `CANNOT_CATCH_UP`. The edits are of the base's files and go
   * into a new pull request. The open one is closed, and its branch is kept.
   */
  startsOver?: boolean;
}

export interface Proposed {
  number: number;
  url: string;
  /** The pull request was already open. */
  updated: boolean;
}
