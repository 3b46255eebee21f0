import type { TokenType } from '../../model/tokens/token-set';

export type ReadableType = Exclude<TokenType, 'unknown'>;

/** What a part holds: a token type, or something that only parts can be. */
export type PartType = ReadableType | 'lineHeight' | 'dashArray' | 'lineCap';

/** How a value is read. Tokens Studio has a few ways more. */
export type ValueType = PartType | 'opacity' | 'letterSpacing';

/** The type of a token that is read so, where its value cannot show one. */
export function tokenTypeOf(type: ValueType): ReadableType | undefined {
  if (type === 'opacity' || type === 'lineHeight') return 'number';
  if (type === 'letterSpacing') return 'dimension';
  return type === 'dashArray' || type === 'lineCap' ? undefined : type;
}

export interface Shape {
  name: string;
  parts: Record<string, PartType>;
  optional?: readonly string[];
}

export const SHAPES = {
  strokeStyle: {
    name: 'stroke style',
    parts: { dashArray: 'dashArray', lineCap: 'lineCap' },
  },
  border: {
    name: 'border',
    parts: { color: 'color', width: 'dimension', style: 'strokeStyle' },
  },
  transition: {
    name: 'transition',
    parts: {
      duration: 'duration',
      delay: 'duration',
      timingFunction: 'cubicBezier',
    },
  },
  shadow: {
    name: 'shadow',
    parts: {
      color: 'color',
      offsetX: 'dimension',
      offsetY: 'dimension',
      blur: 'dimension',
      spread: 'dimension',
      inset: 'boolean',
    },
    optional: ['inset'],
  },
  gradient: {
    name: 'gradient stop',
    parts: { color: 'color', position: 'number' },
  },
  typography: {
    name: 'typography',
    parts: {
      fontFamily: 'fontFamily',
      fontSize: 'dimension',
      fontWeight: 'fontWeight',
      letterSpacing: 'dimension',
      lineHeight: 'lineHeight',
    },
  },
} satisfies Partial<Record<ReadableType, Shape>>;
