import { fallbackMode } from './fallback-reason';
import { scaled } from '../data/decimals';
import type {
  Definition,
  ModeValues,
  Token,
  TokenSet,
  Variation,
} from './token-set';
import type { AliasValue, TokenValue } from './token-value';
import { FONT_WEIGHTS } from './font-weights';
import { referencesIn, replaceReferences } from './raw-text';
import { valueText } from './value-text';

/** Mode names by collection name. A collection that is absent is in its default mode. */
export type Modes = ReadonlyMap<string, string>;

/** A resolved value as it stands inside a raw one. A composite has no such text. */
function embeddedText(value: TokenValue | undefined): string | undefined {
  if (value?.kind === 'raw') return value.text;
  if (value?.kind === 'fontWeight')
    return String(FONT_WEIGHTS.get(String(value.value)) ?? value.value);
  return value && valueText(value);
}

/** Gives tokens' values as Figma would show them, fillers included. */
export class TokenResolver {
  private readonly modesOf: Map<string, readonly string[]>;

  constructor(private readonly set: TokenSet) {
    this.modesOf = new Map(
      set.collections.map((collection) => [collection.name, collection.modes]),
    );
  }

  /** What a mode without a value shows: the fallback's, the default mode's, or any. */
  filler(
    token: Token,
    mode: string,
    values = token.values,
  ): Definition | Variation | undefined {
    const isOwn = values === token.values;
    const filler = isOwn ? token.fillers?.get(mode) : undefined;
    if (filler) return { kind: 'definition', value: filler };
    const valued = [...values.keys()].map((name) => ({ name }));
    const named = isOwn
      ? fallbackMode(token.fallbackReason ?? '', valued)
      : undefined;
    return values.get((named ?? valued[0])?.name ?? '');
  }

  /** The token's own value under some modes. It may be an alias. */
  definition(token: Token, modes: Modes, fills = true): Definition | undefined {
    let level: { collection: string; values: ModeValues } = token;
    for (;;) {
      const mode =
        modes.get(level.collection) ??
        this.modesOf.get(level.collection)?.[0] ??
        '';
      const entry =
        level.values.get(mode) ??
        (fills ? this.filler(token, mode, level.values) : undefined);
      if (entry?.kind !== 'variation') return entry;
      level = entry;
    }
  }

  /** The value with no alias left in it; undefined if one breaks or loops. */
  resolve(start: TokenValue | undefined, modes: Modes): TokenValue | undefined {
    return this.resolveWithin([], start, modes);
  }

  /** A token's resolved value as code and agents get it: an opacity of 40 is `40%`. */
  inCode({ path }: Token, modes: Modes): TokenValue | undefined {
    const alias = { kind: 'alias', path } as const;
    return this.signed(alias, this.resolve(alias, modes));
  }

  /** The value behind a chain of aliases. An opacity is on the scale of the chain's first token. */
  private endOf(
    start: TokenValue | undefined,
    modes: Modes,
  ): TokenValue | undefined {
    let value = start;
    // A loop comes back to the mark, which moves on at each power of two.
    let mark: Token | undefined;
    let first: Token | undefined;
    let last: Token | undefined;
    let unit: string | undefined;
    for (let step = 1; value?.kind === 'alias'; step++) {
      unit ??= value.unit;
      const target = this.set.tokens.get(value.path);
      if (!target || target === mark) return undefined;
      if ((step & (step - 1)) === 0) mark = target;
      value = this.definition(target, modes)?.value;
      first ??= target;
      last = target;
    }
    if (unit && value?.kind === 'number')
      return { kind: 'dimension', value: value.value, unit };
    const [from, to] = [last?.opacity?.scale, first?.opacity?.scale];
    if (value?.kind !== 'number' || !from || !to || from === to) return value;
    return { kind: 'number', value: scaled(value.value, to / from) };
  }

  /** `outer` lists the values that this one is a part of. */
  private resolveWithin(
    outer: readonly TokenValue[],
    start: TokenValue | undefined,
    modes: Modes,
  ): TokenValue | undefined {
    const value = this.endOf(start, modes);
    if (!value || outer.includes(value)) return undefined;
    const inner = (part: TokenValue): TokenValue | undefined =>
      this.resolveWithin([...outer, value], part, modes);
    switch (value.kind) {
      case 'composed': {
        const color = inner(value.color);
        const fraction = this.fraction(value.opacity, inner(value.opacity));
        if (fraction === undefined) return undefined;
        const alpha = Math.min(Math.max(fraction, 0), 1);
        if (color?.kind === 'raw')
          return {
            kind: 'raw',
            text: `color(from ${color.text} srgb r g b / ${alpha})`,
          };
        return color?.kind === 'color' ? { ...color, alpha } : undefined;
      }
      case 'composite': {
        const parts = Object.entries(value.parts).map(([name, other]) => [
          name,
          inner(other),
        ]);
        return parts.every(([, part]) => part)
          ? { kind: 'composite', parts: Object.fromEntries(parts) }
          : undefined;
      }
      case 'list': {
        const items = value.items.flatMap((item) => inner(item) ?? []);
        return items.length === value.items.length
          ? { ...value, items }
          : undefined;
      }
      case 'raw': {
        const texts = new Map(
          referencesIn(value.text).map((path) => {
            const alias = { kind: 'alias', path } as const;
            return [path, embeddedText(this.signed(alias, inner(alias)))];
          }),
        );
        if ([...texts.values()].includes(undefined)) return undefined;
        const text = replaceReferences(
          value.text,
          (path) => texts.get(path) ?? '',
        );
        return { kind: 'raw', text };
      }
      default:
        return value.kind === 'unreadable' ? undefined : value;
    }
  }

  /** The resolved value of an alias as a fraction, if it is a number. */
  private fraction(
    given: TokenValue,
    resolved: TokenValue | undefined,
  ): number | undefined {
    if (resolved?.kind !== 'number') return undefined;
    const token =
      given.kind === 'alias' ? this.set.tokens.get(given.path) : undefined;
    return scaled(resolved.value, 1 / (token?.opacity?.scale ?? 1));
  }

  /** The resolved value of an alias, as a percentage if its target takes that sign. */
  private signed(
    alias: AliasValue,
    resolved: TokenValue | undefined,
  ): TokenValue | undefined {
    const hasSign = this.set.tokens.get(alias.path)?.opacity?.percentSign;
    const fraction = hasSign && this.fraction(alias, resolved);
    if (fraction === undefined) return resolved;
    return { kind: 'dimension', value: scaled(fraction, 100), unit: '%' };
  }
}
