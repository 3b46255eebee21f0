import {
  modeCombinations,
  ownCollections,
} from '../../../model/tokens/mode-combinations';
import type { Modes } from '../../../model/tokens/resolve-token';
import { sameTokenValue } from '../../../model/tokens/same-token-value';
import type { Token } from '../../../model/tokens/token-set';
import type { Conventions } from './conventions';
import type { Draft, Holder } from '../draft/draft';
import { reaches, type ModeEdit } from '../intent/intended';
import type { Context } from './place-token';
import {
  modeTable,
  ownSlot,
  readSlot,
  sameSpelling,
  slotIn,
  type ValueSlot,
} from './slots';
import type { Spot } from '../text/spot';
import { fieldOf } from '../draft/token-object';

/** Where a token gets its value under one combination of modes. */
export interface Use {
  modes: Modes;
  holder?: Holder;
  slot?: ValueSlot;
  /** The change that is wanted there. */
  cell?: ModeEdit;
}

export const sameSlot = (a: ValueSlot | undefined, b: ValueSlot): boolean =>
  a?.token.node === b.token.node && a?.spot.keys.join() === b.spot.keys.join();

/** Finds, as the draft stands, where each combination of modes takes a token's value from. */
export class TokenUses {
  constructor(
    private readonly draft: Draft,
    private readonly conventions: Conventions,
    private readonly token: Token,
    private readonly cells: readonly ModeEdit[],
  ) {}

  all(): Use[] {
    const { draft, token, cells } = this;
    const holders = draft.holders(token);
    const names = new Set([
      ...ownCollections(token),
      ...cells.map(({ collection }) => collection),
      ...holders.flatMap(({ source }) => [
        source.collection,
        ...(source.within?.keys() ?? []),
      ]),
    ]);
    const varying = draft.collections.filter(({ name }) => names.has(name));
    return modeCombinations(varying).map((modes) => {
      const holder = draft.holderIn(token, modes, holders);
      const slot = holder && this.slotOf(holder.spot, modes);
      const cell = cells.findLast((other) => reaches(other, token, modes));
      return { modes, holder, slot, cell };
    });
  }

  private slotOf(spot: Spot, modes: Modes): ValueSlot | undefined {
    const { collection } = this.token;
    const own = this.ownKeySlot(spot, modes.get(collection) ?? '');
    if (own?.spot.exists) return own;
    const slot = slotIn(this.draft, spot, collection, modes);
    // A mode that only a table can name must get an entry there.
    const isNew = !this.draft.reading.tokens.collections.some(
      (one) =>
        one.name === collection &&
        one.modes.includes(modes.get(collection) ?? ''),
    );
    const needsEntry =
      isNew && !this.draft.resolver && !this.draft.hasModeSources(collection);
    const isWanted = this.cells.some(
      ({ mode }) => mode === modes.get(collection),
    );
    return needsEntry &&
      isWanted &&
      slot?.kind === 'own' &&
      (own || modeTable(spot))
      ? undefined
      : slot;
  }

  /** Where a mode's value goes, if the team has keys of its own for that. */
  ownKeySlot(token: Spot, mode: string): ValueSlot | undefined {
    const keys = this.conventions.ownModeKeys.of(this.token.collection, mode);
    if (!keys) return undefined;
    const isValue =
      keys.length === 1 && keys[0] === fieldOf(token, 'value').key;
    return isValue
      ? ownSlot(token)
      : { kind: 'mode', token, spot: token.at(...keys) };
  }

  /** Plain files that repeat a definition must go on agreeing, as nothing says which wins. */
  copiesOf(slot: ValueSlot, { holder }: Use): ValueSlot[] {
    const { draft, token } = this;
    const isOrdered = draft.resolver || draft.format === 'tokens-studio';
    if (
      isOrdered ||
      !holder ||
      slot.kind !== 'own' ||
      holder.spot.node !== slot.token.node
    )
      return [];
    return draft
      .holders(token)
      .filter(
        ({ source, spot }) =>
          source.mode === undefined &&
          holder.source.mode === undefined &&
          spot.node !== slot.token.node,
      )
      .map(({ spot }) => ownSlot(spot))
      .filter((other) => sameSpelling(readSlot(other), readSlot(slot)));
  }

  /** The other modes that take their value from the same place, and are to keep it. */
  sharers({ slot }: Use, { collection, mode, value }: ModeEdit): Use[] {
    const { remBase } = this.draft.reading.config;
    return this.all().filter(
      (other) =>
        slot &&
        sameSlot(other.slot, slot) &&
        other.modes.get(collection) !== mode &&
        !sameTokenValue(other.cell?.value, value, remBase),
    );
  }

  contextOf({ modes, holder }: Use, collection: string): Context {
    const hasOwn = this.draft.hasModeSources(collection);
    const mode = hasOwn ? modes.get(collection) : undefined;
    return { collection, mode, modes, after: holder?.source };
  }
}
