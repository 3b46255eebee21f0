/** Something about Figma that the simulator takes for granted. */
export interface Fact {
  /** The start of a sentence. */
  subject: string;
  /** Its possible ends, the simulator's first. A probe's note goes in place of `{}`. */
  answers: Record<string, string>;
  /** The answers that come from the file's Figma plan. */
  plan?: readonly string[];
  /** The other answers that Lockstep is known to work with. */
  harmless?: readonly string[];
  /** Any other answer means that Lockstep itself does not work. */
  vital?: true;
}
