import type { Finding } from '../../../model/findings/finding';
import { sameData } from '../../../model/data/same-data';
import { collectionsBehind } from '../../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import { tooManyCombinations } from '../../output/too-many-combinations';

/** A value's text, or a choice by a collection's mode. The default mode comes first. */
export type ModeTree =
  string | { collection: string; branches: [mode: string, tree: ModeTree][] };

/** A token's resolved values, split only by the collections that change them. Undefined, with a finding, if there are too many. */
export function modeTree(
  token: Token,
  set: TokenSet,
  spell: (value: TokenValue | undefined) => string,
  findings: Finding[],
): ModeTree | undefined {
  const resolver = new TokenResolver(set);
  const collections = collectionsBehind([token], set);
  const refusal = tooManyCombinations(token, collections);
  if (refusal) {
    findings.push(refusal);
    return undefined;
  }
  function grow(depth: number, modes: Modes): ModeTree {
    const collection = collections[depth];
    if (!collection) return spell(resolver.inCode(token, modes));
    const branches = collection.modes.map((mode): [string, ModeTree] => [
      mode,
      grow(depth + 1, new Map(modes).set(collection.name, mode)),
    ]);
    const first = branches[0]?.[1] ?? '';
    return branches.every(([, tree]) => sameData(tree, first))
      ? first
      : { collection: collection.name, branches };
  }
  return grow(0, new Map());
}

export function defaultOf(tree: ModeTree): string {
  return typeof tree === 'string'
    ? tree
    : defaultOf(tree.branches[0]?.[1] ?? '');
}
