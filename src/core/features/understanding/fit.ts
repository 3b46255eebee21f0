import type { FileIndex } from '../../figma/ledger/file-index';
import type { Reading } from '../../formats/read/read-tokens';
import { layOut } from '../../sync/desired/lay-out';
import type { Layout } from '../../sync/desired/layout';
import type {
  SyncedSource,
  SyncedToken,
} from '../../sync/ownership/synced-sources';

/** A synced token's points, if a reading leaves it exactly where it is. */
const IN_PLACE = 3;

export function layoutOf({ tokens, config }: Reading, file: FileIndex): Layout {
  return layOut(tokens, file, { remBase: config.remBase });
}

/** How well a reading agrees with the way in which a file's tokens are arranged. */
export class Fit {
  /** One for the path, one for the names of variable and collection, one for the modes. */
  private readonly points = new Map<SyncedToken, number>();
  /** Some token would lose a mode that it was synced with. */
  readonly losesModes: boolean = false;

  constructor(
    private readonly layout: Layout,
    private readonly sources: readonly SyncedSource[],
  ) {
    const modesOf = new Map(
      layout.collections.map(({ name, modes }) => [name, modes]),
    );
    for (const token of sources.flatMap(({ tokens }) => tokens)) {
      const desired = layout.variables.get(token.key);
      if (!desired || desired.leftOut) continue;
      const { synced, collection } = token;
      const { header } = collection.ledger;
      const isStyle = synced.home !== undefined;
      const hasNames =
        desired.name === synced.name &&
        (isStyle || desired.collection === header?.name);
      const hasModes =
        isStyle ||
        Object.values(header?.modes ?? {}).every(({ name }) =>
          modesOf.get(desired.collection)?.includes(name),
        );
      if (!hasModes) this.losesModes = true;
      this.points.set(token, 1 + +hasNames + +hasModes);
    }
  }

  private pointsIn({ tokens }: SyncedSource): number {
    return tokens.reduce((sum, each) => sum + (this.points.get(each) ?? 0), 0);
  }

  private pathsIn({ tokens }: SyncedSource): number {
    return tokens.filter((token) => this.points.has(token)).length;
  }

  get isPerfect(): boolean {
    return this.sources.every(
      (source) => this.pointsIn(source) === IN_PLACE * source.tokens.length,
    );
  }

  /** Whether a quarter of some source's paths are not in the reading. */
  get lacksMuch(): boolean {
    return this.sources.some(
      (source) => this.pathsIn(source) * 4 <= source.tokens.length * 3,
    );
  }

  get total(): number {
    return this.sources.reduce((sum, each) => sum + this.pointsIn(each), 0);
  }

  /** It loses no synced token that the other has, and puts more in their places. */
  beats(other: Fit): boolean {
    return (
      this.total > other.total &&
      [...other.points.keys()].every((token) => this.points.has(token)) &&
      this.sources.some(
        (source) =>
          this.pointsIn(source) > other.pointsIn(source) &&
          this.pathsIn(source) * 2 >
            Math.min(source.tokens.length, this.layout.variables.size),
      )
    );
  }
}
