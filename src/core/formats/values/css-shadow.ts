/** The words of one layer of a CSS `box-shadow`, under DTCG's names. */
export interface ShadowWords {
  color: string;
  lengths: Record<'offsetX' | 'offsetY' | 'blur' | 'spread', string>;
  inset: boolean;
}

/** Each format has references of its own, so it tells which word is what. */
export function shadowWords(
  all: readonly string[],
  colorAmong: (words: string[]) => string | undefined,
  isLength: (word: string) => boolean,
): ShadowWords | undefined {
  const words = all.filter((word) => word.toLowerCase() !== 'inset');
  if (words.length < 3 || words.length > 5) return undefined;
  const color = colorAmong(words);
  const rest = words.filter((word) => word !== color);
  const [offsetX, offsetY, blur = '0', spread = '0'] = rest;
  const fits = rest.length === words.length - 1 && rest.every(isLength);
  if (!color || !offsetX || !offsetY || !fits) return undefined;
  const lengths = { offsetX, offsetY, blur, spread };
  return { color, lengths, inset: words.length < all.length };
}
