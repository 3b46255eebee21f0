import type {
  Location,
  WritableDocuments,
} from '../../../formats/assemble/writable';
import { textFile, type InputFile } from '../../../formats/input/input-file';
import { decodeText } from '../../../formats/input/decode-text';
import { parseJsonReference } from '../../../formats/parse/json-reference';
import type { Reading, SourcePart } from '../../../formats/read/read-tokens';
import { normalizePath, siblingPath } from '../../../model/data/file-paths';
import type { Modes } from '../../../model/tokens/resolve-token';
import { definitionsIn, type Token } from '../../../model/tokens/token-set';
import { ROOT } from '../../../model/tokens/variable-names';
import { joinedName } from '../intent/source-parts';
import { DraftFile, type KeyStyle } from '../text/draft-file';
import { Spot } from '../text/spot';
import { isBranch, type Syntax } from '../text/syntax';
import type { EditedFile } from '../text/token-edit';
import { modeGroupsOf, type ModeGroups } from './mode-groups';
import { fieldOf, isToken, membersOf } from './token-object';

/** A file, set or inline source of tokens, in one mode of a collection or, with none, in all. */
export interface DraftSource {
  root: Spot;
  collection?: string;
  mode?: string;
  /** By collection, the modes that it is confined to besides. */
  within?: ReadonlyMap<string, readonly string[]>;
  /** Its file and keys, and what Tokens Studio calls it. Absent under a resolver. */
  location?: Location;
  name?: string;
  /** The source of another mode that this new one is laid out after. */
  model?: Spot;
}

export interface DraftCollection {
  name: string;
  modes: string[];
  /** Its set or modifier; in plain files, the group that is marked as it. */
  spot?: Spot;
  groups?: ModeGroups;
  /** What it and its modes are to be called, where no file has a place for that. */
  newName?: string;
  newModeNames?: Map<string, string>;
}

/** One of Tokens Studio's themes. */
export interface DraftTheme {
  collection: string;
  mode: string;
  spot: Spot;
}

/** A source that defines a token, and the token's object there. */
export interface Holder {
  source: DraftSource;
  spot: Spot;
}

/** Whether a source counts under some modes. */
export function holdsIn(
  { collection = '', mode, within = new Map() }: DraftSource,
  modes: Modes,
): boolean {
  return (
    (mode === undefined || mode === modes.get(collection)) &&
    [...within].every(([name, some]) => some.includes(modes.get(name) ?? ''))
  );
}

/** Ends a loop of `$ref`. An edit that needs a deeper source is refused. */
const MAX_SOURCE_DEPTH = 30;

/** The files as they are being edited, and which of them serves which mode. */
export class Draft {
  /** Later ones win. */
  sources: DraftSource[] = [];
  readonly collections: DraftCollection[];
  readonly resolver: Spot | undefined;
  themes: DraftTheme[];
  readonly format: WritableDocuments['format'];
  /** The tokens' objects that the edits have added. */
  readonly placed = new Set<Syntax | undefined>();
  /** Where groups are the modes: by a token's path, the path that each mode's value has in the files. */
  readonly pathsInGroups = new Map<string, Map<string, string>>();
  readonly inputs: ReadonlyMap<string, InputFile>;
  private readonly files = new Map<string, DraftFile>();

  constructor(
    inputs: readonly InputFile[],
    readonly reading: Reading,
    readonly part: SourcePart,
    readonly writable: WritableDocuments,
  ) {
    this.format = writable.format;
    this.inputs = new Map(
      inputs.map((file) => [normalizePath(file.path), file]),
    );
    const manifest = reading.files.find(
      ({ role, path }) => role === 'manifest' && part.paths.includes(path),
    );
    this.resolver =
      manifest && !writable.feeds ? this.open(manifest.path) : undefined;
    const joined = (name: string): string => joinedName(reading, part, name);
    this.collections = reading.tokens.collections.map(
      ({ name, modes, source }) => {
        const isOwn =
          this.format === 'dtcg' && source && part.paths.includes(source.file);
        const spot = isOwn ? this.spotOf(source).held() : undefined;
        const groups = modeGroupsOf(reading, { name, modes });
        return { name, modes: [...modes], spot, groups };
      },
    );
    this.sources = (writable.feeds ?? []).map(({ root, within, ...feed }) => ({
      ...feed,
      root: this.spotOf(root).held(),
      location: root,
      collection: joined(feed.collection),
      within:
        within &&
        new Map(Array.from(within, ([name, modes]) => [joined(name), modes])),
    }));
    this.themes = (writable.studio?.themes ?? []).map((theme) => ({
      collection: joined(theme.collection),
      mode: theme.mode,
      spot: this.spotOf(theme.place).held(),
    }));
    for (const { path, formerPaths } of reading.tokens.tokens.values())
      if (formerPaths) this.pathsInGroups.set(path, new Map(formerPaths));
    this.listSources();
  }

  open(path: string): Spot {
    const input = this.inputs.get(path);
    let file = this.files.get(path);
    if (!file && input) {
      file = new DraftFile(input);
      file.keys = this.keyStyleOf(input);
    }
    if (!file) throw new Error(`${path} is not among the files`);
    this.files.set(path, file);
    return new Spot(file);
  }

  private keyStyleOf({ bytes }: InputFile): KeyStyle {
    if (this.format === 'dtcg') return 'dollar only';
    return /\$value["']?\s*:/.test(decodeText(bytes)) ? 'dollar' : 'bare';
  }

  spotOf({ file, pointer }: Location): Spot {
    return this.open(file).at(...pointer);
  }

  has(path: string): boolean {
    const known = [...this.inputs.keys(), ...this.files.keys()];
    return known.some((other) => other.toLowerCase() === path.toLowerCase());
  }

  /** Adds an empty file, in the style of another. */
  create(path: string, { style, keys }: DraftFile): void {
    const { lineEnd, yaml, trailingComma } = style;
    const text = yaml ? `{}${lineEnd}` : `{${lineEnd}}${lineEnd}`;
    const file = new DraftFile(textFile(path, text), style);
    file.keys = keys;
    if (isBranch(file.root)) {
      const asBlock = { block: true, hugs: true, open: '', close: '' };
      Object.assign(file.root, yaml ? asBlock : { trailingComma });
    }
    this.files.set(path, file);
  }

  createJson(path: string): void {
    const model = new DraftFile(textFile(path, '{\n  "a": 1\n}\n'));
    this.create(path, model);
  }

  changed(): EditedFile[] {
    return [...this.files.values()].flatMap((file) => file.edited() ?? []);
  }

  collection(name: string): DraftCollection | undefined {
    return this.collections.find((collection) => collection.name === name);
  }

  /** Whether a collection's modes have sources of their own. */
  hasModeSources(name: string): boolean {
    if (this.resolver)
      return !!this.collection(name)?.spot?.at('contexts').exists;
    const isThemed = this.themes.some(({ collection }) => collection === name);
    const hasModes = (this.collection(name)?.modes.length ?? 0) > 1;
    return this.sources.some(
      ({ collection, mode }) =>
        collection === name && (mode !== undefined || (isThemed && hasModes)),
    );
  }

  /** Call it again after a change to the resolver. */
  listSources(): void {
    if (!this.resolver) return;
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
      const found = spot.exists
        ? spot
        : (dottedAt(source.root, path) ?? ownTokenOf(spot));
      return found && isToken(found) ? [{ source, spot: found }] : [];
    });
  }

  /** Where groups name the modes, each mode's value is written under a path of its own. */
  private holdersInGroups({ path: own, collection }: Token): Holder[] {
    return [...(this.pathsInGroups.get(own) ?? [])].flatMap(([mode, path]) =>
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
    const holding = all.filter(({ source }) => holdsIn(source, modes));
    if (this.resolver || token.formerPaths) return holding.at(-1);
    // Of rival files, only the reading knows which one counts.
    const used = new Set(
      definitionsIn(token.values).map(({ source }) => source?.file),
    );
    return holding.findLast(
      ({ spot }) =>
        this.placed.has(spot.node) ||
        used.has(normalizePath(spot.file.input.path)),
    );
  }

  /** The `$type` that the groups around a token hand down. */
  inheritedType(token: Spot): string | undefined {
    if (this.format === 'style-dictionary') return undefined;
    const always = this.sources.filter(({ mode }) => mode === undefined);
    for (let group = token.parent; ; group = group.parent) {
      const { keys } = group;
      const others = always.map(({ root }) => root.at(...keys)).reverse();
      const types = [group, ...(this.resolver ? others : [])];
      const type = types
        .map((spot) => fieldOf(spot, 'type').text)
        .find(Boolean);
      if (type !== undefined || keys.length === 0) return type;
    }
  }
}

/** Some files write a group's own token as the group itself, or as `_` or `@` in it. */
function ownTokenOf({ key, parent }: Spot): Spot | undefined {
  if (key !== ROOT) return undefined;
  return [parent, parent.at('_'), parent.at('@')].find(isToken);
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
