import type { TreeNode } from '../parse/tree';
import { atToken, count, LimitFault, LIMITS } from '../../model/data/limits';
import { groupBy } from '../../model/data/group-by';
import { nameWords } from '../../model/tokens/purposes';
import { knownPaths } from '../../model/tokens/broken-reference';
import { startOf, type Report } from '../parse/report';
import {
  writtenIn,
  type Declaration,
  type Layer,
  type ModeChoice,
  type Written,
} from './declaration';
import { inEveryMode } from './explore';
import {
  addInheritedSlots,
  orderExtensions,
  type Extension,
  type DeclaredPath,
} from './extensions';
import { Stack } from './stack';

const TANGLED = `Finding what this token inherits takes more than ${count(LIMITS.referenceSteps)} steps, which is the limit. Nest fewer groups that extend others.`;

/**
 * The layers as if merged into one document, for any choice of modes. Nothing
 * is merged in fact, since the combinations of modes multiply.
 */
export class MergedSources {
  readonly slots = new Map<string, DeclaredPath>();
  private readonly groups = new Set<string>();
  private readonly declarations = new Stack<Declaration>();
  private readonly types = new Stack<TreeNode>();
  private readonly deprecations = new Stack<boolean | string>();
  private readonly bases = new Stack<string>();
  private byWords?: Map<string, string[]>;
  private known?: Set<string>;
  /** The groups that the current look-up has gone through. */
  private steps = 0;

  constructor(layers: readonly Layer[], report: Report) {
    const extensions: Extension[] = [];
    refuseRepeats(layers);
    for (const layer of layers) {
      for (const token of layer.document.tokens) {
        const { path, segments, node } = token;
        this.declarations.add(path, layer, token);
        const home = layer.collection;
        const constant = layer.mode === undefined ? token : undefined;
        this.slots.set(path, {
          path,
          segments,
          node,
          home,
          constant,
          declarations: undefined,
        });
      }
      for (const group of layer.document.groups) {
        const { path, segments, type, deprecated, base } = group;
        this.groups.add(path);
        if (type) this.types.add(path, layer, type);
        if (deprecated !== undefined) {
          this.deprecations.add(path, layer, deprecated);
        }
        if (!base) continue;
        const { node } = base;
        extensions.push({ layer, path, segments, base: base.path, node });
      }
    }

    const ordered = orderExtensions(extensions, report);
    addInheritedSlots(this.slots, this.groups, ordered, report);
    const sound = new Set(ordered);
    for (const { path, layer, base } of extensions.filter((e) =>
      sound.has(e),
    )) {
      this.bases.add(path, layer, base);
    }
  }

  /** The path that a reference means: a group stands for its own token. */
  targetOf(path: string): string {
    // The slot's own string, which later look-ups can match by identity.
    const slot = this.slots.get(path);
    if (slot) return slot.path;
    // An accent may be one character in the name and two in the reference.
    const spellings = [path, path.normalize('NFC'), path.normalize('NFD')];
    const found = spellings
      .flatMap((spelling) => [
        spelling,
        `${spelling}.$root`,
        `${spelling}.DEFAULT`,
        spelling.replace(/\.[_@]$/, '.$root'),
        spelling.replace(/\.\$value$/, ''),
      ])
      .find((candidate) => this.slots.has(candidate));
    return found ?? path;
  }

  /** The only token whose path differs from this one by no more than case and separators. */
  lookalikeOf(path: string): string | undefined {
    this.byWords ??= groupBy([...this.slots.keys()], wordsOf);
    const [only, other] = this.byWords.get(wordsOf(path)) ?? [];
    return other === undefined ? only : undefined;
  }

  /** Whether a token is at or under a path. Most formats declare no groups. */
  holds(path: string): boolean {
    return (this.known ??= knownPaths(this.slots.keys())).has(path);
  }

  isGroup(path: string): boolean {
    return this.groups.has(path);
  }

  declaration(path: string, choice: ModeChoice): Declaration | undefined {
    this.steps = 0;
    return this.find(this.declarations, path, choice);
  }

  /** Each declaration that holds in some mode, the default modes' first. */
  declarationsOf(slot: DeclaredPath): Declaration[] {
    const { path, constant } = slot;
    return (slot.declarations ??= constant
      ? [constant]
      : [...new Set(inEveryMode((choice) => this.declaration(path, choice)))]);
  }

  /** Visits every path that has a token. A limit that is hit is placed at that token. */
  forEachSlot(visit: (path: string, slot: DeclaredPath) => void): void {
    this.slots.forEach((slot, path) =>
      atToken(slot.node.position, path, () => visit(path, slot)),
    );
  }

  get hasGroupDeprecations(): boolean {
    return this.deprecations.entries.size > 0;
  }

  written(path: string, choice: ModeChoice): Written | undefined {
    return writtenIn(this.declaration(path, choice), choice);
  }

  groupType(path: string, choice: ModeChoice): TreeNode | undefined {
    return this.handedDown(this.types, path, choice);
  }

  groupDeprecation(
    path: string,
    choice: ModeChoice,
  ): boolean | string | undefined {
    return this.handedDown(this.deprecations, path, choice);
  }

  /** What stands at a path itself, or comes to it from an extended group. */
  private find<T>(
    stack: Stack<T>,
    path: string,
    choice: ModeChoice,
  ): T | undefined {
    const own = stack.top(path, choice);
    if (own !== undefined || this.bases.entries.size === 0) return own;
    if (++this.steps > LIMITS.referenceSteps) throw new LimitFault(TANGLED);
    for (let group = path; group !== ''; group = parentOf(group)) {
      const base = this.bases.top(group, choice);
      if (base === undefined) continue;
      const found = this.find(stack, base + path.slice(group.length), choice);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** What the nearest group around a token says. */
  private handedDown<T>(
    stack: Stack<T>,
    path: string,
    choice: ModeChoice,
  ): T | undefined {
    if (stack.entries.size === 0) return undefined;
    this.steps = 0;
    const from = (group: string): T | undefined => {
      const found = this.find(stack, group, choice);
      if (found !== undefined || group === '') return found;
      const base = this.bases.top(group, choice);
      return (base ? from(base) : undefined) ?? from(parentOf(group));
    };
    const segments = this.slots.get(path)?.segments ?? [];
    return from(segments.slice(0, -1).join('.'));
  }
}

/** A source that many contexts name counts once for each. */
function refuseRepeats(layers: readonly Layer[]): void {
  let total = 0;
  for (const { document, collection } of layers) {
    total += document.tokens.length + document.groups.length;
    if (total <= LIMITS.declarations) continue;
    const message = `The sources come to more than ${count(LIMITS.declarations)} tokens and groups, which is the limit. Put what all contexts share in a set.`;
    throw new LimitFault(message, collection.source ?? startOf(document.file));
  }
}

function wordsOf(path: string): string {
  return path.split('.').map(nameWords).join('.');
}

function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('.'), 0));
}
