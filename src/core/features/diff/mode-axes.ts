import { Pairing } from '../../model/data/pairing';
import { modeCombinations } from '../../model/tokens/mode-combinations';
import type { Modes } from '../../model/tokens/resolve-token';
import {
  UNNAMED_MODE,
  type TokenCollection,
} from '../../model/tokens/token-set';
import { change, type Change } from './change';
import { earlierModes, type Versions } from './renamed-modes';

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
  /** For each collection of the new version, the old name of each mode that it had. */
  private readonly earlier = new Map<
    TokenCollection | undefined,
    Map<string, string>
  >();

  constructor(versions: Versions) {
    const { before, after } = versions;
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
    for (const [old, next] of this.pairs)
      if (old && next)
        this.earlier.set(next, earlierModes(old, next, versions));
  }

  changes(): Change[] {
    return this.pairs.flatMap(([old, next]) => {
      const collection = (next ?? old)?.name;
      const named = (other?: TokenCollection): string[] =>
        other?.modes.filter((mode) => mode !== UNNAMED_MODE) ?? [];
      const [before, after] = [named(old), named(next)];
      const earlier = this.earlier.get(next) ?? new Map<string, string>();
      const lasting = [...earlier.values()];
      const changes = [
        ...before
          .filter((mode) => !lasting.includes(mode))
          .map((mode) => change('mode-removed', { collection, mode })),
        ...[...earlier]
          .filter(([mode, was]) => mode !== was)
          .map(([mode, was]) =>
            change('mode-renamed', {
              collection,
              mode,
              before: was,
              after: mode,
            }),
          ),
        ...after
          .filter((mode) => !earlier.has(mode))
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
      if (
        before[0] &&
        lasting.includes(before[0]) &&
        earlier.get(after[0] ?? '') !== before[0]
      ) {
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
      const earlier = this.earlier.get(next) ?? new Map<string, string>();
      const modes = [...earlier.keys()];
      return modes.length > 0
        ? [{ index, name: next.name, oldName: old.name, modes, earlier }]
        : [];
    });
    const key = axes.map(({ index }) => index).join();
    const known = this.situations.get(key);
    if (known) return known;
    const situations = modeCombinations(axes).map((modes) => ({
      label: [...modes.values()].join(' + '),
      after: modes,
      before: new Map(
        axes.flatMap(({ name, oldName, earlier }) => {
          const mode = earlier.get(modes.get(name) ?? '');
          return mode === undefined ? [] : [[oldName, mode] as const];
        }),
      ),
    }));
    this.situations.set(key, situations);
    return situations;
  }
}
