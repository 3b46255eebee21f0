import { Pairing } from '../../model/data/pairing';
import { modeCombinations } from '../../model/tokens/mode-combinations';
import type { Modes } from '../../model/tokens/resolve-token';
import {
  UNNAMED_MODE,
  type TokenCollection,
  type TokenSet,
} from '../../model/tokens/token-set';
import { change, type Change } from './change';

/** One situation that exists in both versions, as each of them names it. */
export interface Situation {
  /** Empty for a token that has one value. */
  label: string;
  before: Modes;
  after: Modes;
}

/** Lines up the collections that have several modes, in two versions of a set. */
export class ModeAxes {
  private readonly pairs: [
    TokenCollection | undefined,
    TokenCollection | undefined,
  ][];
  private readonly situations = new Map<string, Situation[]>();

  constructor(before: TokenSet, after: TokenSet) {
    const shared = (a: TokenCollection, b: TokenCollection): number =>
      a.modes.filter((mode) => b.modes.includes(mode)).length;
    const pairing = new Pairing(after.collections, before.collections);
    pairing.by((next, old) => next.name === old.name && shared(next, old));
    // A plain file's collections are named after the file and its modes, so names prove little.
    pairing.by(
      (next, old) =>
        next.modes.length + old.modes.length > 2 && shared(next, old),
    );
    pairing.by((next, old) => next.name === old.name);
    this.pairs = [
      ...after.collections.map((next): ModeAxes['pairs'][number] => [
        pairing.get(next),
        next,
      ]),
      ...pairing
        .unpaired()
        .map((old): ModeAxes['pairs'][number] => [old, undefined]),
    ].filter((pair) =>
      pair.some((collection) => collection && collection.modes.length > 1),
    );
  }

  changes(): Change[] {
    return this.pairs.flatMap(([old, next]) => {
      const collection = (next ?? old)?.name;
      const named = (other?: TokenCollection): string[] =>
        other?.modes.filter((mode) => mode !== UNNAMED_MODE) ?? [];
      const [before, after] = [named(old), named(next)];
      const changes = [
        ...before
          .filter((mode) => !after.includes(mode))
          .map((mode) => change('mode-removed', { collection, mode })),
        ...after
          .filter((mode) => !before.includes(mode))
          .map((mode) => change('mode-added', { collection, mode })),
      ];
      if (old?.source && next?.source && old.name !== next.name) {
        changes.push(
          change('modifier-renamed', {
            collection,
            before: old.name,
            after: next.name,
          }),
        );
      }
      if (before[0] && after[0] !== before[0] && after.includes(before[0])) {
        changes.push(
          change('changed', {
            collection,
            field: 'default mode',
            before: before[0],
            after: after[0],
          }),
        );
      }
      return changes;
    });
  }

  /**
   * The modes of some collections that the other version has too, as one side
   * names them. Undefined if the other version lacks one of the collections.
   */
  sharedBy(
    names: readonly string[],
    side: 'before' | 'after',
  ): Modes[] | undefined {
    const isAlone = this.pairs.some(([old, next]) => {
      const own = side === 'before' ? old : next;
      return own && names.includes(own.name) && !(old && next);
    });
    if (isAlone) return undefined;
    const situations =
      side === 'before'
        ? this.situationsFor(names, [])
        : this.situationsFor([], names);
    return situations.map((situation) => situation[side]);
  }

  /** The combinations of the modes that both versions have, for the named collections of each. */
  situationsFor(
    before: readonly string[],
    after: readonly string[],
  ): Situation[] {
    const axes = this.pairs.flatMap(([old, next], index) => {
      if (
        !old ||
        !next ||
        !(before.includes(old.name) || after.includes(next.name))
      )
        return [];
      const modes = next.modes.filter((mode) => old.modes.includes(mode));
      return modes.length > 0
        ? [{ index, name: next.name, oldName: old.name, modes }]
        : [];
    });
    const key = axes.map(({ index }) => index).join();
    const known = this.situations.get(key);
    if (known) return known;
    const situations = modeCombinations(axes).map((modes) => ({
      label: [...modes.values()].join(' + '),
      after: modes,
      before: new Map(
        axes.flatMap(({ name, oldName }) => {
          const mode = modes.get(name);
          return mode === undefined ? [] : [[oldName, mode] as const];
        }),
      ),
    }));
    this.situations.set(key, situations);
    return situations;
  }
}
