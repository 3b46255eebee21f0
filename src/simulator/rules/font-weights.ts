import type { FontName } from '@figma/plugin-typings/plugin-api-standalone';

/** Compound names come first, since "Semi Bold" also contains "Bold". */
const WEIGHTS: [RegExp, number][] = [
  [/(extra|ultra) ?light/i, 200],
  [/(semi|demi) ?bold/i, 600],
  [/(extra|ultra) ?bold/i, 800],
  [/thin/i, 100],
  [/light/i, 300],
  [/medium/i, 500],
  [/bold/i, 700],
  [/black|heavy/i, 900],
];

export function weightOf({ style }: FontName): number {
  return WEIGHTS.find(([pattern]) => pattern.test(style))?.[1] ?? 400;
}

/** The installed face of the same family and slant that is nearest in weight. */
export function nearestFace(
  installed: readonly FontName[],
  font: FontName,
  weight: number,
): FontName {
  const isItalic = ({ style }: FontName): boolean => /italic/i.test(style);
  const distance = (face: FontName): number =>
    Math.abs(weightOf(face) - weight);
  const [nearest = font] = installed
    .filter(({ family }) => family === font.family)
    .filter((face) => isItalic(face) === isItalic(font))
    .sort((a, b) => distance(a) - distance(b));
  return { ...nearest };
}
