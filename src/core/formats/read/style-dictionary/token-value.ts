import {
  takeValuesBeside,
  valuesBeside,
  withOwnMode,
  type ValueBeside,
} from '../../assemble/modes-beside';
import { childOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import { isFraction, modifiedAlpha } from '../../assemble/modify-list';
import type { ReadableType } from '../../values/composite-parts';
import { withShadowKeys } from '../../values/shadow-keys';
import { givenValue, withModes, type GivenValue } from '../untyped/value-modes';
import type { FoundToken } from './find-tokens';
import { settleReferences } from './references';
import { setsOf } from './sets';

/** What reading one token needs to know of the others. */
export interface Dictionary {
  roots: readonly TreeNode[];
  /** Whether the values of several tokens have this object's keys. */
  isCommon: (node: TreeNode) => boolean;
  /** Types that only say what a token is for. */
  categories: ReadonlySet<ReadableType>;
}

/** The values for other modes: beside the token's own, or in its attributes or extensions. */
export function otherValues({ node, value }: FoundToken): ValueBeside[] {
  const beside = valuesBeside(node, value);
  if (beside.length > 0) return beside;
  return ['attributes', 'extensions'].flatMap((key) => {
    const member = node.members.get(key);
    if (member?.kind !== 'object') return [];
    const found = takeValuesBeside(new Map(member.members), value);
    return found.map((one) => ({ ...one, member }));
  });
}

/** The opacity that a token gives its colour: as `alpha`, or as all that its `modify` does. */
export function alphaOf(node: ObjectNode): TreeNode | undefined {
  const alpha = childOf(node, 'alpha');
  return modifiedAlpha(node) ?? (isFraction(alpha) ? alpha : undefined);
}

export function tokenValue(
  found: FoundToken,
  { roots, isCommon }: Dictionary,
): GivenValue {
  const { node, value } = found;
  const alpha = alphaOf(node);
  function settled(given: GivenValue): GivenValue {
    const { modes } = given;
    return {
      ...given,
      value: withShadowKeys(given.value),
      alpha: given.alpha ?? alpha,
      modes:
        modes &&
        new Map(Array.from(modes, ([mode, inner]) => [mode, settled(inner)])),
    };
  }
  const read = (written: TreeNode): GivenValue =>
    settled(givenValue(settleReferences(written, roots), isCommon));

  function inSets(holder: TreeNode): GivenValue | undefined {
    const sets = [...(setsOf(holder)?.members ?? [])];
    return withModes(
      new Map(
        sets.map(([mode, set]) => [
          mode,
          inSets(set) ?? read(childOf(set, 'value') ?? set),
        ]),
      ),
    );
  }

  function besideValue(): GivenValue | undefined {
    const others = otherValues(found);
    if (others.length === 0) return undefined;
    const modes = [...withOwnMode(value, others)];
    return withModes(
      new Map(modes.map(([mode, given]) => [mode, read(given)])),
      true,
    );
  }

  return inSets(node) ?? besideValue() ?? read(value);
}
