import { statedBareUnit } from '../../model/config/config';
import { graphOrder } from '../../model/data/graph-order';
import {
  COMPOSITE_TYPES,
  SIMPLE_TYPES,
  type TokenType,
} from '../../model/tokens/token-set';
import { plainOf, stringOf, type TreeNode } from '../parse/tree';
import type { Report } from '../parse/report';
import type { ReadableType } from '../values/composite-parts';
import type { Dialect } from '../values/dialect';
import { writtenIn, type Declaration } from './declaration';
import { Evaluation, type Scope } from './evaluation';
import { inEveryMode } from './explore';
import type { DeclaredPath } from './extensions';
import type { MergedSources } from './merged-sources';
import { remScope, type RemSetting } from './rem-scope';
import { clueIn, foreignTypeOf, sharedType, type Clue } from './type-clues';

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

/** `refused` has a finding that says why the token's type cannot be used. */
type Verdict = TokenType | 'refused';

function typeIn(verdict: Verdict | undefined): ReadableType | undefined {
  return verdict === 'refused' || verdict === 'unknown' ? undefined : verdict;
}

/** Decides the one type that each token has in all modes. */
export class TokenTypes implements Scope {
  private readonly declared = new Map<string, Verdict>();
  private readonly shown = new Map<string, Verdict>();
  readonly remBase: number;
  readonly bareNumber: Scope['bareNumber'];
  readonly remBaseIn: Scope['remBaseIn'];

  constructor(
    readonly sources: MergedSources,
    readonly dialect: Dialect,
    rem: RemSetting,
    private readonly report: Report,
  ) {
    const declaredType = (path: string): ReadableType | undefined =>
      this.declaredType(path);
    const scope = remScope(rem, {
      sources,
      dialect,
      remBase: rem.remBase,
      bareNumber: statedBareUnit(rem),
      declaredType,
    });
    this.remBase = scope.remBase;
    this.bareNumber = statedBareUnit(rem);
    this.remBaseIn = scope.remBaseIn;
  }

  isRefused(path: string): boolean {
    return this.verdict(path) === 'refused';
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

  declaredType(path: string): ReadableType | undefined {
    return typeIn(this.declaredVerdict(path));
  }

  typeOf(path: string): TokenType {
    if (this.verdict(path) === undefined) this.settle(path);
    return typeIn(this.verdict(path)) ?? 'unknown';
  }

  private verdict(path: string): Verdict | undefined {
    const declared = this.declaredVerdict(path);
    return declared === 'unknown' ? this.shown.get(path) : declared;
  }

  private declaredVerdict(path: string): Verdict {
    const verdict = this.declared.get(path) ?? this.readDeclared(path);
    this.declared.set(path, verdict);
    return verdict;
  }

  private readDeclared(path: string): Verdict {
    const { sources } = this;
    // The nodes that name the token's type in any mode, the default modes' first.
    const nodes = inEveryMode((choice) => {
      const declaration = sources.declaration(path, choice);
      return (
        declaration &&
        (statedIn(declaration, path) ?? sources.groupType(path, choice))
      );
    });
    const [first] = nodes;
    if (!first) return 'unknown';
    const name = typeName(first);
    const rival = nodes.find((node) => typeName(node) !== name);
    if (rival)
      return this.refuseBoth(path, nameIn(first), nameIn(rival), rival);

    const type = readableType(first);
    if (type) return type;
    const shown = this.typeByValue(path, nameIn(first));
    const outcome = shown ? `read as a ${shown}, by its value` : 'left out';
    const message = `"${nameIn(first)}" is not a type that Lockstep reads, so the token is ${outcome}. Use one of ${TYPES.join(', ')}.`;
    this.report.warning('UNKNOWN_TYPE', message, first.position, path);
    return shown ?? 'refused';
  }

  /** The type that each of a token's values shows, as `14px` does. */
  private typeByValue(path: string, name: string): ReadableType | undefined {
    const { sources, dialect, remBase } = this;
    const segments = sources.slots.get(path)?.segments ?? [];
    const untyped = {
      sources,
      dialect,
      remBase,
      declaredType: () => undefined,
    };
    const [type, ...others] = inEveryMode((choice) => {
      const written = sources.written(path, choice);
      return (
        written &&
        (foreignTypeOf(
          written.value,
          name,
          segments,
          new Evaluation(untyped, choice),
        ) ??
          false)
      );
    });
    return type && others.every((other) => other === type) ? type : undefined;
  }

  /** Types a token by its values, after the tokens that it aliases. */
  private settle(start: string): void {
    const cluesOf = new Map<string, Clue[]>();
    const { order } = graphOrder([start], (path) => {
      const clues = inEveryMode((choice) => {
        const declaration = this.sources.declaration(path, choice);
        // A value that is refused shows nothing, or its aliases would be refused for their type.
        const isMute = declaration?.unreadable && !this.dialect.isStrict;
        const written = isMute ? undefined : writtenIn(declaration, choice);
        return (
          written &&
          clueIn(
            written,
            declaration?.segments ?? [],
            new Evaluation(this, choice),
          )
        );
      });
      cluesOf.set(path, clues);
      const targets = clues.flatMap(({ target }) => target ?? []);
      return targets.filter((target) => this.verdict(target) === undefined);
    });
    const verdicts = order.map((path) => {
      const verdict = this.judge(path, cluesOf.get(path) ?? []);
      if (verdict !== 'unknown') this.shown.set(path, verdict);
      return verdict;
    });
    // In a loop, a token may have come before the one that shows its type.
    if (verdicts.at(-1) !== 'unknown') return;
    for (const path of order)
      if (!this.shown.has(path)) this.shown.set(path, 'unknown');
  }

  private judge(path: string, clues: readonly Clue[]): Verdict {
    const verdict = this.dialect.isStrict && this.judgeStrictly(path, clues);
    if (verdict) return verdict;
    const shown = clues.flatMap(
      ({ type, target }) =>
        type ?? (target ? typeIn(this.verdict(target)) : undefined) ?? [],
    );
    const likely = clues.find((clue) => clue.likely)?.likely;
    return sharedType(shown) ?? likely ?? 'unknown';
  }

  /** DTCG wants a type, so inferring one is worth a finding. Undefined for a token of aliases. */
  private judgeStrictly(
    path: string,
    clues: readonly Clue[],
  ): Verdict | undefined {
    for (const { fault } of clues) {
      if (!fault) continue;
      const { message, node } = fault;
      this.report.error('UNREADABLE_VALUE', message, node.position, path);
    }
    const sure = clues.filter(({ type }) => type);
    const [first, ...others] =
      sure.length > 0 || clues.some(({ target }) => target !== undefined)
        ? sure
        : clues.map((clue) => ({
            ...clue,
            type: clue.fault ? undefined : clue.likely,
          }));
    if (first?.type) {
      const { type, node } = first;
      const rival = others.find((clue) => clue.type && clue.type !== type);
      if (rival?.type)
        return this.refuseBoth(path, type, rival.type, rival.node);
      const message = `The token has no $type and is read as ${type}. Add "$type": "${type}" to it or its group.`;
      this.report.warning('INFERRED_TYPE', message, node.position, path);
      return type;
    }
    const [unclear] = clues;
    if (!unclear || clues.some(({ target }) => target !== undefined))
      return undefined;
    const message =
      'The token has no $type, and its value does not show one. Add a $type to it or its group.';
    this.report.error('MISSING_TYPE', message, unclear.node.position, path);
    return 'refused';
  }

  private refuseBoth(
    path: string,
    one: string,
    other: string,
    node: TreeNode,
  ): Verdict {
    this.report.error(
      'TYPE_VARIES',
      typeVaries(one, other),
      node.position,
      path,
    );
    return 'refused';
  }
}

export function typeVaries(one: string, other: string): string {
  return `The token is a ${one} in one mode and a ${other} in another. Give it one type, or use two names.`;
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
