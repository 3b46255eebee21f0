/**
 * A pattern for each word of a search; a row must match them all. Patterns,
 * because lower-casing 50,000 names at each key press is felt.
 */
export function searchWords(query: string): RegExp[] {
  return (query.match(/\S+/g) ?? []).map(
    (word) => new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i'),
  );
}
