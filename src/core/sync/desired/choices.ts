export type Side = 'repo' | 'figma';

/** How a collection is made to fit a Figma plan that allows fewer modes. */
export type ModeFit =
  { kind: 'all' } | { kind: 'only'; modes: string[] } | { kind: 'split' };

/** What the user has decided in the preview. */
export interface Choices {
  /** Ticks every removal that `ticks` does not mention. */
  prune?: boolean;
  /** By row key or removed mode's key. Changes start ticked, removals unticked. */
  ticks?: ReadonlyMap<string, boolean>;
  /** By cell key. Settles a conflict; `repo` also reverts a change made in Figma. */
  sides?: ReadonlyMap<string, Side>;
  /** Cells that wait for a later push: nothing is written, and their base stays. */
  held?: ReadonlySet<string>;
  /** By the key of a question: whether the user says yes. */
  answers?: ReadonlyMap<string, boolean>;
  /** By row key: the variable that the token renames, or null for none. */
  renames?: ReadonlyMap<string, string | null>;
  /** By incoming collection name: an existing collection's id, or null for a new one. */
  collections?: ReadonlyMap<string, string | null>;
  /** By mode key: an existing mode's id, or null for a new one. */
  modes?: ReadonlyMap<string, string | null>;
  /** By incoming collection name. The file remembers a fit for later pushes. */
  fits?: ReadonlyMap<string, ModeFit>;
  /** Leaves out durations and curves, where Figma does not offer their types. */
  withoutMotion?: boolean;
  /** The user has changed how the files are read, which is worth a write by itself. */
  hasCorrected?: boolean;
  /** Allows damaged Lockstep records in the file to be replaced. */
  repair?: boolean;
}

export function isTicked(
  choices: Choices,
  key: string,
  byDefault: boolean,
): boolean {
  return choices.ticks?.get(key) ?? byDefault;
}
