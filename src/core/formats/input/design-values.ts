const DESIGN_VALUE =
  /#[\da-f]{3,8}\b|\b(rgba?|hsla?|(ok)?l(ch|ab))\(|[\d}](px|r?em)\b|sans-serif/i;

/** Whether a text has a colour, a length or a font in it, which most code has not. */
export function hasDesignValue(text: string): boolean {
  return DESIGN_VALUE.test(text);
}
