import { rgbOf } from '../../../model/tokens/color-spaces';
import { withoutNoise } from '../../../model/data/decimals';
import { parseCssColor } from '../../values/css-color';
import { FONT_WEIGHTS } from '../../../model/tokens/font-weights';
import { TokenResolver, type Modes } from '../../../model/tokens/resolve-token';
import type {
  Token,
  TokenSet,
  TokenType,
} from '../../../model/tokens/token-set';
import type { ColorValue, TokenValue } from '../../../model/tokens/token-value';
import { valueText } from '../../../model/tokens/value-text';
import { colorMix, cssValue, type Dialect } from '../code/css-value';
import { shareText, signedText } from '../code/opacities';
import { cssTextParts } from '../code/css-text-parts';
import { KEYWORD_PARTS } from '../code/style-parts';
import { categoryOf, type Category } from './categories';

/** The parts of a text style by their CSS names, in camel case. Only weights and ratios are numbers. */
export type TextStyle = Map<string, string | number>;

const LENGTHS: readonly Category[] = [
  'spacing',
  'radius',
  'border',
  'breakpoint',
];

/** Hex, or `rgba()` where two digits would change the opacity. */
export function srgbText(color: ColorValue): string {
  const bytes = rgbOf(color).map((channel) =>
    Math.round(Math.min(Math.max(channel || 0, 0), 1) * 255),
  );
  const [r = 0, g = 0, b = 0] = bytes.map((byte) => byte / 255);
  const text = valueText({
    ...color,
    colorSpace: 'srgb',
    components: [r, g, b],
  });
  return text?.startsWith('#')
    ? text
    : `rgba(${bytes.join(', ')}, ${Number(color.alpha.toFixed(4))})`;
}

/** `color(srgb …)` is exact, but few tools that read these formats know it. */
export function familiarCss(
  value: TokenValue,
  type: TokenType,
  refer: (path: string) => string = (path) => path,
  dialect?: Dialect,
): string | undefined {
  return cssValue(value, type, refer, dialect)?.replace(
    /color\(srgb [^()]*\)/g,
    (text) => {
      const color = parseCssColor(text);
      return color ? srgbText(color) : text;
    },
  );
}

function literalText(value: TokenValue, type: TokenType): string | undefined {
  return value.kind === 'string' ? value.value : familiarCss(value, type);
}

function stylePart(
  name: string,
  part: TokenValue,
): string | number | undefined {
  if (part.kind === 'fontWeight') {
    const { value } = part;
    return typeof value === 'number' ? value : FONT_WEIGHTS.get(value);
  }
  if (part.kind === 'number') {
    const isLength = name === 'fontSize' || name === 'letterSpacing';
    return isLength ? `${part.value}px` : part.value;
  }
  if (part.kind === 'dimension' && part.unit === '%') {
    const ratio = withoutNoise(part.value / 100);
    return name === 'lineHeight' ? ratio : `${ratio}em`;
  }
  if (name !== 'fontFamily') return literalText(part, 'dimension');
  const font: TokenValue =
    part.kind === 'string' ? { ...part, kind: 'fontFamily' } : part;
  return literalText(font, 'fontFamily');
}

/** What tokens come to under some modes, as text. */
export class TokenTexts {
  private readonly resolver: TokenResolver;

  constructor(
    private readonly set: TokenSet,
    private readonly modes: Modes = new Map(),
  ) {
    this.resolver = new TokenResolver(set);
  }

  own(token: Token): TokenValue | undefined {
    return this.resolver.definition(token, this.modes)?.value;
  }

  value(token: Token): TokenValue | undefined {
    return this.resolver.inCode(token, this.modes);
  }

  /** The token's own value as CSS, with its references. */
  ownText(token: Token, refer: (path: string) => string): string | undefined {
    const own = this.own(token);
    const text =
      own &&
      familiarCss(own, token.type, refer, {
        composed: (value, color, opacity) =>
          colorMix(color, shareText(value.opacity, opacity, this.set)),
      });
    return own && text && signedText(token, own, text, this.set);
  }

  /** The tokens that an alias leads through, nearest first. */
  targets(token: Token): Token[] {
    const chain = new Set<Token>();
    let value = this.own(token);
    while (value?.kind === 'alias') {
      const target = this.set.tokens.get(value.path);
      if (!target || chain.has(target)) break;
      chain.add(target);
      value = this.own(target);
    }
    return [...chain];
  }

  /** The value as CSS, with no reference in it. */
  text(token: Token): string | undefined {
    const value = this.value(token);
    // Figma's lengths are bare numbers of pixels.
    if (value?.kind === 'number' && LENGTHS.includes(categoryOf(token)))
      return `${value.value}px`;
    return value && literalText(value, token.type);
  }

  style(token: Token): TextStyle {
    const value = this.value(token);
    const parts = value?.kind === 'composite' ? cssTextParts(value.parts) : {};
    const style: TextStyle = new Map();
    for (const name of STYLE_PARTS.keys()) {
      const text = parts[name] && stylePart(name, parts[name]);
      if (text !== undefined) style.set(name, text);
    }
    return style;
  }
}

/** Each part's CSS property. */
export const STYLE_PARTS: ReadonlyMap<string, string> = new Map([
  ['fontFamily', 'font-family'],
  ['fontSize', 'font-size'],
  ['fontWeight', 'font-weight'],
  ['lineHeight', 'line-height'],
  ['letterSpacing', 'letter-spacing'],
  ...KEYWORD_PARTS.map(({ key, property }) => [key, property] as const),
]);
