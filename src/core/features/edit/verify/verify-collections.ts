import type { Reading } from '../../../formats/read/read-tokens';
import { groupBy } from '../../../model/data/group-by';
import { sameData } from '../../../model/data/same-data';
import type { Modes } from '../../../model/tokens/resolve-token';
import type { TokenCollection } from '../../../model/tokens/token-set';
import { editsOf, type Intended } from '../intent/intended';
import type { TokenEdit } from '../text/token-edit';

/** A way in which the edited files are not what was intended. */
export interface Mismatch {
  /** The token's path after the edits. */
  path?: string;
  /** The collection's name before them. */
  collection?: string;
  /** It completes "The edited files would…". */
  problem: string;
}

/** Follows collections and modes from before some edits into a reading of the edited files. */
export class CollectionVerifier {
  /** With no resolver, a collection's name may follow from its files and modes. */
  readonly isPlain: boolean;
  private readonly counterparts = new Map<
    string,
    TokenCollection | undefined
  >();

  constructor(
    private readonly before: Reading,
    private readonly after: Reading,
    private readonly modeEdits: readonly TokenEdit[],
    private readonly intended: Intended,
  ) {
    this.isPlain = before.parts.some(
      ({ writable }) => writable?.format !== 'dtcg' || writable.feeds,
    );
  }

  private collectionName(old: string): string {
    const renames = editsOf(this.modeEdits, 'rename-collection');
    return renames.findLast((rename) => rename.collection === old)?.name ?? old;
  }

  private modeName(collection: string, old: string): string {
    const rename = editsOf(this.modeEdits, 'rename-mode').findLast(
      (edit) => edit.collection === collection && edit.mode === old,
    );
    return rename?.name ?? old;
  }

  /** What a collection has become: where most of its tokens are now, if its name may have changed. */
  counterpart(old: string): TokenCollection | undefined {
    if (this.counterparts.has(old)) return this.counterparts.get(old);
    const { collections, tokens } = this.after.tokens;
    const members = [...this.intended.tokens].filter(
      ([, { token }]) => this.isPlain && token.collection === old,
    );
    const homes = groupBy(members, ([path]) => tokens.get(path)?.collection);
    const [[name = this.collectionName(old)] = []] = [...homes].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const found = collections.find((other) => other.name === name);
    this.counterparts.set(old, found);
    return found;
  }

  mismatches(): Mismatch[] {
    const used = new Set(
      Array.from(
        this.intended.tokens.values(),
        (token) => token.token.collection,
      ),
    );
    const known = new Set(
      this.before.tokens.collections.map(({ name }) => name),
    );
    return [...this.intended.collections].flatMap(([collection, old]) => {
      // Without a resolver, a collection exists only while it has tokens.
      if (this.isPlain && !used.has(collection)) return [];
      const name = this.collectionName(collection);
      const modes = old.map((mode) => this.modeName(collection, mode));
      const other = this.counterpart(collection);
      const isNamed = !this.isPlain || name !== collection || !known.has(name);
      // The name of an only mode is nowhere in plain files, unless an edit gives it.
      const isNameless =
        this.isPlain && old.length === 1 && old[0] === modes[0];
      const hasModes = isNameless
        ? other?.modes.length === 1
        : other?.modes[0] === modes[0] &&
          sameData(other?.modes.toSorted(), modes.toSorted());
      const problem = `not give "${name}" with the modes ${modes.join(', ')}`;
      return hasModes && (!isNamed || other?.name === name)
        ? []
        : [{ collection, problem }];
    });
  }

  /** Whether a collection's name changes unasked, or two become one. A config can often prevent that. */
  strays(): boolean {
    const used = new Set(
      Array.from(
        this.intended.tokens.values(),
        ({ token }) => token.collection,
      ),
    );
    // A name such as "tokens (light, dark)" may follow its modes.
    const stem = (name = ''): string => name.replace(/ \(.*\)$/, ' ()');
    return [...used].some(
      (old) =>
        stem(this.counterpart(old)?.name) !== stem(this.collectionName(old)),
    );
  }

  /** The same modes, under the names that the edited files give. */
  modesAfter(modes: Modes): Modes {
    return new Map(
      [...modes].flatMap(([collection, old]) => {
        const mode = this.modeName(collection, old);
        const other = this.counterpart(collection);
        return other?.modes.includes(mode) ? [[other.name, mode] as const] : [];
      }),
    );
  }
}
