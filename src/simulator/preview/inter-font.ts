/** Figma gives a panel Inter in these static weights, and none between them. */
const WEIGHTS = [100, 200, 300, 400, 500, 600, 700, 800, 900];

export const FONT_FOLDER = '/fonts/';

/** Each is a file of `@fontsource/inter`, which the server offers in `FONT_FOLDER`. */
export const INTER_FACES = WEIGHTS.flatMap((weight) =>
  ['normal', 'italic'].map((style) => ({
    weight,
    style,
    file: `inter-latin-${weight}-${style}.woff2`,
  })),
);

export function interCss(origin: string): string {
  return INTER_FACES.map(
    ({ weight, style, file }) =>
      `@font-face { font-family: Inter; font-weight: ${weight}; font-style: ${style}; src: url(${origin}${FONT_FOLDER}${file}); }`,
  ).join('\n');
}
