import type { TokenCollection } from '../../tokens/token-set';
import type { ModeChoice } from './declaration';

const MAX_COMBINATIONS = 100_000;

/**
 * Works something out for every combination of modes that matters to it.
 * `compute` is tried with default modes; if it asks for the mode of a
 * collection, it is run for each of them, and `join` gets those results.
 */
export function explore<T>(
  compute: (choice: ModeChoice) => T,
  join: (collection: TokenCollection, byMode: [string, T][]) => T,
): T {
  const fixed = new Map<TokenCollection, string>();
  let runs = 0;

  function branch(): T {
    if (++runs > MAX_COMBINATIONS) {
      throw new Error('one token varies with too many modifiers');
    }
    let asked: TokenCollection | undefined;
    const result = compute((collection) => {
      if (!fixed.has(collection)) asked ??= collection;
      return fixed.get(collection) ?? collection.modes[0];
    });
    const open = asked;
    if (!open) return result;
    const byMode = open.modes.map((mode): [string, T] => {
      fixed.set(open, mode);
      return [mode, branch()];
    });
    fixed.delete(open);
    return join(open, byMode);
  }

  return branch();
}

/** Everything that `find` gives in any mode, the default modes first. */
export function inEveryMode<T>(
  find: (choice: ModeChoice) => T | undefined,
): T[] {
  return explore<T[]>(
    (choice) => {
      const found = find(choice);
      return found === undefined ? [] : [found];
    },
    (_, byMode) => byMode.flatMap(([, found]) => found),
  );
}
