import { sameData } from '../../../model/data/same-data';
import { settlePaths } from '../../../model/tokens/token-paths';
import {
  UNNAMED_MODE,
  type Definition,
  type ModeValues,
  type Source,
  type TokenSet,
  type Variation,
} from '../../../model/tokens/token-set';
import { assemble } from '../../assemble/assemble';
import type { Declaration, Written } from '../../assemble/declaration';
import { settleBareNumber } from '../../assemble/bare-number';
import type { FormatInput } from '../../assemble/format';
import { scalarAt, type Position, type TreeNode } from '../../parse/tree';
import { Cascade } from './cascade';
import { cssDialect } from './css-dialect';
import { segmentsOf, type Property } from './property';

/** The position from which `sourceOf` gives the source back. */
function positionOf({ pointer, ...place }: Source): Position {
  const keys = { keyLine: place.line, keyColumn: place.column };
  return pointer.reduce<Position>(
    (position, key) => ({
      ...position,
      key,
      parent: { kind: 'scalar', position, value: null },
    }),
    { ...place, ...keys, key: '', parent: undefined },
  );
}

function writtenOf(property: Property): Written {
  const { name, segments, text, parts, type, source } = property;
  const position = positionOf(source);
  const value: TreeNode = { kind: 'scalar', position, value: text };
  // A hyphen parts the words of one name, as in `--line-height`, and groups too.
  if (!parts) return { value, type, names: [...segments, name] };
  const members = new Map(
    Array.from(parts, ([key, part]) => [key, scalarAt(value, part)]),
  );
  return { value: { kind: 'object', position, members }, type: 'typography' };
}

function outcomeOf(entry: Definition | Variation): unknown {
  return entry.kind === 'definition'
    ? entry.value
    : [
        entry.collection,
        ...Array.from(entry.values, ([mode, inner]) => [
          mode,
          outcomeOf(inner),
        ]),
      ];
}

/** Rules for several attributes often repeat a value, which is no reason to vary with them all. */
function dropIdleVariations(values: ModeValues, cascade: Cascade): void {
  for (const [mode, entry] of values) {
    if (entry.kind !== 'variation') continue;
    dropIdleVariations(entry.values, cascade);
    const all = [...entry.values.values()];
    const [first] = all;
    const { modes } =
      cascade.collections.find(({ name }) => name === entry.collection) ?? {};
    const isIdle =
      first &&
      all.length === modes?.length &&
      all.every((other) => sameData(outcomeOf(other), outcomeOf(first)));
    if (isIdle) values.set(mode, first);
  }
}

/** The tokens that properties come to. Each lives in the collection that it varies with. */
export function propertyTokens(
  properties: readonly Property[],
  { rankOf, report, config, decisions }: FormatInput,
  defaultModes?: ReadonlyMap<string, string>,
): TokenSet {
  const cascade = new Cascade(properties, defaultModes);
  cascade.reportRivals(rankOf, report);
  const settled = settlePaths(
    new Map(properties.map(({ name, segments }) => [name, segments])),
  );
  const taken = new Set(Array.from(settled.values(), (to) => to.join('.')));
  function pathOf(name: string): string {
    const own = settled.get(name)?.join('.');
    const path = own ?? segmentsOf(name).join('.');
    // An undefined `--a--b` must not be taken for `--a-b`.
    return !own && taken.has(path) ? name : path;
  }

  const collections = new Map(
    cascade.collections.map((one) => [one.name, one]),
  );
  const values = new Map(properties.map((one) => [one, writtenOf(one)]));
  const declarations = [...settled].flatMap(
    ([name, segments]): Declaration[] => {
      const weakest = cascade.byName.get(name)?.at(-1);
      const node = weakest && values.get(weakest)?.value;
      if (!node) return [];
      const isCss = /^--[\w-]+$/.test(name);
      const details = isCss
        ? { figma: { codeSyntax: { WEB: `var(${name})` } } }
        : {};
      const choose: Declaration['choose'] = (choice) => {
        const winner = cascade.winner(name, (asked) => {
          const collection = collections.get(asked);
          return collection && choice(collection);
        });
        return winner && values.get(winner);
      };
      const unreadable = cascade.byName.get(name)?.[0]?.unreadable;
      return [
        { path: pathOf(name), segments, node, details, choose, unreadable },
      ];
    },
  );

  const name = collections.has('base') ? 'base tokens' : 'base';
  const base = { name, modes: [UNNAMED_MODE] };
  const document = { file: '', tokens: declarations, groups: [] };
  const layers = [{ collection: base, document }];
  const tokens = assemble(layers, cssDialect(pathOf), config, report, () =>
    settleBareNumber({ config, decisions }),
  );
  for (const token of tokens.values())
    dropIdleVariations(token.values, cascade);
  const hasBase = [...tokens.values()].some((one) => one.collection === name);
  return {
    collections: [...(hasBase ? [base] : []), ...cascade.collections],
    tokens,
    incomplete: false,
  };
}
