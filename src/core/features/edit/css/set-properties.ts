import { callIn, itemsOf } from '../../../formats/values/css-syntax';
import { THEME } from '../../../formats/read/css/property';
import {
  modeCombinations,
  ownCollections,
} from '../../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../../model/tokens/resolve-token';
import { sameTokenValue } from '../../../model/tokens/same-token-value';
import type { Token } from '../../../model/tokens/token-set';
import { reaches, type Intended, type ModeEdit } from '../intent/intended';
import { Refusal } from '../text/refusal';
import { cssText } from './css-text';
import { declare, homesFor } from './declarations';
import { blocksOnlyOf, rootBlocks } from './blocks';
import { addModeBlock } from './mode-rules';
import { propertiesLeakingInto } from './rival-rules';
import { sameConditions, type Declared, type Stylesheets } from './stylesheets';

/** The two values of `light-dark()`, and which of them a declaration stands for. */
function schemesOf({
  node,
  conditions,
}: Declared): [string[], number] | undefined {
  const call = callIn(node.value);
  if (call?.name !== 'light-dark') return undefined;
  return [itemsOf(call.body), conditions.get(THEME) === 'dark' ? 1 : 0];
}

function textOf(declared: Declared): string {
  const [items, index = 0] = schemesOf(declared) ?? [[declared.node.value]];
  return items[index] ?? '';
}

function write(declared: Declared, text: string): void {
  const [items, index = 0] = schemesOf(declared) ?? [];
  declared.node.value = items
    ? `light-dark(${items.with(index, text).join(', ')})`
    : text;
}

const samePlace = (a: Declared | undefined, b: Declared): boolean =>
  a?.node === b.node && schemesOf(a)?.[1] === schemesOf(b)?.[1];

/** Gives a property a value in one mode, in that mode's own rules. */
function declareIn(
  sheets: Stylesheets,
  collection: string,
  mode: string,
  name: string,
  text: string,
): void {
  const own = blocksOnlyOf(sheets, collection, mode);
  const homes =
    own.length > 0
      ? homesFor(own, name)
      : [addModeBlock(sheets, collection, mode)];
  for (const block of homes) declare(sheets, block, name, text);
}

/** Where a token gets its value under one combination of modes. */
interface Use {
  modes: Modes;
  declared?: Declared;
  cell?: ModeEdit;
}

function usesOf(
  sheets: Stylesheets,
  token: Token,
  cells: readonly ModeEdit[],
  { collections }: Intended,
): Use[] {
  const resolver = new TokenResolver(sheets.reading.tokens);
  const all = sheets.declared(sheets.nameOf(token));
  const names = new Set([
    ...ownCollections(token),
    ...cells.map(({ collection }) => collection),
  ]);
  const varying = [...names].map((name) => ({
    name,
    modes: collections.get(name) ?? [],
  }));
  return modeCombinations(varying).map((modes) => {
    const node = sheets.declarationAt(
      resolver.definition(token, modes, false)?.source,
    );
    const holding = all.filter(({ conditions }) =>
      [...conditions].every(
        ([name, mode]) =>
          (modes.get(name) ?? collections.get(name)?.[0]) === mode,
      ),
    );
    // A new mode has only what the root declares.
    const declared =
      holding.findLast((one) => one.node === node) ?? holding.at(-1);
    return {
      modes,
      declared,
      cell: cells.findLast((cell) => reaches(cell, token, modes)),
    };
  });
}

/** Gives one token new values in some modes, and leaves its other modes as they are. */
export function setProperty(
  sheets: Stylesheets,
  token: Token,
  cells: readonly ModeEdit[],
  intended: Intended,
): void {
  const name = sheets.nameOf(token);
  const all = [...sheets.declared(name)];
  if (all.length === 0)
    throw new Refusal(
      `${name} comes from Tailwind, and is not in these files. Declare it there by hand.`,
    );
  const { remBase } = sheets.reading.config;
  const uses = usesOf(sheets, token, cells, intended);
  const texts = new Map(all.map((declared) => [declared, textOf(declared)]));
  const done = new Set<string>();
  const once = (collection: string, modes: Modes, text: string): void => {
    const mode = modes.get(collection) ?? '';
    if (!done.has(`${collection} ${mode}`))
      declareIn(sheets, collection, mode, name, text);
    done.add(`${collection} ${mode}`);
  };

  for (const { modes, declared, cell } of uses) {
    if (!cell) continue;
    const { collection } = cell;
    const [first = ''] = texts.values();
    const old = (declared && texts.get(declared)) ?? first;
    const text = cssText(sheets, token, cell.value, old);
    const isDefault = intended.collections.get(collection)?.[0] === cell.mode;
    const keepers = (place: Declared): Use[] =>
      uses.filter(
        (other) =>
          samePlace(other.declared, place) &&
          !sameTokenValue(other.cell?.value, cell.value, remBase),
      );
    const isRoots = all.some(
      (one) =>
        declared && samePlace(one, declared) && !one.conditions.has(collection),
    );
    // The root's value is the default mode's, whichever other modes rely on it.
    if (!declared || (isRoots ? !isDefault : keepers(declared).length > 0)) {
      once(collection, modes, text);
      continue;
    }
    // A page gets the value from whichever rule applies, so each that repeats it changes.
    const repeats = all.filter(
      (other) =>
        texts.get(other) === old &&
        (sameConditions(other.conditions, declared.conditions) ||
          (isDefault && other.conditions.size === 0)),
    );
    for (const place of repeats) {
      for (const keeper of keepers(place))
        if (!keeper.cell) once(collection, keeper.modes, old);
      write(place, text);
    }
  }
}

/** Declares a new token in each mode that it has a value in. */
export function addProperty(
  sheets: Stylesheets,
  token: Token,
  { collections }: Intended,
): void {
  const { collection, values } = token;
  const name = sheets.nameOf(token);
  const modes = collections.get(collection) ?? [];
  if (sheets.declared(name).length > 0)
    throw new Refusal(`The files already have ${name}. Choose another name.`);
  const texts = modes.flatMap((mode) => {
    const entry = values.get(mode);
    return entry?.kind === 'definition'
      ? [{ mode, text: cssText(sheets, token, entry.value) }]
      : [];
  });
  const isComplete = texts.length === modes.length;
  const roots = homesFor(rootBlocks(sheets), name);
  const hasRules = (mode: string): boolean =>
    blocksOnlyOf(sheets, collection, mode).length > 0;
  if (
    isComplete &&
    collection === THEME &&
    modes.join() === 'light,dark' &&
    !hasRules('dark') &&
    token.type === 'color'
  ) {
    const both = `light-dark(${texts.map(({ text }) => text).join(', ')})`;
    for (const block of roots) declare(sheets, block, name, both);
    return;
  }
  // Where the root repeats the default mode's tokens, a page with no mode needs the new one too.
  const hasRootValues = [...sheets.byName.values()].some(
    (all) =>
      all.some(({ conditions }) => conditions.has(collection)) &&
      all.some(({ conditions }) => conditions.size === 0),
  );
  const isNew = !sheets.reading.tokens.collections.some(
    (one) => one.name === collection,
  );
  for (const { mode, text } of texts) {
    const isRoots =
      mode === modes[0] &&
      isComplete &&
      !isNew &&
      (hasRootValues || !hasRules(mode));
    if (isRoots) for (const block of roots) declare(sheets, block, name, text);
    if (!isRoots || hasRules(mode))
      declareIn(sheets, collection, mode, name, text);
  }
}

/** Declares the default mode's value in a new mode, for each property that would otherwise get another mode's. */
export function shieldMode(
  sheets: Stylesheets,
  collection: string,
  mode: string,
  { collections }: Intended,
): void {
  const [usual] = collections.get(collection) ?? [];
  for (const name of propertiesLeakingInto(sheets, collection)) {
    const all = sheets.declared(name);
    if (all.some(({ conditions }) => conditions.get(collection) === mode))
      continue;
    const own = all.findLast(
      ({ conditions }) =>
        conditions.size === 1 && conditions.get(collection) === usual,
    );
    const given =
      own ?? all.findLast(({ conditions }) => conditions.size === 0);
    if (given) declareIn(sheets, collection, mode, name, textOf(given));
  }
}
