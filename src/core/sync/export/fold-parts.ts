import { groupBy } from '../../model/data/group-by';
import { sameData } from '../../model/data/same-data';
import { ROOT } from '../../model/tokens/variable-names';
import {
  isBindable,
  joinParts,
  splitParts,
  STYLE_TYPE_OF,
  type Parts,
} from '../../figma/styles/composite-parts';
import { mapPaths, mapValues } from '../../model/tokens/map-values';
import { targetsOfToken } from '../../model/tokens/mode-combinations';
import type {
  ModeValues,
  Token,
  TokenType,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';

type Tokens = Map<string, Token>;

/** Whether a border or transition lacks one of its three parts, and so is no valid composite. */
function lacksPart(members: readonly Token[]): boolean {
  const type = members[0]?.part?.type;
  const names = new Set(members.map(({ part }) => part?.key.split('.')[0]));
  return (type === 'border' || type === 'transition') && names.size < 3;
}

/** The layer that pads a shadow in a mode where it has fewer. */
function isPadding(parts: Parts, layer: string): boolean {
  return ['color', 'offsetX', 'offsetY', 'blur', 'spread'].every((name) => {
    const part = parts.get(`${layer}.${name}`);
    return part?.kind === 'color'
      ? part.alpha === 0
      : part?.kind === 'dimension' && part.value === 0;
  });
}

class Folder {
  constructor(
    private readonly tokens: Tokens,
    /** The part tokens of each composite, by its path. */
    private readonly families: ReadonlyMap<string, Token[]>,
  ) {}

  /** A composite's values, with each mode's part values in place of its aliases to them. */
  values(
    type: TokenType,
    fixed: Parts,
    members: readonly { key: string; values: ModeValues }[],
  ): ModeValues {
    const values: ModeValues = new Map();
    for (const [mode, first] of members[0]?.values ?? []) {
      const entries = members.map(({ key, values: own }) => ({
        key,
        entry: own.get(mode),
      }));
      const variation = entries
        .map(({ entry }) => entry)
        .find((entry) => entry?.kind === 'variation');
      if (variation) {
        const inner = entries.map(({ key, entry = first }) => ({
          key,
          values:
            entry.kind === 'variation'
              ? entry.values
              : new Map(
                  Array.from(variation.values.keys(), (other) => [
                    other,
                    entry,
                  ]),
                ),
        }));
        values.set(mode, {
          ...variation,
          values: this.values(type, fixed, inner),
        });
        continue;
      }
      const parts: Parts = new Map(fixed);
      for (const { key, entry } of entries)
        if (entry?.kind === 'definition') parts.set(key, entry.value);
      values.set(mode, {
        kind: 'definition',
        value: this.composite(type, parts),
      });
    }
    return values;
  }

  /** Parts that all alias one composite's are an alias to it. */
  composite(type: TokenType, parts: Parts): TokenValue {
    const owners = [...parts].map(([key, part]) => {
      const target =
        part.kind === 'alias' ? this.tokens.get(part.path)?.part : undefined;
      return target?.key === key ? target.path : undefined;
    });
    const [owner] = owners.filter((path) => path !== undefined);
    const style =
      this.tokens.get(owner ?? '') ?? this.tokens.get(`${owner}.${ROOT}`);
    const isAlias = style
      ? sameData(firstValue(style), joinParts(type, parts))
      : owners.every((path) => path === owner);
    if (owner !== undefined && isAlias) return { kind: 'alias', path: owner };

    for (const key of [...parts.keys()]
      .reverse()
      .filter((other) => other.endsWith('.color'))) {
      const [layer = ''] = key.split('.');
      if (layer === '1' || !isPadding(parts, layer)) break;
      for (const each of [...parts.keys()])
        if (each.startsWith(`${layer}.`)) parts.delete(each);
    }
    return joinParts(type, parts);
  }

  fold(
    path: string,
    members: readonly Token[],
    style: Token | undefined,
  ): Token | undefined {
    const [first] = members;
    if (!first?.part) return undefined;
    const { type } = first.part;
    const value = style && firstValue(style);
    const fixed =
      value?.kind === 'alias'
        ? undefined
        : value && splitParts(type, value, () => undefined);
    const used = members.filter(({ part, path: own, type: partType }) => {
      if (!isBindable(part?.key ?? '', partType)) return true;
      const bound = fixed?.get(part?.key ?? '');
      return !fixed || (bound?.kind === 'alias' && bound.path === own);
    });
    const { description, deprecated, extensions, figma } = style ?? first;
    const { collection, fallbackReason } = first;
    const keyed = used.map(({ part, values }) => ({
      key: part?.key ?? '',
      values,
    }));
    const values =
      used.length > 0
        ? this.values(type, fixed ?? new Map(), keyed)
        : undefined;
    const details = {
      description,
      deprecated,
      extensions,
      fallbackReason,
      figma: style ? figma : undefined,
    };
    return (
      values && {
        path,
        segments: path.split('.'),
        type,
        collection,
        values,
        ...details,
      }
    );
  }

  /** Whether a token outside any composite refers to one of the parts, which must then stay. */
  pinned(): Set<string> {
    const outsiders = [...this.tokens.values()].filter(
      ({ part, type }) => !part && !STYLE_TYPE_OF[type],
    );
    const targets = outsiders.flatMap((token) =>
      targetsOfToken(token, { tokens: this.tokens }),
    );
    return new Set(
      targets.flatMap(({ part }) =>
        part && this.families.has(part.path) ? part.path : [],
      ),
    );
  }
}

function firstValue({ values }: Token): TokenValue | undefined {
  const [entry] = values.values();
  return entry?.kind === 'definition' ? entry.value : undefined;
}

/** Puts the variables that a push made of a composite's parts back into their token. */
export function foldParts(tokens: Tokens): Tokens {
  const families = groupBy(
    [...tokens.values()].filter(({ part }) => part),
    ({ part }) => part?.path ?? '',
  );
  if (families.size === 0) return tokens;
  const folder = new Folder(tokens, families);
  const pinned = folder.pinned();

  const folded = new Map(tokens);
  const moved = new Map<string, string>();
  for (const [path, members] of families) {
    const style = tokens.get(path) ?? tokens.get(`${path}.${ROOT}`);
    const hasStyle =
      STYLE_TYPE_OF[members[0]?.part?.type ?? 'unknown'] !== undefined;
    const token =
      !pinned.has(path) &&
      !lacksPart(members) &&
      hasStyle === !!style &&
      folder.fold(path, members, style);
    if (!token) continue;
    for (const old of [...members, ...(style ? [style] : [])])
      folded.delete(old.path);
    folded.set(path, token);
    if (style) moved.set(style.path, path);
  }

  // A part that another composite still refers to comes back, so that every reference resolves.
  const result: Tokens = new Map();
  for (const token of folded.values()) {
    const next = mapValues(token, (value) =>
      mapPaths(value, (target) => moved.get(target) ?? target),
    );
    result.set(next.path, next);
    for (const target of targetsOfToken(next, { tokens })) {
      if (target.part && !folded.has(target.path))
        folded.set(target.path, target);
    }
  }
  return result;
}
