/** What one token says about whether a new mode is an old one under another name. */
export interface ModeWitness {
  /** Its value in the new mode is what it was in the old one. */
  agrees: boolean;
  /** Its value in the old mode set that mode apart from the others. */
  isDistinctive: boolean;
}

/**
 * The share of tokens that agree, if it is enough for a rename, else 0. Values
 * that all modes share prove nothing, so they count only where there are no others.
 */
export function modeLikeness(witnesses: readonly ModeWitness[]): number {
  const distinctive = witnesses.filter((witness) => witness.isDistinctive);
  const heard = distinctive.length > 0 ? distinctive : witnesses;
  const share = heard.filter(({ agrees }) => agrees).length / heard.length;
  return share >= 0.5 ? share : 0;
}
