const NOT_KEPT = /[^\p{L}\p{N}\p{M}\p{Extended_Pictographic}_-]+/u;

/** A name in lower case, with hyphens for spaces and punctuation. Letters of any script stay. */
export function slug(name: string): string {
  const words = name.toLowerCase().normalize('NFC').split(NOT_KEPT);
  const joined = words.filter((word) => word !== '').join('-');
  return joined.replace(/-{3,}/g, '-') || '_';
}
