import { scaled } from '../../model/data/decimals';
import type { FileIndex } from '../../figma/ledger/file-index';
import { styleValue, type StyleType } from '../../figma/file/style-value';
import { resolveValue } from '../../figma/file/value-graph';
import {
  aliasTo,
  isAlias,
  type VariableValue,
} from '../../figma/file/variable-value';
import {
  isBindable,
  isFixedPart,
  type Parts,
} from '../../figma/styles/composite-parts';
import { nativeStyle, type StylePart } from '../../figma/styles/native-style';
import type { TokenResolver } from '../../model/tokens/resolve-token';
import type { Finding } from '../../model/findings/finding';
import { isSlanted } from '../../model/tokens/face-name';
import { tokenFinding } from '../../model/tokens/token-finding';
import {
  definitionsIn,
  UNNAMED_MODE,
  type Token,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { valueText } from '../../model/tokens/value-text';
import type { DesiredVariable } from './layout';
import { Refusal, variableValue, type ValueContext } from './variable-values';

export interface StyleContext {
  file: FileIndex;
  resolver: TokenResolver;
  /** By path. */
  parts: ReadonlyMap<string, Parts>;
  /** The name of the layout's collection for a kind of style. */
  homeOf(type: StyleType): string;
}

/** Figma binds a line height or letter spacing as pixels, so a relative one stays a percentage. */
function percentOf(
  key: string,
  value: TokenValue | undefined,
): number | undefined {
  if (key !== 'lineHeight' && key !== 'letterSpacing') return undefined;
  if (value?.kind === 'number')
    return key === 'lineHeight' ? scaled(value.value, 100) : undefined;
  if (value?.kind !== 'dimension') return undefined;
  if (value.unit === 'em') return scaled(value.value, 100);
  return value.unit === '%' ? value.value : undefined;
}

function typeOfPart(key: string): 'COLOR' | 'STRING' | 'BOOLEAN' | 'FLOAT' {
  if (key.endsWith('color')) return 'COLOR';
  if (key.endsWith('inset')) return 'BOOLEAN';
  return key === 'fontFamily' ? 'STRING' : 'FLOAT';
}

function stylePart(
  token: Token,
  key: string,
  part: TokenValue,
  context: ValueContext,
): StylePart {
  if (isFixedPart(key)) return { value: valueText(part) ?? '' };
  const { file, resolver } = context.styles;
  const source = definitionsIn(token.values)[0]?.source;
  const convert = (value: TokenValue): VariableValue =>
    variableValue(
      token,
      { kind: 'definition', value, source },
      typeOfPart(key),
      context,
    ).value;

  const resolved = resolver.resolve(part, new Map());
  const percent = percentOf(key, resolved);
  if (percent !== undefined) return { value: percent, percent: true };
  const given = convert(
    part.kind === 'alias' && isBindable(key) ? part : (resolved ?? part),
  );
  if (!isAlias(given)) return { value: given };
  // What the tokens cannot resolve is a variable of the file, or will be reported as broken.
  const value = resolved
    ? convert(resolved)
    : resolveValue(file, aliasTo(given.id), {});
  if (value !== undefined) return { value, alias: given };
  const message = `${token.path} is left out, because its ${key} refers to something whose value is not known.`;
  throw new Refusal(
    tokenFinding(token, 'DEPENDS_ON_LEFT_OUT', 'info', message),
  );
}

const MAX_BLUR = 250;

/** A blur that is written is read back, but one that a variable gives is not. */
function boundBlurFindings(
  token: Token,
  parts: ReadonlyMap<string, StylePart>,
): Finding[] {
  const isClamped = [...parts].some(
    ([key, { alias, value }]) =>
      key.endsWith('.blur') && alias && Number(value) > MAX_BLUR,
  );
  if (!isClamped) return [];
  const message = `The blur of ${token.path} comes from a variable that is over ${MAX_BLUR}. Figma shows no more than ${MAX_BLUR}.`;
  return [tokenFinding(token, 'VALUE_ADJUSTED', 'warning', message)];
}

/** Gives a composite token's variable the value of its style. Throws a `Refusal`. */
export function fillStyle(
  variable: DesiredVariable,
  type: StyleType,
  parts: Parts,
  context: ValueContext,
): void {
  const { token } = variable;
  const converted = new Map(
    Array.from(parts, ([key, part]) => [
      key,
      stylePart(token, key, part, context),
    ]),
  );
  const built = nativeStyle(type, converted, context.styles.file.fonts);
  if ('missingFont' in built) {
    const message = `The style for ${token.path} needs the font ${built.missingFont}, which is not installed. Install it and push again.`;
    throw new Refusal(
      tokenFinding(token, 'FONT_NOT_INSTALLED', 'warning', message),
    );
  }
  if ('missingPart' in built) {
    const message = `${token.path} cannot be a style, because it has no ${built.missingPart}.`;
    throw new Refusal(
      tokenFinding(token, 'NO_FIGMA_VALUE', 'warning', message),
    );
  }
  context.findings.push(...boundBlurFindings(token, converted));
  const face = built.native.fontName;
  if (face && parts.has('fontStyle') && !isSlanted(face.style)) {
    const message = `${token.path} is italic, but no italic face of ${face.family} is installed, so its style is upright. Install one and push again.`;
    context.findings.push(
      tokenFinding(token, 'FONT_NOT_INSTALLED', 'warning', message),
    );
  }
  variable.values.set(UNNAMED_MODE, styleValue(built.native));
  const [first] = definitionsIn(token.values);
  if (first) variable.written.set(UNNAMED_MODE, { value: first.value });
}
