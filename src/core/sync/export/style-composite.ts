import { scaled } from '../../model/data/decimals';
import { asCorner, LEFT_TO_RIGHT } from '../../figma/file/gradient-transform';
import { isLinear } from '../../figma/file/style-value';
import {
  sameStylePart,
  shortestFloat,
  type StyleValue,
  type VariableValue,
} from '../../figma/file/variable-value';
import {
  isFixedPart,
  joinParts,
  splitParts,
  type Parts,
} from '../../figma/styles/composite-parts';
import { weightOfStyle } from '../../figma/styles/font-faces';
import { aspectsOf, STYLE_DETAILS } from '../../figma/styles/style-aspects';
import type { SimpleType, TokenType } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';

/** A part's value as a token of the type holds it. `like` is how it was last written. */
export type ConvertPart = (
  value: VariableValue,
  type: SimpleType,
  like?: TokenValue,
) => TokenValue;

/** The type of a style's token; undefined if it holds something that no token can. */
export function styleTokenType(
  type: string,
  { parts }: StyleValue,
): TokenType | undefined {
  const keys = Object.keys(parts);
  if (keys.length === 0 || keys.some((key) => key.endsWith('.other')))
    return undefined;
  if (type === 'TEXT_STYLE') return 'typography';
  if (type === 'EFFECT_STYLE') return 'shadow';
  return '1.solid' in parts ? 'color' : 'gradient';
}

/** The type that a token must have to be a part. */
export function typeOfPart(key: string): SimpleType {
  const name = key.slice(key.indexOf('.') + 1);
  if (name === 'fontFamily' || name === 'fontWeight') return name;
  if (name === 'color' || name === 'solid') return 'color';
  if (name === 'inset') return 'boolean';
  return name === 'position' ? 'number' : 'dimension';
}

function typographyParts(
  { parts, native }: StyleValue,
  written: Parts,
  convert: ConvertPart,
): Parts {
  const part = (key: string, value: VariableValue): [string, TokenValue] => [
    key,
    convert(value, typeOfPart(key), written.get(key)),
  ];
  const ratio = (key: string): number | undefined => {
    const percent = parts[`${key}%`];
    return typeof percent === 'number'
      ? scaled(shortestFloat(percent), 0.01)
      : undefined;
  };
  const spacing = ratio('letterSpacing');
  const lineHeight = ratio('lineHeight');
  const found: Parts = new Map([
    part('fontFamily', parts.fontFamily ?? ''),
    part('fontSize', parts.fontSize ?? 0),
    part(
      'fontWeight',
      parts.fontWeight ??
        weightOfStyle(native?.fontName?.style ?? String(parts.fontStyle)),
    ),
    spacing === undefined
      ? part('letterSpacing', parts.letterSpacing ?? 0)
      : ['letterSpacing', { kind: 'dimension', value: spacing, unit: 'em' }],
  ]);
  // An automatic line height is no part.
  if (parts.lineHeight !== undefined)
    found.set(...part('lineHeight', parts.lineHeight));
  else if (lineHeight !== undefined)
    found.set('lineHeight', { kind: 'number', value: lineHeight });
  return found;
}

/** The slant, case, decoration and direction: as written, unless Figma's have changed. */
function detailParts(
  style: StyleValue,
  type: TokenType,
  base: StyleValue | undefined,
  written: Parts,
): Parts {
  const [now, was] = [aspectsOf(style), base && aspectsOf(base)];
  const parts: Parts = new Map(
    [...written].filter(([key]) => isFixedPart(key)),
  );
  for (const detail of STYLE_DETAILS) {
    const isSame = was !== undefined && was[detail] === now[detail];
    if (isSame && (written.size > 0 || now[detail] === undefined)) continue;
    let value = now[detail];
    if (detail === 'direction') {
      if (type !== 'gradient' || !isLinear(style)) continue;
      value = asCorner(String(value ?? LEFT_TO_RIGHT));
    }
    const key = detail === 'slant' ? 'fontStyle' : detail;
    if (typeof value === 'string') parts.set(key, { kind: 'string', value });
    else parts.delete(key);
  }
  return parts;
}

export interface StyleHistory {
  /** The style as it was last synced, and the token that gave it. */
  base?: StyleValue;
  written?: TokenValue;
  /** Whether every token that a part refers to is in the export. */
  resolves(part: TokenValue): boolean;
}

/** A style as a composite. A part that Figma has not changed stays as it was written, if it still resolves. */
export function styleComposite(
  style: StyleValue,
  type: TokenType,
  history: StyleHistory,
  convert: ConvertPart,
): TokenValue {
  const solid = style.parts['1.solid'];
  if (solid !== undefined) return convert(solid, 'color');
  const written: Parts =
    (history.written && splitParts(type, history.written, () => undefined)) ??
    new Map();
  const parts: Parts =
    type === 'typography'
      ? typographyParts(style, written, convert)
      : new Map(
          Object.entries(style.parts)
            .filter(([key]) => !isFixedPart(key))
            .map(([key, value]) => [
              key,
              convert(value, typeOfPart(key), written.get(key)),
            ]),
        );

  const [now, was] = [style, history.base].map(
    (version) => version && aspectsOf(version).body.parts,
  );
  const isSame = (key: string): boolean =>
    sameStylePart(was?.[key], now?.[key]);
  for (const [key, value] of parts) {
    const keys = [
      key,
      `${key}%`,
      ...(key === 'fontWeight' ? ['fontStyle'] : []),
    ];
    if (
      !history.base ||
      written.size === 0 ||
      value.kind === 'alias' ||
      !keys.every(isSame)
    )
      continue;
    const asWritten = written.get(key);
    if (asWritten && history.resolves(asWritten)) parts.set(key, asWritten);
    else if (!asWritten && type === 'typography') parts.delete(key);
  }
  if (type === 'shadow') {
    // An explicit `inset: false` leaves no trace in Figma.
    for (const [key, value] of written) {
      if (
        value.kind === 'boolean' &&
        !value.value &&
        !parts.has(key) &&
        parts.has(key.replace('inset', 'color'))
      )
        parts.set(key, value);
    }
  }
  const details = detailParts(style, type, history.base, written);
  return joinParts(type, new Map([...parts, ...details]));
}
