import type { Modes } from '../../model/tokens/resolve-token';
import type { TokenSet } from '../../model/tokens/token-set';

/** A question that the tokens cannot answer. Its message lists what they can. */
export class QueryError extends Error {}

/** The selection that mode names give. Each applies to every collection that has it. */
export function chooseModes(
  { collections }: TokenSet,
  names: readonly string[],
): Modes {
  const modes = new Map<string, string>();
  for (const name of names) {
    const matches = collections.flatMap((collection) =>
      collection.modes
        .filter((mode) =>
          [mode, `${collection.name}:${mode}`].some(
            (other) => other.toLowerCase() === name.toLowerCase(),
          ),
        )
        .map((mode) => [collection.name, mode] as const),
    );
    if (matches.length === 0) {
      const known = collections
        .filter((collection) => collection.modes.length > 1)
        .map(
          (collection) => `${collection.name}: ${collection.modes.join(', ')}`,
        );
      throw new QueryError(
        `There is no mode "${name}". ${known.length > 0 ? `The modes are ${known.join('; ')}` : 'The tokens have none'}.`,
      );
    }
    for (const [collection, mode] of matches) modes.set(collection, mode);
  }
  return modes;
}
