import type { Reading, SourcePart } from '../../../formats/read/read-tokens';
import { sameData } from '../../../model/data/same-data';
import type { Token } from '../../../model/tokens/token-set';
import { sharedLength } from './shared-length';
import type { TokenEdit } from '../text/token-edit';

/** What a part's collection is called in the whole input, where parts with the same modes share one. */
export function joinedName(
  { tokens, parts }: Reading,
  part: SourcePart,
  name: string,
): string {
  if (parts.length === 1) return name;
  const modes = part.collections.find((own) => own.name === name)?.modes;
  const alike = tokens.collections.filter((other) =>
    sameData(other.modes.toSorted(), modes?.toSorted()),
  );
  const named = alike.find((other) => other.name.startsWith(name));
  return (named ?? alike[0])?.name ?? name;
}

/** Of some tokens, the one with the longest shared path; of equals, the last. */
export function nearestToken(
  tokens: Iterable<Token>,
  segments: readonly string[],
): Token | undefined {
  let best: Token | undefined;
  let longest = -1;
  for (const token of tokens) {
    const length = sharedLength(token.segments, segments);
    if (length >= longest) [best, longest] = [token, length];
  }
  return best;
}

/** The parts of an input whose files an edit has to change. */
export function partsFor(reading: Reading, edit: TokenEdit): SourcePart[] {
  const { parts, tokens } = reading;
  if (parts.length === 1) return parts;
  const holding = (token: Token | undefined): SourcePart[] =>
    parts.filter(({ paths }) => paths.includes(token?.source?.file ?? ''));
  if ('path' in edit) return holding(tokens.tokens.get(edit.path));
  const name = edit.kind === 'add' ? edit.token.collection : edit.collection;
  const members = [...tokens.tokens.values()].filter(
    ({ collection }) => collection === name,
  );
  const owners =
    edit.kind === 'add'
      ? holding(nearestToken(members, edit.token.segments))
      : [...new Set(members.flatMap(holding))];
  const first = parts.find(({ writable }) => writable);
  return owners.length > 0 ? owners : [first ?? parts[0] ?? []].flat();
}
