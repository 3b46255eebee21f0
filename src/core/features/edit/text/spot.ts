import { Refusal } from './refusal';
import type { DraftFile } from './draft-file';
import {
  append,
  assign,
  attach,
  build,
  detach,
  emptyBranch,
  type Detached,
} from './edit-branch';
import {
  childIn,
  dataOf,
  entriesUnder,
  equalData,
  followed,
  isBranch,
  keysIn,
  ownEntry,
  type Branch,
  type Data,
  type SyntaxMember,
  type Syntax,
} from './syntax';
import { keyText } from './text-style';

/** A place in a file, by its keys from some node. Nothing need be there yet. */
export class Spot {
  constructor(
    readonly file: DraftFile,
    private readonly root: Syntax = file.root,
    readonly keys: readonly string[] = [],
  ) {}

  at(...keys: readonly string[]): Spot {
    return new Spot(this.file, this.root, [...this.keys, ...keys]);
  }

  get parent(): Spot {
    return new Spot(this.file, this.root, this.keys.slice(0, -1));
  }

  get key(): string {
    return this.keys.at(-1) ?? '';
  }

  get node(): Syntax | undefined {
    return this.keys.reduce(childIn, followed(this.root));
  }

  get exists(): boolean {
    return this.node !== undefined;
  }

  get data(): Data | undefined {
    const { node } = this;
    return node && dataOf(node);
  }

  get text(): string | undefined {
    const { node } = this;
    const value = node?.kind === 'leaf' ? node.value : undefined;
    return typeof value === 'string' ? value : undefined;
  }

  get children(): Spot[] {
    return keysIn(this.node).map((key) => this.at(key));
  }

  /** The same place, which stays true when what is around it moves. */
  held(): Spot {
    return new Spot(this.file, this.node);
  }

  /** Changes only the parts that differ. A new member goes last, or at `index`. */
  set(data: Data, index?: number): void {
    if (equalData(this.data, data)) return;
    const { node } = this;
    if (node?.kind === 'object' && data instanceof Map && data.size > 0) {
      for (const [key, member] of data) this.at(key).set(member);
      for (const child of this.children)
        if (!data.has(child.key)) child.remove();
      return;
    }
    if (node?.kind === 'array' && Array.isArray(data) && data.length > 0) {
      data.forEach((item, index) => this.at(String(index)).set(item));
      for (const child of this.children.slice(data.length).reverse())
        child.remove();
      return;
    }
    const { style } = this.file;
    const parent = this.parent.open();
    const entry = ownEntry(parent, this.key);
    const like = node ?? followed(parent.entries.at(-1)?.node);
    const isAlike = node !== undefined || !this.key.startsWith('$');
    const built = build(data, parent, style, isAlike ? like : undefined);
    if (!entry) {
      append(parent, this.key, built, style, index);
      return;
    }
    this.release(entry);
    assign(entry, built, style);
  }

  remove(): Detached | undefined {
    if (!this.exists) return undefined;
    const parent = this.parent.open();
    const entry = this.entryIn(parent);
    this.release(entry);
    return detach(parent, entry, this.file.style);
  }

  /** Lays out an empty object for the members that it is about to get. */
  expand(): void {
    this.open();
  }

  put(detached: Detached): void {
    attach(this.parent.open(), this.key, detached, this.file.style);
  }

  /** Finds the member now and renames it later, so that two can swap names. */
  renamer(name: string): () => void {
    const parent = this.parent.open();
    const entry = this.entryIn(parent);
    return () => {
      entry.keyText = keyText(name, this.file.style, parent);
      entry.key = name;
    };
  }

  private entryIn(parent: Branch): SyntaxMember {
    const entry = ownEntry(parent, this.key);
    if (entry) return entry;
    throw new Refusal(
      `"${this.key}" is merged in from a YAML anchor in ${this.file.input.path}. Change it there by hand.`,
    );
  }

  /** The branch here, made if need be, and shared with no YAML alias. */
  private open(): Branch {
    const { style } = this.file;
    if (this.keys.length === 0 && isBranch(this.root)) return this.root;
    if (this.keys.length === 0) throw new Error('it holds no object');
    const parent = this.parent.open();
    const { node } = this;
    let entry = ownEntry(parent, this.key);
    if (!entry || !isBranch(entry.node)) {
      const own = isBranch(node)
        ? build(dataOf(node), parent, style, node)
        : emptyBranch('object', parent, style);
      if (entry) assign(entry, own, style);
      entry ??= append(parent, this.key, own, style);
    }
    this.copyToAliases(entry.node);
    const branch = entry.node;
    if (!isBranch(branch)) throw new Error('it holds no object');
    if (
      branch.entries.length > 0 ||
      !/^[[{]\s*[\]}]$/.test(branch.open + branch.close)
    ) {
      return branch;
    }
    // An empty pair of brackets says nothing of how its content is laid out.
    Object.assign(branch, emptyBranch(branch.kind, parent, style));
    assign(entry, branch, style);
    return branch;
  }

  /**
   * Before a YAML anchor is replaced or moved, gives its aliases a copy, so
   * that they keep their value.
   */
  private release(entry: SyntaxMember): void {
    if (this.file.repeats.length === 0) return;
    for (const { node } of [entry, ...entriesUnder(entry.node)]) {
      this.copyToAliases(node);
    }
  }

  private copyToAliases(target: Syntax): void {
    const { repeats, style } = this.file;
    for (const entry of repeats) {
      if (entry.node.kind !== 'repeat' || entry.node.target !== target)
        continue;
      // In brackets on one line, a copy fits wherever the alias stood.
      const line: Branch = {
        kind: 'array',
        block: false,
        indent: '',
        open: '[',
        entries: [],
        trailingComma: false,
        close: ']',
      };
      entry.node = build(dataOf(target), line, style, target);
    }
  }
}
