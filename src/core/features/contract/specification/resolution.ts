import type {
  Declaration,
  ModeChoice,
} from '../../../formats/assemble/declaration';
import type { MergedSources } from '../../../formats/assemble/merged-sources';
import { childOf, stringOf, type TreeNode } from '../../../formats/parse/tree';
import { excerptOf } from '../../../formats/values/value-context';
import { count, LimitFault, LIMITS } from '../../../model/data/limits';
import { missingCause } from '../../../model/tokens/broken-reference';
import type { Breach } from './breach';
import {
  exactCurlyPath,
  exactPointerKeys,
  isReference,
  malformedReference,
} from './reference-forms';

/** Where a reference leads in one step. */
export interface Target {
  node: TreeNode;
  /** The token that `node` is the whole value of. */
  token?: Declaration;
  /** It names the token itself, and not the JSON under its `$value`. */
  isAlias?: boolean;
}

const ONLY_TOKENS = 'A reference must lead to a token, or a part of one.';

function wholeToken(token: Declaration, isAlias: boolean): Target {
  return { node: token.written?.value ?? token.node, token, isAlias };
}

/** The tokens as the specification merges them under one choice of contexts. */
export class Resolution {
  /** The references that are being followed. */
  private readonly open = new Set<TreeNode>();
  /** Those that were met again on the way. */
  readonly circular = new Set<TreeNode>();
  private steps = 0;

  constructor(
    private readonly sources: MergedSources,
    private readonly choice: ModeChoice,
  ) {}

  tokenAt(path: string): Declaration | undefined {
    return this.sources.declaration(path, this.choice);
  }

  /** Undefined where the fault lies further on, and is told there. */
  target(reference: TreeNode): Target | Breach | undefined {
    const pointer = childOf(reference, '$ref');
    if (!pointer) return this.named(reference);
    const keys = exactPointerKeys(pointer);
    if (!keys) return malformedReference(pointer);
    return this.following(reference, () => this.pointedAt(keys, pointer));
  }

  /** What stands behind any references. */
  literal(node: TreeNode): TreeNode | undefined {
    if (!isReference(node)) return node;
    const target = this.target(node);
    if (!target || 'code' in target) return undefined;
    return this.following(node, () => this.literal(target.node));
  }

  /** The name of the type, as written; null if nothing gives the token one. */
  typeOf(token: Declaration): string | null | undefined {
    if (token.type) return stringOf(token.type);
    const value = token.written?.value;
    if (value && isReference(value)) {
      const target = this.target(value);
      if (!target || 'code' in target) return undefined;
      const next = target.token;
      if (next)
        return this.following(value, () => this.typeOf(next)) ?? undefined;
    }
    const { enclosing, path } = token;
    const inherited = enclosing
      ? enclosing.type
      : this.sources.groupType(path, this.choice);
    return inherited ? stringOf(inherited) : null;
  }

  /** Takes a step from a reference, unless that reference is on the way already. */
  following<T>(reference: TreeNode, step: () => T): T | undefined {
    if (this.open.has(reference)) {
      const way = [...this.open];
      for (const link of way.slice(way.indexOf(reference)))
        this.circular.add(link);
      return undefined;
    }
    if (this.open.size >= LIMITS.referenceDepth) {
      const message = `This leads through more than ${LIMITS.referenceDepth} references in a row, which is the limit. Refer to a token nearer the end.`;
      throw new LimitFault(message);
    }
    if (++this.steps > LIMITS.referenceSteps) {
      const message = `Following this token's references takes more than ${count(LIMITS.referenceSteps)} steps, which is the limit. Replace some with values.`;
      throw new LimitFault(message);
    }
    this.open.add(reference);
    const result = step();
    this.open.delete(reference);
    return result;
  }

  private named(reference: TreeNode): Target | Breach {
    const path = exactCurlyPath(reference) ?? '';
    const token = this.tokenAt(path);
    if (token) return wholeToken(token, true);
    const { sources } = this;
    const breach = {
      code: 'BROKEN_REFERENCE',
      place: reference.position,
    } as const;
    const requirement = 'A reference in braces must name a whole token.';
    if (sources.isGroup(path))
      return { ...breach, fact: `{${path}} is a group.`, requirement };
    const fact = sources.slots.has(path)
      ? `{${path}} is not defined in every combination of contexts.`
      : `{${path}} is not defined.`;
    const cause = missingCause(path, (known) => sources.holds(known));
    return { ...breach, fact, requirement, cause };
  }

  private pointedAt(
    keys: readonly string[],
    pointer: TreeNode,
  ): Target | Breach | undefined {
    const refusal = (fault: string): Breach => {
      const fact = `${excerptOf(pointer)} ${fault}.`;
      const place = pointer.position;
      return {
        code: 'BROKEN_REFERENCE',
        place,
        fact,
        requirement: ONLY_TOKENS,
        cause: fact,
      };
    };
    const property = keys.findIndex((key) => /^\$(?!root$)/.test(key));
    const names = property < 0 ? keys : keys.slice(0, property);
    const path = names.join('.');
    const hasDots = names.some((name) => name.includes('.'));
    const token = hasDots ? undefined : this.tokenAt(path);
    const isGroup = !hasDots && this.sources.isGroup(path);
    if (property < 0 && token) return wholeToken(token, true);
    if (property < 0 && isGroup) return refusal('points at a group');

    const [first = '', ...rest] = keys.slice(names.length);
    const isValue = token && first === '$value';
    if (isValue && rest.length === 0) return wholeToken(token, false);
    const owner =
      token?.node ?? (isGroup ? groupAt(pointer, names) : undefined);
    let node = isValue ? token.written?.value : childOf(owner, first);
    for (const key of rest) {
      if (!node) break;
      const parent = this.literal(node);
      if (!parent) return undefined;
      const isPadded = parent.kind === 'array' && /^0./.test(key);
      node = isPadded ? undefined : childOf(parent, key);
    }
    return node ? { node } : refusal('points at nothing');
  }
}

/** The group at some names, from the outermost object around a pointer that has it. */
function groupAt(
  pointer: TreeNode,
  names: readonly string[],
): TreeNode | undefined {
  const { parent } = pointer.position;
  return parent && (groupAt(parent, names) ?? names.reduce(childOf, parent));
}
