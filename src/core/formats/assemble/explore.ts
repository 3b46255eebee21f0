import type { TokenCollection } from '../../model/tokens/token-set';
import { count, LimitFault, LIMITS } from '../../model/data/limits';
import type { ModeChoice } from './declaration';

/** `depth` counts the collections whose modes are fixed around this one. */
type Join<T> = (
  collection: TokenCollection,
  byMode: [string, T][],
  depth: number,
) => T;

/**
 * Works something out for every combination of modes that matters to it.
 * `compute` is tried with default modes; if it asks for the mode of a
 * collection, it is run for each of them, and `join` gets those results.
 */
export function explore<T>(
  compute: (choice: ModeChoice) => T,
  join: Join<T>,
): T {
  // Few at a time, so lists are quicker than a map.
  const fixed: TokenCollection[] = [];
  const modes: string[] = [];
  let asked: TokenCollection | undefined;
  let combinations = 1;

  const choice: ModeChoice = (collection) => {
    const index = fixed.indexOf(collection);
    if (index >= 0) return modes[index];
    asked ??= collection;
    return collection.modes[0];
  };

  function branch(): T {
    const result = compute(choice);
    const open = asked;
    if (!open) return result;
    asked = undefined;
    combinations += open.modes.length - 1;
    const depth = fixed.push(open) - 1;
    refuseExcess(open, combinations, fixed.length);
    const byMode = open.modes.map((mode): [string, T] => {
      modes[depth] = mode;
      return [mode, branch()];
    });
    fixed.pop();
    return join(open, byMode, depth);
  }

  return branch();
}

export function refuseManyModes({
  name,
  modes,
  source,
}: TokenCollection): void {
  if (modes.length <= LIMITS.modes) return;
  const message = `"${name}" has more than ${LIMITS.modes} modes, which is the limit. Split it, or leave some out.`;
  throw new LimitFault(message, source);
}

function refuseExcess(
  collection: TokenCollection,
  combinations: number,
  collections: number,
): void {
  refuseManyModes(collection);
  if (combinations <= LIMITS.combinations && collections <= LIMITS.modifiers)
    return;
  const excess =
    collections > LIMITS.modifiers
      ? `${LIMITS.modifiers} modifiers`
      : `${count(LIMITS.combinations)} combinations of contexts`;
  throw new LimitFault(
    `This token depends on more than ${excess}, which is the limit. Let fewer modifiers change it.`,
  );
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
    (_, byMode) => {
      const all: T[] = [];
      for (const [, found] of byMode) all.push(...found);
      return all;
    },
  );
}
