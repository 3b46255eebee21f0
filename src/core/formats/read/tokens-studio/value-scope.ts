import type { TokenValue } from '../../../model/tokens/token-value';
import type { TreeNode } from '../../parse/tree';
import type { ValueContext } from '../../values/value-context';
import type { Operand } from './functions';
import type { StudioType } from './type-names';

/** What the readers of values need, under one choice of modes. */
export interface ValueScope extends ValueContext {
  read(type: StudioType, node: TreeNode): TokenValue;
  /** The value behind any aliases. Throws a `ValueFault` if there is none. */
  resolve(value: TokenValue, from: TreeNode): TokenValue;
  /** The same, or undefined. */
  peek(value: TokenValue, from: TreeNode): TokenValue | undefined;
  compute(node: TreeNode): Operand;
  isOpacity(path: string): boolean;
}
