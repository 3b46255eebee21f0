import type { Finding } from '../../../model/findings/finding';
import { parseCssColor } from '../../values/css-color';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import { setLeaf } from '../../output/json-text';
import { KEYWORD_PARTS } from '../code/style-parts';
import { categoryOf, isComponentToken } from './categories';
import { modesLeftOut, notWritten, someOf, tokensLeftOut } from './left-out';
import { keyParts, SECTION_NAMES, withoutCollisions } from './token-keys';
import { srgbText, TokenTexts, type TextStyle } from './token-texts';

export const DESIGN_MD = 'DESIGN.md';

export interface FrontMatterToken {
  token: Token;
  /** The section, and the keys under it. */
  keys: string[];
  id: string;
  literal: string | number | TextStyle;
}

const SECTIONS = ['colors', 'typography', 'rounded', 'spacing', 'components'];

/** The format's own limits on lengths, colours and references. */
const LENGTH = /^-?[\d.]+(px|r?em)$/;
const REFERABLE = /^(?!components\.)[\w.-]+$/;
const MAX_REFERENCE_DEPTH = 10;
const UNKNOWN_COLOR = /^color\(|none/;

const PROPERTIES = new Map([
  ['background', 'backgroundColor'],
  ['background-color', 'backgroundColor'],
  ['bg', 'backgroundColor'],
  ['text', 'textColor'],
  ['text-color', 'textColor'],
  ['foreground', 'textColor'],
  ['fg', 'textColor'],
  ['radius', 'rounded'],
  ['border-radius', 'rounded'],
]);
const WITH_STATE = /^(.+)-(hover|active|pressed|focus|disabled)$/;

/** A state is a component of its own: `button-hover`. */
function componentKeys(token: Token): string[] {
  const parts = keyParts(token, SECTION_NAMES.component);
  const last = parts.pop() ?? '';
  const [, stem = last, state] = WITH_STATE.exec(last) ?? [];
  const known = PROPERTIES.get(stem);
  const fits = known?.endsWith('Color') === (token.type === 'color');
  if (!known || !fits) return [parts.join('-') || last, last];
  return [[...parts, ...(state ? [state] : [])].join('-') || last, known];
}

function keysOf(token: Token): string[] | undefined {
  if (isComponentToken(token)) return ['components', ...componentKeys(token)];
  const under = (section: string, repeats: RegExp): string[] => [
    section,
    keyParts(token, repeats).join('-'),
  ];
  const isShorthand =
    token.type === 'string' && token.segments[0] === 'spacing';
  switch (isShorthand ? 'spacing' : categoryOf(token)) {
    case 'color':
      return under('colors', SECTION_NAMES.color);
    case 'typography':
      return under('typography', SECTION_NAMES.typography);
    case 'radius':
      return under('rounded', SECTION_NAMES.radius);
    case 'spacing':
      return under('spacing', SECTION_NAMES.spacing);
    default:
      return undefined;
  }
}

function styleOf(token: Token, texts: TokenTexts): TextStyle | undefined {
  const style = texts.style(token);
  for (const { key } of KEYWORD_PARTS) style.delete(key);
  for (const [name, part] of style) {
    if (typeof part === 'number') continue;
    if (name !== 'fontFamily' && !LENGTH.test(part)) return undefined;
    // The linter refuses a font called Tomato as a colour.
    if (parseCssColor(part)) style.set(name, `"${part}"`);
  }
  return style.size > 0 ? style : undefined;
}

function literalOf(
  token: Token,
  section: string | undefined,
  texts: TokenTexts,
): FrontMatterToken['literal'] | undefined {
  if (token.type === 'typography') return styleOf(token, texts);
  const [value, text] = [texts.value(token), texts.text(token)];
  // Braces have no escape: they would be taken for a reference.
  if (!text?.trim() || /[{}]/.test(text)) return undefined;
  if (value?.kind === 'color' && UNKNOWN_COLOR.test(text))
    return srgbText(value);
  if (section === 'colors' && value?.kind !== 'color') return undefined;
  if (section === 'rounded' && !LENGTH.test(text)) return undefined;
  return value?.kind === 'number' && text === String(value.value)
    ? value.value
    : text;
}

function convertedColors(
  all: readonly FrontMatterToken[],
  texts: TokenTexts,
): Finding[] {
  const paths = all
    .map(({ token }) => token)
    .filter(
      (token) =>
        token.type === 'color' && texts.text(token)?.startsWith('color('),
    )
    .map(({ path }) => path);
  if (paths.length === 0) return [];
  const message = `${DESIGN_MD} has no place for the colour space of ${someOf(paths)}, so sRGB is written.`;
  return [notWritten(message)];
}

function plainedStyles(
  all: readonly FrontMatterToken[],
  texts: TokenTexts,
): Finding[] {
  const paths = all
    .filter(({ token }) => {
      const style = texts.style(token);
      return KEYWORD_PARTS.some(({ key }) => style.has(key));
    })
    .map(({ token }) => token.path);
  if (paths.length === 0) return [];
  const message = `${DESIGN_MD} has no place for the slant, case or decoration of ${someOf(paths)}, so those are left out.`;
  return [notWritten(message)];
}

/** The token sections of the front matter, in the default modes. */
export function designMdTokens(set: TokenSet): {
  sections: Map<string, unknown>;
  entries: FrontMatterToken[];
  findings: Finding[];
} {
  const texts = new TokenTexts(set);
  const placed = [...set.tokens.values()].flatMap(
    (token): FrontMatterToken[] => {
      const keys = keysOf(token);
      const literal = keys && literalOf(token, keys[0], texts);
      if (!keys || literal === undefined) return [];
      return [{ token, keys, id: keys.join('.'), literal }];
    },
  );
  const { entries, findings } = withoutCollisions(placed, DESIGN_MD);
  const byToken = new Map(entries.map((entry) => [entry.token, entry]));

  function written({ token, keys, literal }: FrontMatterToken): unknown {
    const targets = texts.targets(token);
    // A text style is always a map; only a component can refer to one.
    if (keys[0] === 'typography' || targets.length > MAX_REFERENCE_DEPTH)
      return literal;
    const id = targets
      .map((target) => byToken.get(target)?.id ?? '')
      .find((key) => REFERABLE.test(key));
    return id ? `{${id}}` : literal;
  }

  const sections = new Map<string, unknown>();
  for (const section of SECTIONS) {
    for (const entry of entries.filter(({ keys }) => keys[0] === section))
      setLeaf(sections, entry.keys, written(entry));
  }
  findings.push(
    ...tokensLeftOut(set, placed, DESIGN_MD),
    ...modesLeftOut(set, entries, DESIGN_MD),
    ...convertedColors(entries, texts),
    ...plainedStyles(entries, texts),
  );
  return { sections, entries, findings };
}
