import type { ReadableType } from '../../values/composite-parts';

/** The first that matches a name wins, so "line-height" is no height. */
const HINTS: [ReadableType, string][] = [
  ['number', 'line heights?|leading|z index(es)?|z indices|opacity|opacities'],
  ['fontWeight', 'weights?'],
  ['cubicBezier', 'easings?|ease|timing( function)?|curves?'],
  ['duration', 'durations?|delays?|times?'],
  ['color', 'colou?rs?|palettes?'],
  [
    'dimension',
    'sizes?|sizing|spaces?|spacings?|gaps?|paddings?|margins?|insets?|radius|radii|rounded|widths?|heights?|breakpoints?|screens|tracking|blur|offsets?|dimensions?|borders?',
  ],
  ['shadow', 'shadows?|elevations?'],
  ['fontFamily', 'family|families|typefaces?|fonts|font$'],
];

const PATTERNS = HINTS.map(([type, words]): [ReadableType, RegExp] => [
  type,
  new RegExp(`(^| )(${words})( |$)`),
]);

/** "fontSize", "font-size" and "FONT_SIZE" all give "font size". */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\s_./-]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** The types that a token's names suggest, its own name's first. */
export function typesNamedIn(segments: readonly string[]): ReadableType[] {
  return segments.toReversed().flatMap((segment) => {
    const words = wordsOf(segment);
    return PATTERNS.filter(([, pattern]) => pattern.test(words)).map(
      ([type]) => type,
    );
  });
}
