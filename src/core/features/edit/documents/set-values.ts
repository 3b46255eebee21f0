import {
  PRIMER_OVERRIDES,
  themesFor,
} from '../../../formats/read/dtcg/primer-overrides';
import { groupBy } from '../../../model/data/group-by';
import { TokenResolver } from '../../../model/tokens/resolve-token';
import type { Token } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Conventions } from './conventions';
import type { Draft, Holder } from '../draft/draft';
import type { ModeEdit } from '../intent/intended';
import { ownRoot, ownSources, placeToken } from './place-token';
import {
  modeTable,
  ownSlot,
  readSlot,
  sameSpelling,
  slotIn,
  standInFor,
  standInOf,
  styleMarkerOf,
  tableCollection,
  writeSlot,
  writeValue,
  type ValueSlot,
} from './slots';
import type { Spot } from '../text/spot';
import { equalData, mapOf, type Data } from '../text/syntax';
import { fieldOf } from '../draft/token-object';
import { sameSlot, TokenUses, type Use } from './token-uses';
import { keepType } from './type-names';
import { styleMarkerFor } from '../values/spell-style';
import { spellWithAlpha, type Spelled } from '../values/spell-value';
import { sameTokenValue } from '../../../model/tokens/same-token-value';

/** Gives one token new values in some modes, and leaves its other modes as they are. */
export class ValueSetter {
  private readonly before: TokenResolver;
  private readonly uses: TokenUses;
  private readonly written: [ValueSlot, TokenValue][] = [];

  constructor(
    private readonly draft: Draft,
    private readonly conventions: Conventions,
    private readonly token: Token,
    cells: readonly ModeEdit[],
  ) {
    this.uses = new TokenUses(draft, conventions, token, cells);
    this.before = new TokenResolver(draft.reading.tokens);
  }

  apply(): void {
    const { remBase } = this.draft.reading.config;
    // First the values that every mode they serve wants changed alike.
    const uses = this.uses.all();
    for (const use of uses) {
      const { slot, cell } = use;
      if (!slot || !cell || this.isMet(use)) continue;
      const agree = uses
        .filter((other) => sameSlot(other.slot, slot))
        .every((other) =>
          sameTokenValue(other.cell?.value, cell.value, remBase),
        );
      if (agree) this.write(slot, cell.value, use);
    }
    for (const index of uses.keys()) {
      const use = uses[index]?.cell && this.uses.all()[index];
      if (use?.cell && !this.isMet(use)) this.override(use, use.cell);
    }
  }

  /** What the files gave before any edit. */
  private oldValue({ modes }: Use): TokenValue | undefined {
    const old = this.draft.reading.tokens.tokens.get(this.token.path);
    if (old !== this.token) return undefined;
    return this.before.definition(old, modes, false)?.value;
  }

  private spell(value: TokenValue, use: Use): Spelled {
    const notation = this.conventions.notationFor(
      this.token,
      this.token.formerPaths && use.modes.get(this.token.collection),
    );
    const like = use.slot && readSlot(use.slot);
    const isStandIn = use.slot && standInOf(use.slot)?.exists;
    const old = isStandIn ? undefined : this.oldValue(use);
    return spellWithAlpha(value, like, notation, old);
  }

  private isMet(use: Use): boolean {
    const { slot, cell } = use;
    if (!slot || !cell) return false;
    if (
      this.written.some(
        ([other, value]) => value === cell.value && sameSlot(other, slot),
      )
    ) {
      return true;
    }
    const spelled = this.spell(cell.value, use);
    const standIn = standInFor(cell.value, slot, spelled);
    const marker = standInOf(slot);
    if (marker && !equalData(marker.data, standIn)) return false;
    const style = styleMarkerFor(cell.value, spelled.value);
    if (!equalData(styleMarkerOf(slot)?.data, style)) return false;
    return sameSpelling(spelled, readSlot(slot));
  }

  private write(slot: ValueSlot, value: TokenValue, use: Use): void {
    const spelled = this.spell(value, use);
    const own = ownSlot(slot.token);
    // Beside `$extensions.mode`, `$value` often repeats the default mode for other tools.
    const mirrors =
      slot.kind === 'mode' &&
      slot.spot.exists &&
      slot.spot.key ===
        this.draft.collection(use.cell?.collection ?? '')?.modes[0] &&
      sameSpelling(readSlot(slot), readSlot(own)) &&
      !this.uses.all().some((other) => sameSlot(other.slot, own));
    for (const copy of this.uses.copiesOf(slot, use))
      writeValue(copy, value, spelled);
    writeValue(slot, value, spelled);
    if (mirrors) writeSlot(own, spelled);
    if (value.kind !== 'alias') keepType(this.draft, slot.token, this.token);
    this.written.push([slot, value]);
  }

  /** Adds the narrowest definition that gives one mode a value of its own. */
  private override(use: Use, cell: ModeEdit): void {
    const { draft, token } = this;
    const { holder, slot } = use;
    const way = holder && this.wayFor(holder, cell);
    if (holder && way === 'primer') {
      this.overrideTheme(holder.spot, use, cell);
    } else if (holder && way === 'mode') {
      const own = this.uses.ownKeySlot(holder.spot, cell.mode);
      if (own?.kind === 'own') this.pinSharers(use, cell);
      this.write(own ?? this.tableSlot(holder.spot, cell), cell.value, use);
    } else if (slot && !draft.resolver && this.canPinSharers(use, cell)) {
      this.pinSharers(use, cell);
      this.write(slot, cell.value, use);
    } else {
      const root = ownRoot(
        draft,
        token,
        this.uses.contextOf(use, cell.collection),
      );
      const { value } = this.spell(cell.value, use);
      this.write(
        this.place(root, use, cell.collection, value),
        cell.value,
        use,
      );
    }
  }

  /** Writes the token into one more source. */
  private place(
    root: Spot,
    use: Use,
    collection: string,
    $value: Data,
  ): ValueSlot {
    const { draft, token } = this;
    const was = use.holder?.spot;
    // The default mode's definition is the one that the reader takes these from.
    const leads =
      use.modes.get(collection) === draft.collection(collection)?.modes[0];
    const hasRivals = draft.spotsOf(token).length > 1;
    const members = mapOf({
      $value,
      $description:
        was && leads && hasRivals
          ? fieldOf(was, 'description').data
          : undefined,
      $deprecated: was && fieldOf(was, 'deprecated').data,
    });
    return ownSlot(placeToken(draft, root, token, members));
  }

  /** A mode with no file of its own can still change alone, if the others have one. */
  private canPinSharers(use: Use, cell: ModeEdit): boolean {
    const hasOwn = (one: Use): boolean =>
      ownSources(this.draft, this.uses.contextOf(one, cell.collection)).length >
      0;
    return !hasOwn(use) && this.uses.sharers(use, cell).every(hasOwn);
  }

  /** Gives each of those modes a copy of the value that they share. */
  private pinSharers(use: Use, cell: ModeEdit): void {
    const { draft, token } = this;
    const { collection } = cell;
    for (const [other] of groupBy(this.uses.sharers(use, cell), ({ modes }) =>
      modes.get(collection),
    ).values()) {
      if (!other?.slot) continue;
      const was = readSlot(other.slot);
      const copy = draft.hasModeSources(collection)
        ? this.place(
            ownRoot(draft, token, this.uses.contextOf(other, collection)),
            other,
            collection,
            was.value,
          )
        : this.uses.ownKeySlot(
            other.slot.token,
            other.modes.get(collection) ?? '',
          );
      if (copy) writeSlot(copy, was);
    }
  }

  private wayFor(
    { spot, source }: Holder,
    { collection, mode }: ModeEdit,
  ): 'primer' | 'mode' | 'source' {
    const { draft, conventions, token } = this;
    const table = modeTable(spot);
    if (!draft.resolver && !draft.hasModeSources(collection)) return 'mode';
    const matched = table && tableCollection(draft, table, token.collection);
    if (table && matched?.name === collection) return table.kind;
    if (matched || !draft.resolver) return 'source';
    if (conventions.primerCollections.has(collection)) {
      const hasOwnFile =
        ownSources(draft, { collection, mode, after: source }).length > 0;
      return source.mode !== undefined && hasOwnFile ? 'source' : 'primer';
    }
    const order = draft.collections.map(({ name }) => name);
    const comesLater =
      order.indexOf(source.collection ?? '') > order.indexOf(collection);
    return comesLater ? 'mode' : 'source';
  }

  private tableSlot(token: Spot, cell: ModeEdit): ValueSlot {
    const table = modeTable(token)?.spot ?? this.newTable(token, cell);
    return { kind: 'mode', token, spot: table.at(cell.mode) };
  }

  /** Gives a token with one value a table of modes, of the kind that the files use. */
  private newTable(spot: Spot, { collection }: ModeEdit): Spot {
    const { value } = readSlot(ownSlot(spot));
    const modes = this.draft.collection(collection)?.modes ?? [];
    const isBeside = this.conventions.extensionModes || this.draft.resolver;
    const table = isBeside
      ? spot.at('$extensions', 'mode')
      : fieldOf(spot, 'value');
    if (!this.draft.resolver)
      table.set(new Map(modes.map((mode) => [mode, value])));
    return table;
  }

  private overrideTheme(token: Spot, use: Use, cell: ModeEdit): void {
    const { draft, conventions } = this;
    const table = token.at('$extensions', PRIMER_OVERRIDES);
    const slotOf = (mode: string): ValueSlot => {
      const names = conventions.themesOf(mode);
      const name = names.find((other) => table.at(other).exists) ?? names[0];
      return { kind: 'primer', token, spot: table.at(name) };
    };
    const modeOf = (other: Use): string =>
      other.modes.get(cell.collection) ?? '';
    const others = this.uses
      .all()
      .filter(
        (other) =>
          other.holder?.spot.node === token.node && modeOf(other) !== cell.mode,
      );
    const were = others.map(({ slot }) => slot && readSlot(slot));
    // `$value` is the default theme's own, if only its variants share it.
    const isOwn =
      use.slot?.kind === 'own' &&
      cell.mode === draft.collection(cell.collection)?.modes[0] &&
      others.every(
        (other) =>
          other.slot?.kind !== 'own' ||
          themesFor(modeOf(other)).includes(cell.mode),
      );
    this.write(isOwn ? ownSlot(token) : slotOf(cell.mode), cell.value, use);
    others.forEach((other, index) => {
      const now = slotIn(draft, token, this.token.collection, other.modes);
      const was = were[index];
      if (!now || !was || sameSpelling(readSlot(now), was)) return;
      if (other.cell && this.isMet({ ...other, slot: now })) return;
      writeSlot(slotOf(modeOf(other)), was);
    });
  }
}
