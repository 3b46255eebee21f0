import type { TokenValue } from '../../../model/tokens/token-value';
import { scalarAt, stringOf, type TreeNode } from '../../parse/tree';
import { isGradientText } from '../../values/gradient';
import { parseValue } from '../../values/parse-value';
import { readColor } from './color-values';
import { readBorder, readShadow, readTextStyle } from './composite-values';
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
      return readTextStyle(node, scope);
    case 'gradient':
      return isGradientText(node)
        ? readColor(node, scope)
        : parseValue(type, node, scope);
    case 'other':
      return readOther(node, scope);
    case 'string':
    case 'boolean':
    case 'cubicBezier':
    case 'strokeStyle':
    case 'transition':
      return parseValue(type, node, scope);
  }
}
