import { purposeOfScopes, type Purpose } from '../../../model/tokens/purposes';
import type { Token, TokenType } from '../../../model/tokens/token-set';
import { hyphenated } from './identifiers';

export interface Namespace {
  /** The start of a theme variable's name in Tailwind 4. */
  v4: string;
  /** The key of `theme.extend` in Tailwind 3. */
  v3: string;
  types: readonly TokenType[];
  /** Words that put a token here, and that its utility need not repeat. Class names in users' code depend on them. */
  words: RegExp;
  /** Whether every token of these types that fits nothing earlier belongs here. */
  takesRest?: true;
  /** A token whose Figma scope means this is also put here. */
  purpose?: Purpose;
}

function words(pattern: string): RegExp {
  return new RegExp(`(?:^|-)(?:${pattern})(?=-|$)`);
}

const LENGTH: TokenType[] = ['dimension'];
const ANY_NUMBER: TokenType[] = ['dimension', 'number'];

/** The first that fits a token is its own. */
const NAMESPACES: readonly Namespace[] = [
  {
    v4: 'color',
    v3: 'colors',
    types: ['color'],
    words: /^colou?rs?(?=-)/,
    takesRest: true,
  },
  {
    v4: 'font',
    v3: 'fontFamily',
    types: ['fontFamily'],
    words: words('(font-)?famil(y|ies)|fonts?(-stack)?'),
    takesRest: true,
  },
  {
    v4: 'font-weight',
    v3: 'fontWeight',
    types: ['fontWeight'],
    words: words('(font-)?weights?'),
    takesRest: true,
  },
  {
    v4: 'font-weight',
    v3: 'fontWeight',
    types: ['number'],
    words: words('(font-)?weights?'),
    purpose: 'fontWeight',
  },
  {
    v4: 'text',
    v3: 'fontSize',
    types: ['typography'],
    words: /^(typography|text|type|font)(?=-)/,
    takesRest: true,
  },
  {
    v4: 'shadow',
    v3: 'boxShadow',
    types: ['shadow'],
    words: words('(box-)?shadows?'),
    takesRest: true,
  },
  {
    v4: 'ease',
    v3: 'transitionTimingFunction',
    types: ['cubicBezier'],
    words: /^(ease|easings?)(?=-)/,
    takesRest: true,
  },
  {
    v4: 'transition-duration',
    v3: 'transitionDuration',
    types: ['duration'],
    words: words('durations?'),
    takesRest: true,
  },
  {
    v4: 'leading',
    v3: 'lineHeight',
    types: ANY_NUMBER,
    words: words('line-?heights?|leading'),
    purpose: 'lineHeight',
  },
  {
    v4: 'tracking',
    v3: 'letterSpacing',
    types: LENGTH,
    words: words('letter-?spacings?|tracking'),
    purpose: 'letterSpacing',
  },
  {
    v4: 'radius',
    v3: 'borderRadius',
    types: LENGTH,
    words: words('(border-|corner-)?radi(us|i)|rounded'),
    purpose: 'radius',
  },
  {
    v4: 'border-width',
    v3: 'borderWidth',
    types: LENGTH,
    words: words('(border|stroke)(-widths?)?'),
    purpose: 'borderWidth',
  },
  { v4: 'blur', v3: 'blur', types: LENGTH, words: words('blur') },
  {
    v4: 'breakpoint',
    v3: 'screens',
    types: LENGTH,
    words: words('breakpoints?|screens?'),
  },
  {
    v4: 'text',
    v3: 'fontSize',
    types: LENGTH,
    words: words('(font|text)-?sizes?|^text|^font|^typography'),
    purpose: 'fontSize',
  },
  {
    v4: 'spacing',
    v3: 'spacing',
    types: LENGTH,
    words: words('spac(e|es|ing)'),
    takesRest: true,
  },
  {
    v4: 'opacity',
    v3: 'opacity',
    types: ['number'],
    words: words('opacity'),
    purpose: 'opacity',
  },
  { v4: 'z-index', v3: 'zIndex', types: ['number'], words: words('z-?index') },
];

/** The token's name in the letters that Tailwind finds in a class attribute. */
export function fullKey(token: Token): string {
  return hyphenated(token)
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[^\w\u00a0-\uffff]+/g, '-')
    .replace(/^-|-$/g, '');
}

export function namespaceOf(token: Token): Namespace | undefined {
  const scoped = purposeOfScopes(token.figma?.scopes);
  const key = fullKey(token);
  return NAMESPACES.find(
    (namespace) =>
      namespace.types.includes(token.type) &&
      (namespace.takesRest ||
        namespace.words.test(key) ||
        (scoped !== undefined && scoped === namespace.purpose)),
  );
}

/** What follows the utility's name: `color.red.500` gives the `red-500` of `bg-red-500`. */
export function shortKey(token: Token, namespace: Namespace): string {
  const key = fullKey(token);
  return key.replace(namespace.words, '').replace(/^-/, '') || key;
}
