import {
  COMPOSITE_TYPES,
  SIMPLE_TYPES,
  type TokenType,
} from '../../model/tokens/token-set';
import { plainOf, stringOf, type TreeNode } from '../parse/tree';
import type { Report } from '../parse/report';
import type { ReadableType } from '../values/composite-parts';
import { inferType } from '../values/infer-type';
import { ValueFault } from '../values/value-context';
import type { Declaration, ModeChoice } from './declaration';
import { Evaluation, type Scope } from './evaluation';
import { inEveryMode } from './explore';
import type { DeclaredPath } from './extensions';
import type { MergedSources } from './merged-sources';

const TYPES: readonly ReadableType[] = [...SIMPLE_TYPES, ...COMPOSITE_TYPES];

const BY_NAME = new Map(TYPES.map((type) => [type.toLowerCase(), type]));

export function readableType(node: TreeNode): ReadableType | undefined {
  const name = stringOf(node) ?? '';
  return BY_NAME.get(name) ?? BY_NAME.get(name.trim().toLowerCase());
}

/** A type's name, however it is capitalised or padded. */
export function typeName(node: TreeNode | undefined): string | undefined {
  return node && (readableType(node) ?? stringOf(node));
}

/** What a token itself shows of its type. */
type Verdict =
  | { kind: 'typed'; type: ReadableType }
  | { kind: 'refused' }
  | { kind: 'aliases'; targets: string[] };

const DEAD_END: Verdict = { kind: 'aliases', targets: [] };

/** Decides the one type that each token has in all modes. */
export class TokenTypes implements Scope {
  private readonly verdicts = new Map<string, Verdict>();

  constructor(
    readonly sources: MergedSources,
    private readonly report: Report,
  ) {}

  /** Whether a finding says that the token's type cannot be used. */
  isRefused(path: string): boolean {
    return this.verdict(path).kind === 'refused';
  }

  /** The type that each declaration states, which is so for nearly every token. */
  agreedType(slot: DeclaredPath): ReadableType | undefined {
    let agreed: ReadableType | undefined;
    for (const declaration of this.sources.declarationsOf(slot)) {
      const node = statedIn(declaration, slot.path);
      const type = node && readableType(node);
      if (!type || type !== (agreed ??= type)) return undefined;
    }
    return agreed;
  }

  typeOf(path: string): TokenType {
    const own = this.verdict(path);
    if (own.kind === 'typed') return own.type;
    // Each token reached, with the one that led to it. A map visits what is
    // added to it during the loop, and nothing twice.
    const reached = new Map<string, string | undefined>([[path, undefined]]);
    for (const next of reached.keys()) {
      const verdict = this.verdict(next);
      if (verdict.kind === 'typed') {
        let link = reached.get(next);
        for (; link !== undefined; link = reached.get(link)) {
          this.verdicts.set(link, verdict);
        }
        return verdict.type;
      }
      for (const target of verdict.kind === 'aliases' ? verdict.targets : []) {
        if (!reached.has(target)) reached.set(target, next);
      }
    }
    for (const link of reached.keys()) {
      if (!this.isRefused(link)) this.verdicts.set(link, DEAD_END);
    }
    return 'unknown';
  }

  private verdict(path: string): Verdict {
    const known = this.verdicts.get(path);
    if (known) return known;
    const verdict = this.declared(path) ?? this.inferred(path);
    this.verdicts.set(path, verdict);
    return verdict;
  }

  private declared(path: string): Verdict | undefined {
    const nodes = this.typeNodes(path);
    const [first] = nodes;
    if (!first) return undefined;
    const name = typeName(first);
    const rival = nodes.find((node) => typeName(node) !== name);
    if (rival)
      return this.refuseBoth(path, nameIn(first), nameIn(rival), rival);

    const type = readableType(first);
    if (type) return { kind: 'typed', type };
    const message = `"${nameIn(first)}" is not a type that Lockstep reads, so the token is left out. Use one of ${TYPES.join(', ')}.`;
    this.report.warning('UNKNOWN_TYPE', message, first.position, path);
    return { kind: 'refused' };
  }

  /** The nodes that name the token's type in any mode, the default modes' first. */
  private typeNodes(path: string): TreeNode[] {
    const { sources } = this;
    return inEveryMode((choice) => {
      const declaration = sources.declaration(path, choice);
      return (
        declaration &&
        (statedIn(declaration, path) ?? sources.groupType(path, choice))
      );
    });
  }

  private inferred(path: string): Verdict {
    // Inferring a type may follow references back to this token.
    this.verdicts.set(path, DEAD_END);
    const clues = inEveryMode((choice) => this.clue(path, choice));
    const [first, ...others] = clues.filter(({ type }) => type);
    if (first?.type) {
      const { type, node } = first;
      const rival = others.find((clue) => clue.type !== type);
      if (rival?.type)
        return this.refuseBoth(path, type, rival.type, rival.node);
      const message = `The token has no $type and is read as ${type}. Add "$type": "${type}" to it or its group.`;
      this.report.warning('INFERRED_TYPE', message, node.position, path);
      return { kind: 'typed', type };
    }

    const targets = clues.flatMap(({ target }) => target ?? []);
    const [unclear] = clues;
    if (targets.length > 0 || !unclear) return { kind: 'aliases', targets };
    const message =
      'The token has no $type, and its value does not show one. Add a $type to it or its group.';
    this.report.error('MISSING_TYPE', message, unclear.node.position, path);
    return { kind: 'refused' };
  }

  private clue(
    path: string,
    choice: ModeChoice,
  ): { node: TreeNode; type?: ReadableType; target?: string } | undefined {
    const node = this.sources.written(path, choice)?.value;
    if (!node) return undefined;
    const evaluation = new Evaluation(this, choice);
    try {
      const target = evaluation.alias(node)?.path;
      if (target !== undefined) return { node, target };
      return { node, type: inferType(evaluation.literal(node), evaluation) };
    } catch (error) {
      if (!(error instanceof ValueFault)) throw error;
      this.report.error(
        'UNREADABLE_VALUE',
        error.message,
        error.node.position,
        path,
      );
      return { node };
    }
  }

  private refuseBoth(
    path: string,
    one: string,
    other: string,
    node: TreeNode,
  ): Verdict {
    const message = `The token is a ${one} in one mode and a ${other} in another. Give it one type, or use two names.`;
    this.report.error('TYPE_VARIES', message, node.position, path);
    return { kind: 'refused' };
  }
}

/** The groups around the original say nothing of a copy that `$extends` made. */
function statedIn(
  declaration: Declaration,
  path: string,
): TreeNode | undefined {
  const { type, enclosing } = declaration;
  return type ?? (declaration.path === path ? enclosing?.type : undefined);
}

function nameIn(node: TreeNode): string {
  return stringOf(node) ?? JSON.stringify(plainOf(node));
}
