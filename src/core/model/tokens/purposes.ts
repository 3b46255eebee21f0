import type { TokenType } from './token-set';

interface Signs {
  /** The words that name it. */
  words: string;
  /** The type that such a token has. */
  type?: Exclude<TokenType, 'unknown'>;
  /** The Figma scope that means the same. */
  scope?: string;
}

const length = (words: string, scope?: string): Signs => ({
  words,
  type: 'dimension',
  scope,
});

/** What a token may be for. Of two that fit a name the earlier is the likelier, so "line-height" is no height. */
const SIGNS = {
  lineHeight: {
    words: 'line ?heights?|leading',
    type: 'number',
    scope: 'LINE_HEIGHT',
  },
  depth: { words: 'z index(es)?|z indices', type: 'number' },
  opacity: { words: 'opacity|opacities', type: 'number', scope: 'OPACITY' },
  fontWeight: { words: 'weights?', type: 'fontWeight', scope: 'FONT_WEIGHT' },
  easing: {
    words: 'easings?|ease|timing( function)?|curves?',
    type: 'cubicBezier',
  },
  duration: { words: 'durations?|delays?|times?', type: 'duration' },
  color: { words: 'colou?rs?|palettes?', type: 'color' },
  radius: length('radius|radii|rounded|corners?', 'CORNER_RADIUS'),
  letterSpacing: length('letter ?spacings?|tracking', 'LETTER_SPACING'),
  paragraphSpacing: length('paragraph spacings?', 'PARAGRAPH_SPACING'),
  paragraphIndent: length('paragraph indents?', 'PARAGRAPH_INDENT'),
  fontSize: length('(font|text) ?sizes?', 'FONT_SIZE'),
  breakpoint: length('breakpoints?|screens'),
  blur: length('blur', 'EFFECT_FLOAT'),
  spacing: length(
    'spaces?|spacings?|gaps?|paddings?|margins?|insets?|gutter',
    'GAP',
  ),
  borderWidth: length('borders?|strokes?|outline', 'STROKE_FLOAT'),
  size: length('sizes?|sizing|widths?|heights?', 'WIDTH_HEIGHT'),
  distance: length('offsets?|dimensions?'),
  shadow: { words: 'shadows?', type: 'shadow' },
  elevation: { words: 'elevations?', type: 'shadow' },
  fontSetting: {
    words:
      'font (\\w+ )*(features?|variations?|variants?|styles?|stretch|smoothing)',
    type: 'string',
  },
  fontFamily: {
    words: 'family|families|typefaces?|fonts|font$',
    type: 'fontFamily',
    scope: 'FONT_FAMILY',
  },
  typography: { words: 'font|typography|letter' },
  text: { words: 'text' },
  ratio: { words: 'alpha|ratio|columns|count' },
} satisfies Record<string, Signs>;

export type Purpose = keyof typeof SIGNS;

const PURPOSES = Object.entries<Signs>(SIGNS).map(([purpose, signs]) => ({
  ...signs,
  purpose: purpose as Purpose,
  pattern: new RegExp(`(^| )(${signs.words})( |$)`),
}));

/** "fontSize", "font-size" and "FONT_SIZE" all give "font size". */
export function nameWords(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\s_./-]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Every purpose that a name or a path speaks of, the likeliest first. */
export function purposesNamedIn(name: string): Purpose[] {
  const words = nameWords(name);
  return PURPOSES.filter(({ pattern }) => pattern.test(words)).map(
    ({ purpose }) => purpose,
  );
}

export function purposeOfScope(scope: string): Purpose | undefined {
  return PURPOSES.find((signs) => signs.scope === scope)?.purpose;
}

/** The purpose of a variable that has one scope. With several it has no one purpose. */
export function purposeOfScopes([scope, other]: readonly string[] = []):
  Purpose | undefined {
  return scope && !other ? purposeOfScope(scope) : undefined;
}

export function typeOfPurpose(purpose: Purpose | undefined): Signs['type'] {
  const signs: Signs | undefined = purpose && SIGNS[purpose];
  return signs?.type;
}

/** The types that a token's names suggest, those of its own name first. */
export function typesNamedIn(
  names: readonly string[],
): NonNullable<Signs['type']>[] {
  return names
    .toReversed()
    .flatMap(purposesNamedIn)
    .flatMap((purpose) => typeOfPurpose(purpose) ?? []);
}
