import { spaceOf } from '../../figma/color/to-document-color';
import { scaled } from '../../model/data/decimals';
import {
  isAlias,
  isComposed,
  isEasing,
  isRgba,
  shortestFloat,
  type Rgba,
  type VariableAlias,
  type VariableValue,
} from '../../figma/file/variable-value';
import type { Easing } from '../../model/tokens/easing';
import {
  firstRealFamily,
  pixelsPer,
  type Conversion,
} from '../desired/literal-value';
import type { SimpleType } from '../../model/tokens/token-set';
import type {
  AliasValue,
  ColorValue,
  CubicBezierValue,
  FontFamilyValue,
  TokenValue,
} from '../../model/tokens/token-value';

export interface LiteralOptions extends Conversion {
  /** The numbers are the ledger's, and so have no float32 noise to drop. */
  exact: boolean;
  /** How the token was last written, for its unit or font stack. */
  like?: TokenValue;
}

/** What stands in for a spring or a hold, which no curve can express. */
const NEUTRAL_CURVE = { x1: 0.25, y1: 0.1, x2: 0.25, y2: 1 };
const LINEAR_CURVE = { x1: 0, y1: 0, x2: 1, y2: 1 };

function tokenColor(
  { r, g, b, a = 1 }: Rgba,
  { colorProfile, exact }: Pick<LiteralOptions, 'colorProfile' | 'exact'>,
): ColorValue {
  const clean = exact ? Number : shortestFloat;
  return {
    kind: 'color',
    colorSpace: spaceOf(colorProfile),
    components: [clean(r), clean(g), clean(b)],
    alpha: clean(a),
  };
}

function tokenCurve(
  easing: Easing,
  clean: (n: number) => number,
): CubicBezierValue {
  const { type, easingFunctionCubicBezier, easingFunctionSpring } = easing;
  const approximation = type === 'LINEAR' ? LINEAR_CURVE : NEUTRAL_CURVE;
  const { x1, y1, x2, y2 } = easingFunctionCubicBezier ?? approximation;
  const curve: CubicBezierValue = {
    kind: 'cubicBezier',
    value: [clean(x1), clean(y1), clean(x2), clean(y2)],
  };
  if (type === 'CUSTOM_CUBIC_BEZIER') return curve;
  if (type !== 'CUSTOM_SPRING') return { ...curve, easing: { type } };
  const bounce = clean(easingFunctionSpring?.bounce ?? 0);
  return { ...curve, easing: { type, easingFunctionSpring: { bounce } } };
}

/** A changed family takes the old one's place in its stack. */
function tokenFamily(
  family: string,
  like: TokenValue | undefined,
): FontFamilyValue {
  if (like?.kind !== 'fontFamily' || !Array.isArray(like.value)) {
    return { kind: 'fontFamily', value: family };
  }
  const old = firstRealFamily(like.value);
  const stack = like.value.map((name) => (name === old ? family : name));
  const value =
    firstRealFamily(stack) === family ? [...new Set(stack)] : family;
  return { kind: 'fontFamily', value };
}

/** A variable's literal as a token of the type holds it. */
function tokenLiteral(
  value: VariableValue,
  type: SimpleType,
  options: LiteralOptions,
): TokenValue {
  const { exact, like, percent, remBase } = options;
  const clean = exact ? Number : shortestFloat;
  if (isRgba(value)) return tokenColor(value, options);
  if (isEasing(value)) return tokenCurve(value, clean);
  if (typeof value === 'boolean') return { kind: 'boolean', value };
  if (typeof value === 'string') {
    return type === 'fontFamily'
      ? tokenFamily(value, like)
      : { kind: 'string', value };
  }
  if (typeof value !== 'number') return { kind: 'unreadable' };

  const number = clean(value);
  switch (type) {
    case 'dimension': {
      const unit = like?.kind === 'dimension' ? like.unit : 'px';
      const pixels = pixelsPer(unit, remBase);
      if (!pixels) return { kind: type, value: number, unit: 'px' };
      return { kind: type, value: scaled(number, 1 / pixels), unit };
    }
    case 'duration': {
      const unit = like?.kind === 'duration' ? like.unit : 'ms';
      return {
        kind: type,
        value: scaled(number, unit === 'ms' ? 1000 : 1),
        unit,
      };
    }
    case 'fontWeight':
      return { kind: type, value: number };
    default:
      return { kind: 'number', value: scaled(number, percent ? 0.01 : 1) };
  }
}

/** A variable's value as a token of the type holds it. `pathOf` names an alias's target. */
export function tokenValue(
  value: VariableValue,
  type: SimpleType,
  options: LiteralOptions,
  pathOf: (id: string) => string,
): TokenValue {
  const alias = ({ id }: VariableAlias): AliasValue => ({
    kind: 'alias',
    path: pathOf(id),
  });
  if (isAlias(value)) return alias(value);
  if (!isComposed(value)) return tokenLiteral(value, type, options);
  const { color, opacity } = value;
  return {
    kind: 'composed',
    color: isAlias(color) ? alias(color) : tokenColor(color, options),
    opacity: isAlias(opacity)
      ? alias(opacity)
      : { kind: 'number', value: scaled(shortestFloat(opacity), 0.01) },
  };
}
