import type { TokenCollection } from '../../../model/tokens/token-set';
import { refuseManyModes } from '../../assemble/explore';
import type { Report } from '../../parse/report';
import { nameForUnnamed } from '../../modes/mode-words';
import type { Property } from './property';

/** Tells the mode that a collection is in. */
export type ModeOf = (collection: string) => string | undefined;

/** Which declaration of each name holds in which modes. */
export class Cascade {
  /** Each name's declarations, the strongest first. */
  readonly byName = new Map<string, Property[]>();
  readonly collections: TokenCollection[];

  constructor(
    private readonly properties: readonly Property[],
    /** By collection, its default mode where that is settled already. */
    private readonly defaults?: ReadonlyMap<string, string>,
  ) {
    for (const property of properties) {
      const rivals = this.byName.get(property.name) ?? [];
      rivals.push(property);
      this.byName.set(property.name, rivals);
    }
    for (const rivals of this.byName.values()) {
      rivals
        .reverse()
        .sort(
          (a, b) =>
            b.conditions.size - a.conditions.size ||
            (b.weight ?? 0) - (a.weight ?? 0),
        );
    }
    const names = properties.flatMap(({ conditions }) => [
      ...conditions.keys(),
    ]);
    this.collections = [...new Set(names)].map((name) => this.collection(name));
  }

  winner(name: string, modeOf: ModeOf): Property | undefined {
    return this.byName
      .get(name)
      ?.find(({ conditions }) =>
        [...conditions].every(
          ([collection, mode]) => modeOf(collection) === mode,
        ),
      );
  }

  /** The order in which a page loads its files is not known here. */
  reportRivals(rankOf: (file: string) => number, report: Report): void {
    for (const [name, rivals] of this.byName) {
      const winners = new Map<string, Property>();
      for (const property of rivals) {
        const key = JSON.stringify([
          [...property.conditions],
          property.weight ?? 0,
        ]);
        const winner = winners.get(key) ?? property;
        winners.set(key, winner);
        const [used, own] = [winner.source.file, property.source.file];
        if (
          used === own ||
          winner.text === property.text ||
          rankOf(used) !== rankOf(own)
        )
          continue;
        const message = `${name} has another value in ${used}, which is used. Order the files with "sources" in the config.`;
        report.warning(
          'RIVAL_DEFINITIONS',
          message,
          property.source,
          undefined,
          `${used} overrides properties of ${own}.`,
        );
      }
    }
  }

  private collection(name: string): TokenCollection {
    const members = this.properties.filter((property) =>
      property.conditions.has(name),
    );
    const modeOf = (property: Property): string =>
      property.conditions.get(name) ?? '';
    const named = [...new Set(members.map(modeOf))];
    refuseManyModes({ name, modes: named, source: members[0]?.source });
    const differing = new Set(
      members.filter((property) => this.differsFromRoot(property)).map(modeOf),
    );
    const withRoot = members.filter((property) => property.isDefault);
    // A rule for the root and for several modes does not tell which of them the root is.
    const departing = new Set(
      members
        .filter((one) => one.conditions.size === 1 && this.differsFromRoot(one))
        .map(modeOf),
    );
    const marked =
      withRoot.find((property) => !departing.has(modeOf(property))) ??
      withRoot[0];
    const repeatsAsLight = members.every(
      (one) => modeOf(one) === 'light' && this.rootOf(one),
    );
    // The root is a mode of its own unless a named mode only repeats it.
    const alike =
      named.length > 1 || repeatsAsLight
        ? named.filter((mode) => !differing.has(mode))
        : [];
    const usual = alike.find((mode) => /^(light|default|base)$/i.test(mode));
    const hasRootValues = members.some((property) => this.rootOf(property));
    const repeated =
      usual ??
      alike.find(
        (mode) =>
          !hasRootValues ||
          members.some(
            (property) => modeOf(property) === mode && this.rootOf(property),
          ),
      );
    const first =
      this.defaults?.get(name) ??
      (marked ? modeOf(marked) : (repeated ?? nameForUnnamed(named)));
    return {
      name,
      modes: [...new Set([first, ...named])],
      source: members[0]?.source,
    };
  }

  private rootOf({ name }: Property): Property | undefined {
    return this.byName
      .get(name)
      ?.find((property) => property.conditions.size === 0);
  }

  private differsFromRoot(property: Property): boolean {
    const root = this.rootOf(property);
    return root !== undefined && root.text !== property.text;
  }
}
