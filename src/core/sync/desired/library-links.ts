import { graphOrder } from '../../model/data/graph-order';
import { uniqueNames } from '../../model/data/unique-names';
import type { FileIndex } from '../../figma/ledger/file-index';
import { derivedName } from '../../model/tokens/token-paths';
import {
  definitionsIn,
  isSimpleType,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import { aliasesIn } from '../../model/tokens/token-value';
import { VARIABLE_TYPE_OF } from './literal-value';
import { libraryVariables, type OutsideVariable } from './outside-variables';

export interface LibraryLinks {
  /** The tokens to lay out: the set's own, and copies of what no library offers. */
  tokens: Map<string, Token>;
  /** By path, the library variables that the other library tokens stand for. */
  links: Map<string, OutsideVariable>;
}

function labelOf(variable: Omit<OutsideVariable, 'id'>): string {
  return JSON.stringify([
    variable.collectionName,
    variable.name,
    variable.type,
  ]);
}

function availableByLabel(file: FileIndex): Map<string, OutsideVariable> {
  const available = new Map(
    libraryVariables(file).map((variable) => [labelOf(variable), variable]),
  );
  // What the file has imported goes by the names that it had then.
  for (const {
    id,
    name,
    type,
    collectionId,
    libraryKey,
    deleted,
  } of file.variables.values()) {
    if (libraryKey === undefined || deleted) continue;
    const collectionName = file.collections.get(collectionId)?.name ?? '';
    const variable = { id, name, type, collectionName };
    available.set(labelOf(variable), variable);
  }
  return available;
}

/** Links an exported library set to the library, where the file has it. */
export function libraryLinks(set: TokenSet, file: FileIndex): LibraryLinks {
  const libraries = new Map(
    set.collections
      .filter((collection) => collection.figma?.library)
      .map((collection) => [collection.name, collection]),
  );
  const links = new Map<string, OutsideVariable>();
  if (libraries.size === 0) return { tokens: set.tokens, links };

  const available = availableByLabel(file);
  const nameOf = (token: Token): string =>
    token.figma?.name ??
    derivedName(token.segments, libraries.get(token.collection)?.figma?.prefix);
  const all = [...set.tokens.values()];
  for (const token of all) {
    const library = libraries.get(token.collection);
    if (!library || !isSimpleType(token.type)) continue;
    const collectionName = library.figma?.name ?? library.name;
    const type = VARIABLE_TYPE_OF[token.type];
    const link = available.get(
      labelOf({ collectionName, name: nameOf(token), type }),
    );
    if (link) links.set(token.path, link);
  }

  const own = all.filter((token) => !libraries.has(token.collection));
  const { order } = graphOrder(own, (token) =>
    definitionsIn(token.values)
      .flatMap(({ value }) => aliasesIn(value))
      .flatMap(({ path }) =>
        links.has(path) ? [] : (set.tokens.get(path) ?? []),
      ),
  );
  const needed = new Set(order);
  const tokens = new Map<string, Token>();
  // A file can hold two versions of one library variable; their copies need two names.
  const namers = new Map(
    [...libraries.keys()].map((name) => [name, uniqueNames(' ')]),
  );
  for (const token of all.filter((each) => needed.has(each))) {
    const name = namers.get(token.collection)?.(nameOf(token));
    const copy =
      name === undefined
        ? token
        : { ...token, figma: { ...token.figma, name } };
    tokens.set(token.path, copy);
  }
  return { tokens, links };
}
