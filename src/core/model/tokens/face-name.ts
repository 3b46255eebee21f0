const SLANT = /italic|oblique/i;

/** The two halves of a face's name, such as "Bold Italic". */
export function splitFace(name: string): { weight: string; slant?: string } {
  const slant = SLANT.exec(name)?.[0].toLowerCase();
  return { weight: name.replace(SLANT, '').trim() || 'regular', slant };
}

export function isSlanted(name: string): boolean {
  return SLANT.test(name);
}
