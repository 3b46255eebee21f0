import {
  purposeOfScopes,
  purposesNamedIn,
  type Purpose,
} from '../../../model/tokens/purposes';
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

/** The purposes for which a scope outweighs the name. */
const BY_SCOPE: Partial<Record<Purpose, Category>> = {
  radius: 'radius',
  spacing: 'spacing',
  borderWidth: 'border',
  fontSize: 'text',
  lineHeight: 'text',
  letterSpacing: 'text',
};

/** A top group that is a format's own section is taken at its word. */
const BY_SECTION = new Map<string, Category>([
  ['spacing', 'spacing'],
  ['rounded', 'radius'],
  ['breakpoints', 'breakpoint'],
]);

/** The first that fits wins, so a border radius is no border and a font size no size. */
const BY_NAME: readonly [Category, Purpose[]][] = [
  ['radius', ['radius']],
  ['other', ['opacity', 'ratio', 'blur', 'shadow']],
  ['depth', ['depth']],
  ['breakpoint', ['breakpoint']],
  ['text', ['typography', 'lineHeight', 'letterSpacing']],
  ['spacing', ['spacing']],
  ['text', ['text']],
  ['border', ['borderWidth']],
  ['spacing', ['size']],
];

function measureCategory({ path, segments, figma, type }: Token): Category {
  const scoped = purposeOfScopes(figma?.scopes);
  const purposes = purposesNamedIn(path);
  const named = BY_NAME.find(([, some]) =>
    some.some((purpose) => purposes.includes(purpose)),
  )?.[0];
  // A number is only a length if something says so.
  if (type === 'number' && named === 'other') return named;
  return (
    BY_SECTION.get(segments[0] ?? '') ??
    (scoped && BY_SCOPE[scoped]) ??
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
