const READABLE =
  /(\.(json[c5]?|ya?ml|tokens|css|md|markdown|zip)|(^|[\\/])[^.\\/]+)$/i;

/** Whether a file in a folder is worth loading. The others are only listed. */
export function mayHoldTokens(path: string): boolean {
  return READABLE.test(path);
}
