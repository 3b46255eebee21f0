import { wordsOf } from '../../read/untyped/name-hints';
import type { Token, TokenType } from '../../../model/tokens/token-set';

/** What a token is for. The formats for agents have sections, not types. */
export type Category =
  | 'color'
  | 'typography'
  | 'font'
  | 'text'
  | 'spacing'
  | 'breakpoint'
  | 'radius'
  | 'border'
  | 'shadow'
  | 'depth'
  | 'motion'
  | 'other';

const BY_TYPE: Partial<Record<TokenType, Category>> = {
  color: 'color',
  typography: 'typography',
  fontFamily: 'font',
  fontWeight: 'text',
  shadow: 'shadow',
  border: 'border',
  strokeStyle: 'border',
  duration: 'motion',
  cubicBezier: 'motion',
  transition: 'motion',
};

const BY_SCOPE = new Map<string, Category>([
  ['CORNER_RADIUS', 'radius'],
  ['GAP', 'spacing'],
  ['STROKE_FLOAT', 'border'],
  ['FONT_SIZE', 'text'],
  ['LINE_HEIGHT', 'text'],
  ['LETTER_SPACING', 'text'],
]);

/** A top group that is a format's own section is taken at its word. */
const BY_SECTION = new Map<string, Category>([
  ['spacing', 'spacing'],
  ['rounded', 'radius'],
  ['breakpoints', 'breakpoint'],
]);

/** The first that fits wins, so a border radius is no border and a font size no size. */
const BY_WORD: readonly [Category, RegExp][] = [
  ['radius', /\b(radius|radii|rounded|corners?)\b/],
  ['other', /\b(opacity|alpha|ratio|columns|count|blur|shadows?)\b/],
  ['depth', /\bz (index|indices)\b/],
  ['breakpoint', /\b(breakpoints?|screens)\b/],
  ['text', /\b(font|typography|line height|letter|leading|tracking)\b/],
  ['spacing', /\b(spaces?|spacings?|gaps?|paddings?|margins?|inset|gutter)\b/],
  ['text', /\btext\b/],
  ['border', /\b(borders?|strokes?|outline)\b/],
  ['spacing', /\b(sizes?|sizing|widths?|heights?)\b/],
];

function measureCategory({ segments, figma, type }: Token): Category {
  const [scope = '', other] = figma?.scopes ?? [];
  const words = segments.map(wordsOf).join(' ');
  const named = BY_WORD.find(([, pattern]) => pattern.test(words))?.[0];
  // A number is only a length if something says so.
  if (type === 'number' && named === 'other') return named;
  return (
    BY_SECTION.get(segments[0] ?? '') ??
    (other === undefined ? BY_SCOPE.get(scope) : undefined) ??
    (segments[0] === 'borders' && named !== 'radius' ? 'border' : named) ??
    'other'
  );
}

export function categoryOf(token: Token): Category {
  const isMeasure = token.type === 'dimension' || token.type === 'number';
  return isMeasure ? measureCategory(token) : (BY_TYPE[token.type] ?? 'other');
}

export function isComponentToken({ segments }: Token): boolean {
  return segments.length > 2 && /^(components?|comp)$/i.test(segments[0] ?? '');
}
