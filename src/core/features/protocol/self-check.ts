/** The manifest's menu command that opens the self-check instead of the panel. */
export const SELF_CHECK_COMMAND = 'self-check';

/** Why a probe could not be made, as the report says it. */
export const OBSTACLES = {
  readOnly: 'the file cannot be edited',
  refused: 'Figma refused to create a scratch collection',
  oneMode: 'the plan allows one mode',
  noModeLimit: 'no limit on modes was reached',
  noExtensions: 'extended collections are not available',
  noMotion: 'timing and easing variables are not available',
  noFont: 'a font that it needs is not installed',
  slow: 'Figma took too long',
  pushFailed: "the sample's push failed",
  stopped: 'the self-check stopped first',
} as const;

export type Obstacle = keyof typeof OBSTACLES;

/** What one probe found. */
export type Observation<Answer extends string = string> =
  | {
      answer: Answer;
      /** Goes into the report, so it is made only of numbers and our own words. */
      note?: string;
    }
  | { obstacle: Obstacle }
  | {
      /** Figma's own words may name anything in the file, so no report has them. */
      error: string;
      code?: string;
    };

export interface CleanUp {
  /** How many scratch collections, styles, layers and records were removed. */
  removed: number;
  /** How many a second look still found. */
  left: number;
  /** Of those, the collections that stay because someone has built on them. */
  inUse: number;
}
