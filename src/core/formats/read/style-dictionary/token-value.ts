import { namesMode } from '../../modes/mode-words';
import {
  childOf,
  scalarAt,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import { isFraction, modifiedAlpha } from '../../assemble/modify-list';
import { givenValue, withModes, type GivenValue } from '../untyped/value-modes';
import type { FoundToken } from './find-tokens';
import { settleReferences } from './references';
import { setsOf } from './sets';

/** What reading one token needs to know of the others. */
export interface Dictionary {
  roots: readonly TreeNode[];
  /** Whether the values of several tokens have this object's keys. */
  isCommon: (node: TreeNode) => boolean;
}

const SHADOW_KEYS = new Map([
  ['x', 'offsetX'],
  ['y', 'offsetY'],
]);

/** Design tools write a shadow with `x`, `y` and a `type`. */
function withShadowKeys(node: TreeNode): TreeNode {
  if (node.kind === 'array')
    return { ...node, items: node.items.map(withShadowKeys) };
  if (
    node.kind !== 'object' ||
    !['x', 'y', 'color'].every((key) => node.members.has(key))
  )
    return node;
  const members = new Map(
    Array.from(node.members, ([key, part]) => [
      SHADOW_KEYS.get(key) ?? key,
      part,
    ]),
  );
  const type = members.get('type');
  if (type && /^(drop|inner)[ _-]?shadow$/i.test(stringOf(type) ?? '')) {
    members.delete('type');
    if (/^inner/i.test(stringOf(type) ?? ''))
      members.set('inset', scalarAt(type, true));
  }
  return { ...node, members };
}

/** The mode that a key such as `darkValue` gives the value for. */
export function modeOfKey(key: string): string | undefined {
  const mode = /^(.+?)(Value|[_-]value)$/.exec(key)?.[1];
  return mode && (namesMode(mode) || mode === 'hc') ? mode : undefined;
}

/** The opacity that a token gives its colour: as `alpha`, or as all that its `modify` does. */
export function alphaOf(node: ObjectNode): TreeNode | undefined {
  const alpha = childOf(node, 'alpha');
  return modifiedAlpha(node) ?? (isFraction(alpha) ? alpha : undefined);
}

export function tokenValue(
  { node, value }: FoundToken,
  { roots, isCommon }: Dictionary,
): GivenValue {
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
    const modes = new Map<string, GivenValue>();
    for (const [key, member] of node.members) {
      const mode = modeOfKey(key);
      if (mode) modes.set(mode, read(member));
    }
    if (modes.size === 0) return undefined;
    const usual = modes.has('light') ? 'default' : 'light';
    return withModes(new Map([[usual, read(value)], ...modes]), true);
  }

  return inSets(node) ?? besideValue() ?? read(value);
}
