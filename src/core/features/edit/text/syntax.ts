export type Scalar = string | number | boolean | null;

/** What a file says, whatever its syntax. A map keeps numeric keys in order. */
export type Data = Scalar | Data[] | Map<string, Data>;

export interface Leaf {
  kind: 'leaf';
  text: string;
  value: Scalar;
}

/** A YAML alias, such as `*base`. */
export interface Repeat {
  kind: 'repeat';
  text: string;
  target: Syntax;
}

export interface Branch {
  kind: 'object' | 'array';
  /** YAML's indented form, which has no brackets or commas. */
  block: boolean;
  /** A block whose first entry has no line break before it, as after a dash. */
  hugs?: boolean;
  /** The indentation of its entries in a block, or else of its brackets. */
  indent: string;
  open: string;
  entries: SyntaxMember[];
  trailingComma: boolean;
  close: string;
}

/** A member or item, with its text cut into pieces in the order of the fields. */
export interface SyntaxMember {
  /** Line breaks, indentation and the comments above it. */
  lead: string;
  key: string;
  keyText: string;
  gap: string;
  node: Syntax;
  beforeComma: string;
  /** A comment on the rest of its line. */
  tail: string;
}

/** A tree that holds every character of its text, so what is not edited stays. */
export type Syntax = Leaf | Repeat | Branch;

export function isBranch(node: Syntax | undefined): node is Branch {
  return node?.kind === 'object' || node?.kind === 'array';
}

export function print(node: Syntax): string {
  if (!isBranch(node)) return node.text;
  const { entries, block, trailingComma } = node;
  if (block && entries.length === 0) {
    return (node.hugs ? '' : ' ') + (node.kind === 'object' ? '{}' : '[]');
  }
  const texts = entries.map((entry, index) => {
    const hasComma = !block && (trailingComma || index < entries.length - 1);
    const comma = hasComma ? `${entry.beforeComma},` : '';
    const { lead, keyText, gap, tail } = entry;
    return lead + keyText + gap + print(entry.node) + comma + tail;
  });
  return node.open + texts.join('') + node.close;
}

export function followed(node: Syntax | undefined): Syntax | undefined {
  return node?.kind === 'repeat' ? node.target : node;
}

export function ownEntry(
  branch: Branch,
  key: string,
): SyntaxMember | undefined {
  return branch.kind === 'array'
    ? branch.entries[Number(key)]
    : branch.entries.findLast((entry) => entry.key === key);
}

/** The maps that YAML's `<<` merges into a branch. */
function mergedInto(branch: Branch): Branch[] {
  const merged = followed(ownEntry(branch, '<<')?.node);
  if (!isBranch(merged)) return [];
  if (merged.kind === 'object') return [merged];
  return merged.entries.map(({ node }) => followed(node)).filter(isBranch);
}

export function childIn(
  parent: Syntax | undefined,
  key: string,
): Syntax | undefined {
  if (!isBranch(parent)) return undefined;
  const own = ownEntry(parent, key);
  if (own) return followed(own.node);
  return mergedInto(parent)
    .map((base) => childIn(base, key))
    .find(Boolean);
}

export function keysIn(node: Syntax | undefined): string[] {
  if (!isBranch(node)) return [];
  if (node.kind === 'array')
    return node.entries.map((_, index) => String(index));
  const own = node.entries.map(({ key }) => key).filter((key) => key !== '<<');
  return [...new Set([...own, ...mergedInto(node).flatMap(keysIn)])];
}

export function dataOf(node: Syntax | undefined): Data {
  if (!node) return null;
  if (node.kind === 'leaf') return node.value;
  if (node.kind === 'repeat') return dataOf(node.target);
  const members = keysIn(node).map((key): [string, Data] => [
    key,
    dataOf(childIn(node, key)),
  ]);
  return node.kind === 'array'
    ? members.map(([, item]) => item)
    : new Map(members);
}

export function memberOf(
  data: Data | undefined,
  key: string,
): Data | undefined {
  return data instanceof Map ? data.get(key) : undefined;
}

/** A map of the fields that are defined. */
export function mapOf(
  fields: Record<string, Data | undefined>,
): Map<string, Data> {
  return new Map(
    Object.entries(fields).filter(
      (field): field is [string, Data] => field[1] !== undefined,
    ),
  );
}

export function toData(plain: unknown): Data {
  if (Array.isArray(plain)) return plain.map(toData);
  if (typeof plain === 'object' && plain) {
    const fields = Object.entries(plain).filter(
      ([, field]) => field !== undefined,
    );
    return new Map(fields.map(([key, field]) => [key, toData(field)]));
  }
  const isKept = typeof plain === 'number' || typeof plain === 'boolean';
  return isKept || typeof plain === 'string' ? plain : null;
}

export function equalData(a: Data | undefined, b: Data | undefined): boolean {
  if (a instanceof Map && b instanceof Map) {
    return (
      a.size === b.size &&
      [...a].every(([key, member]) => equalData(member, b.get(key)))
    );
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, i) => equalData(item, b[i]));
  }
  return a === b;
}

export function* entriesUnder(node: Syntax): Generator<SyntaxMember> {
  if (!isBranch(node)) return;
  for (const entry of node.entries) {
    yield entry;
    yield* entriesUnder(entry.node);
  }
}
