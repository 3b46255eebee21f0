import type { FontFace } from '../file/style-value';
import { isSlanted } from '../../model/tokens/face-name';
import { FONT_WEIGHTS } from '../../model/tokens/font-weights';

/** "extra-bold" must be tried before "bold". */
const LONGEST_FIRST = [...FONT_WEIGHTS]
  .map(([name, weight]) => ({ name: name.replace('-', ''), weight }))
  .sort((a, b) => b.name.length - a.name.length);

function letters(style: string): string {
  return style.toLowerCase().replace(/[^a-z]/g, '');
}

/** The weight that a face's style name, such as "Semi Bold Italic", stands for. */
export function weightOfStyle(style: string): number {
  return (
    LONGEST_FIRST.find(({ name }) => letters(style).includes(name))?.weight ??
    400
  );
}

/** The installed face of a family that has the slant, if any has, and is nearest in weight. */
export function nearestFace(
  installed: readonly FontFace[],
  family: string,
  weight: number,
  slanted = false,
): FontFace | undefined {
  const distance = ({ style }: FontFace): number =>
    Math.abs(weightOfStyle(style) - weight) +
    (isSlanted(style) === slanted ? 0 : 1000) +
    // Of "Bold" and "Condensed Bold", the plain one.
    letters(style).length / 100;
  return installed
    .filter((face) => face.family.toLowerCase() === family.toLowerCase())
    .sort((a, b) => distance(a) - distance(b))[0];
}
