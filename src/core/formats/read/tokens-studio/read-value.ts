import type { TokenValue } from '../../../model/tokens/token-value';
import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { parseValue } from '../../values/parse-value';
import { readColor } from './color-values';
import { readBorder, readShadow, readTypography } from './composite-values';
import { readMeasure, readOther, readWeight } from './simple-values';
import type { StudioType } from './type-names';
import type { ValueScope } from './value-scope';

/** Reads a value that is no plain reference. Throws a `ValueFault`. */
export function readValue(
  type: StudioType,
  node: TreeNode,
  scope: ValueScope,
): TokenValue {
  switch (type) {
    case 'color':
      return readColor(node, scope);
    case 'dimension':
    case 'duration':
    case 'number':
    case 'opacity':
    case 'lineHeight':
    case 'letterSpacing':
      return readMeasure(type, node, scope);
    case 'fontWeight':
      return readWeight(node, scope);
    case 'fontFamily': {
      // A stack pasted from CSS often keeps its semicolon.
      const stack = stringOf(node)?.replace(/;\s*$/, '');
      return parseValue(type, stack ? scalarAt(node, stack) : node, scope);
    }
    case 'border':
      return readBorder(node, scope);
    case 'shadow':
      return readShadow(node, scope);
    case 'typography':
      return readTypography(node, scope);
    case 'other':
      return readOther(node, scope);
    case 'string':
    case 'boolean':
    case 'cubicBezier':
    case 'strokeStyle':
    case 'transition':
    case 'gradient':
      return parseValue(type, node, scope);
  }
}
