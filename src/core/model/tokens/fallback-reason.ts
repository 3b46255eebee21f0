const PHRASE = /fallback\s+to\s+["'“‘`]?/g;
const CONTINUES_A_WORD = /^(?:[\p{L}\p{N}]|[-_][\p{L}\p{N}])/u;

/**
 * The mode that a reason names with "fallback to <mode>". Mode names may hold
 * spaces and be the start of one another, so the longest that fits wins.
 */
export function fallbackMode<Mode extends { name: string }>(
  reason: string,
  modes: readonly Mode[],
): Mode | undefined {
  const longestFirst = [...modes].sort((a, b) => b.name.length - a.name.length);
  for (const rest of reason.toLowerCase().split(PHRASE).slice(1)) {
    const named = longestFirst.find(({ name }) => {
      const wanted = name.toLowerCase();
      return (
        rest.startsWith(wanted) &&
        !CONTINUES_A_WORD.test(rest.slice(wanted.length))
      );
    });
    if (named) return named;
  }
  return undefined;
}

/** Tells the user how to write a reason, given the modes that have a value. */
export function fallbackAdvice(modeNames: readonly string[]): string {
  const phrases = modeNames.map((name) => `"fallback to ${name}"`);
  return `The reason must name a mode that has a value: ${phrases.join(' or ')}.`;
}
