import { normalizePath, siblingPath } from '../../model/data/file-paths';
import { textFile, type InputFile } from '../../formats/input/input-file';
import { parseJsonReference } from '../../formats/parse/json-reference';
import type { Reading } from '../../formats/read/read-tokens';
import type { Modes } from '../../model/tokens/resolve-token';
import type { Source, Token } from '../../model/tokens/token-set';
import { DraftFile } from './text/draft-file';
import { Spot } from './text/spot';
import { isBranch } from './text/syntax';
import type { EditedFile } from './text/token-edit';

/** A file or inline source of tokens, in one mode of a collection or, with none, in all. */
export interface DraftSource {
  root: Spot;
  collection?: string;
  mode?: string;
}

export interface DraftCollection {
  name: string;
  modes: string[];
  /** Its set or modifier; in plain files, the group that is marked as it. */
  spot?: Spot;
}

/** A source that defines a token, and the token's object there. */
export interface Holder {
  source: DraftSource;
  spot: Spot;
}

export function isToken(spot: Spot): boolean {
  if (spot.at('$value').exists) return true;
  return spot.at('$ref').exists && membersOf(spot).length === 0;
}

/** The tokens and groups in a group. */
export function membersOf(group: Spot): Spot[] {
  return group.children.filter(
    ({ key, node }) =>
      node?.kind === 'object' && (!key.startsWith('$') || key === '$root'),
  );
}

export function* tokensUnder(group: Spot): Generator<Spot> {
  for (const member of membersOf(group)) {
    if (isToken(member)) yield member;
    else yield* tokensUnder(member);
  }
}

/** Ends a loop of `$ref`. An edit that needs a deeper source is refused. */
const MAX_SOURCE_DEPTH = 30;

/** The files as they are being edited, and which of them serves which mode. */
export class Draft {
  /** Later ones win. */
  sources: DraftSource[] = [];
  readonly collections: DraftCollection[];
  readonly resolver: Spot | undefined;
  private readonly inputs: Map<string, InputFile>;
  private readonly files = new Map<string, DraftFile>();

  constructor(
    inputs: readonly InputFile[],
    readonly reading: Reading,
  ) {
    this.inputs = new Map(
      inputs.map((file) => [normalizePath(file.path), file]),
    );
    const manifest = reading.files.find(({ role }) => role === 'manifest');
    this.resolver = manifest && this.open(manifest.path);
    this.collections = reading.tokens.collections.map((collection) => ({
      name: collection.name,
      modes: [...collection.modes],
      spot: collection.source && this.spotOf(collection.source).held(),
    }));
    this.listSources();
  }

  open(path: string): Spot {
    const input = this.inputs.get(path);
    const file = this.files.get(path) ?? (input && new DraftFile(input));
    if (!file) throw new Error(`${path} is not among the files`);
    this.files.set(path, file);
    return new Spot(file);
  }

  spotOf({ file, pointer }: Source): Spot {
    return this.open(file).at(...pointer);
  }

  has(path: string): boolean {
    const known = [...this.inputs.keys(), ...this.files.keys()];
    return known.some((other) => other.toLowerCase() === path.toLowerCase());
  }

  /** Adds an empty file, in the style of another. */
  create(path: string, { style }: DraftFile): void {
    const { lineEnd, yaml, trailingComma } = style;
    const text = yaml ? `{}${lineEnd}` : `{${lineEnd}}${lineEnd}`;
    const file = new DraftFile(textFile(path, text), style);
    if (isBranch(file.root)) {
      const asBlock = { block: true, hugs: true, open: '', close: '' };
      Object.assign(file.root, yaml ? asBlock : { trailingComma });
    }
    this.files.set(path, file);
  }

  changed(): EditedFile[] {
    return [...this.files.values()].flatMap((file) => file.edited() ?? []);
  }

  collection(name: string): DraftCollection | undefined {
    return this.collections.find((collection) => collection.name === name);
  }

  /** Call it again after a change to the resolver. */
  listSources(): void {
    if (!this.resolver) {
      this.sources = this.reading.files
        .filter(({ role }) => role === 'tokens')
        .map(({ path }) => ({ root: this.open(path) }));
      return;
    }
    this.sources = this.collections.flatMap(({ name, spot }) => {
      const contexts = spot?.at('contexts').children ?? [];
      const lists =
        spot && contexts.length === 0 ? [spot.at('sources')] : contexts;
      return lists.flatMap((list) => {
        const mode = contexts.length > 0 ? list.key : undefined;
        const roots = this.rootsIn(list, 0);
        return roots.map((root) => ({ root, collection: name, mode }));
      });
    });
  }

  private rootsIn(spot: Spot, depth: number): Spot[] {
    const inner = (other: Spot): Spot[] => this.rootsIn(other, depth + 1);
    if (!spot.exists || depth > MAX_SOURCE_DEPTH) return [];
    if (spot.node?.kind === 'array') return spot.children.flatMap(inner);
    const sources = spot.at('sources');
    if (sources.node?.kind === 'array') return inner(sources);
    const reference = spot.at('$ref').text;
    if (reference === undefined) return [spot.held()];
    const { file, keys } = parseJsonReference(reference);
    const from = normalizePath(spot.file.input.path);
    const target = this.open(file === '' ? from : siblingPath(from, file));
    const hasOwnTokens = membersOf(spot).length > 0;
    return [
      ...inner(target.at(...keys)),
      ...(hasOwnTokens ? [spot.held()] : []),
    ];
  }

  /** Each source's root once, however many modes it serves. */
  get roots(): Spot[] {
    return [
      ...new Map(this.sources.map(({ root }) => [root.node, root])).values(),
    ];
  }

  holders({ segments, path }: Pick<Token, 'segments' | 'path'>): Holder[] {
    const token = this.reading.tokens.tokens.get(path);
    if (token?.formerPaths) return this.holdersInGroups(token);
    return this.sources.flatMap((source) => {
      const spot = source.root.at(...segments);
      const found = spot.exists ? spot : dottedAt(source.root, path);
      return found && isToken(found) ? [{ source, spot: found }] : [];
    });
  }

  /** Where groups name the modes, each mode's value is written under a path of its own. */
  private holdersInGroups({ formerPaths, collection }: Token): Holder[] {
    return [...(formerPaths ?? [])].flatMap(([mode, path]) =>
      this.roots.flatMap((root) => {
        const spot = dottedAt(root, path);
        const source = { root, collection, mode };
        return spot && isToken(spot) ? [{ source, spot }] : [];
      }),
    );
  }

  /** The token's object in every source that has one. */
  spotsOf(token: Pick<Token, 'segments' | 'path'>): Spot[] {
    const spots = this.holders(token).map(({ spot }) => spot);
    return [...new Map(spots.map((spot) => [spot.node, spot])).values()];
  }

  /** The definition that wins under some modes. */
  holderIn(token: Token, modes: Modes, all: Holder[]): Holder | undefined {
    const chosen = all.find(
      ({ spot }) => normalizePath(spot.file.input.path) === token.source?.file,
    );
    if (chosen && !this.resolver && !token.formerPaths) return chosen;
    return all.findLast(
      ({ source: { collection = '', mode } }) =>
        mode === undefined || mode === modes.get(collection),
    );
  }

  /** The `$type` that the groups around a token hand down. */
  inheritedType(token: Spot): string | undefined {
    const always = this.sources.filter(({ mode }) => mode === undefined);
    for (let group = token.parent; ; group = group.parent) {
      const { keys } = group;
      const others = always.map(({ root }) => root.at(...keys)).reverse();
      const types = [group, ...(this.resolver ? others : [])];
      const type = types.map((spot) => spot.at('$type').text).find(Boolean);
      if (type !== undefined || keys.length === 0) return type;
    }
  }

  /** Writes a token's type unless it has one or its groups hand down the same. */
  keepType(spot: Spot, { type }: Token): void {
    if (type === 'unknown' || spot.at('$type').exists) return;
    if (this.inheritedType(spot) !== type) spot.at('$type').set(type, 0);
  }
}

/** One file may nest "0" and "5" where another has the key "0.5". */
function dottedAt(group: Spot, path: string): Spot | undefined {
  const segments = path.split('.');
  for (let count = 1; count <= segments.length; count++) {
    const member = group.at(segments.slice(0, count).join('.'));
    if (!member.exists) continue;
    if (count === segments.length) return member;
    const found = dottedAt(member, segments.slice(count).join('.'));
    if (found) return found;
  }
  return undefined;
}
