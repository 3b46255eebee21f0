import type { TreeNode } from '../parse/tree';
import type { Report } from '../report';
import type { Declaration, Layer, ModeChoice, Written } from './declaration';
import {
  addInheritedSlots,
  orderExtensions,
  type Extension,
  type Slot,
} from './extensions';
import { Stack } from './stack';

/**
 * The layers as if merged into one document, for any choice of modes. Nothing
 * is merged in fact, since the combinations of modes multiply.
 */
export class MergedSources {
  readonly slots = new Map<string, Slot>();
  private readonly groups = new Set<string>();
  private readonly declarations = new Stack<Declaration>();
  private readonly types = new Stack<TreeNode>();
  private readonly deprecations = new Stack<boolean | string>();
  private readonly bases = new Stack<string>();

  constructor(layers: readonly Layer[], report: Report) {
    const extensions: Extension[] = [];
    for (const layer of layers) {
      for (const token of layer.document.tokens) {
        const { path, segments } = token;
        this.declarations.add(path, layer, token);
        this.slots.set(path, { segments, home: layer.collection });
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

  /** The path that a reference means: a group stands for its `$root`. */
  targetOf(path: string): string {
    if (this.slots.has(path)) return path;
    // An accent may be one character in the name and two in the reference.
    const spellings = [path, path.normalize('NFC'), path.normalize('NFD')];
    const found = spellings
      .flatMap((spelling) => [spelling, `${spelling}.$root`])
      .find((candidate) => this.slots.has(candidate));
    return found ?? path;
  }

  isGroup(path: string): boolean {
    return this.groups.has(path);
  }

  declaration(path: string, choice: ModeChoice): Declaration | undefined {
    return this.find(this.declarations, path, choice);
  }

  written(path: string, choice: ModeChoice): Written | undefined {
    const declaration = this.declaration(path, choice);
    if (!declaration?.variants) return declaration?.written;
    const { byMode, collection } = declaration.variants;
    return byMode.get(choice(collection) ?? '') ?? declaration.written;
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

function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('.'), 0));
}
