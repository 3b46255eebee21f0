import {
  UNNAMED_MODE,
  type TokenCollection,
} from '../../model/tokens/token-set';
import { baseName, commonFolder } from '../../model/data/file-paths';
import { sameData } from '../../model/data/same-data';
import { uniqueNames } from '../../model/data/unique-names';
import type { ReadingContext } from '../input/reading-context';
import type { ModeFiles } from '../modes/infer-mode-files';
import { filesIn } from '../modes/files-of-modes';
import { findModeFiles, tellModeFiles } from '../modes/mode-files';
import { namesDefault, namesScheme } from '../modes/mode-words';
import { plainOf } from '../parse/tree';
import { shapesOf } from '../modes/shared-names';
import type { Layout } from './assemble';
import type { Declaration, Layer, TokenDocument } from './declaration';
import { modeLayers } from './mode-layers';
import { withoutNamesakeAliases } from './namesake-aliases';
import { agree, settleRivals } from './rivals';

/** For files with no manifest: a collection for each set of mode names. */
export function plainLayout(
  given: readonly TokenDocument[],
  context: ReadingContext,
): Layout {
  const { rankOf, report } = context;
  const all = withoutNamesakeAliases(given, report);
  const { collections: byFiles, outdated } = findRoles(all, context);
  const documents = all.filter(({ file }) => !outdated.has(file));
  const inModes = new Set(byFiles.flatMap(filesIn));
  const shared = settleRivals(
    documents.filter(({ file }) => !inModes.has(file)),
    rankOf,
    report,
  );
  const varying = withoutOverridden(
    documents.filter(({ file }) => inModes.has(file)),
    shared,
    rankOf,
  );

  const name = nameFor(documents.map(({ file }) => file));
  const varyingPaths = new Set(
    varying.flatMap(({ tokens }) => tokens.map(({ path }) => path)),
  );
  const hasModeless = shared.some(
    ({ modes, path }) => !modes && !varyingPaths.has(path),
  );
  const declared = [...shared, ...varying.flatMap(({ tokens }) => tokens)];
  const { modeless, fed, moded } = nameCollections(
    name,
    hasModeless,
    byFiles,
    declared,
  );
  for (const [files, collection] of fed)
    tellModeFiles(collection.name, files, context);

  const withVariants = (token: Declaration): Declaration => {
    const byMode = token.modes;
    const collection =
      byMode && moded.find(({ modes }) => covers(modes, [...byMode.keys()]));
    return collection ? { ...token, variants: { collection, byMode } } : token;
  };
  const layers = [
    ...documents.map((document) => ({
      collection: modeless,
      document: { ...document, tokens: [] },
    })),
    ...sharedLayers(shared.map(withVariants), modeless),
    ...modeLayers(
      varying.map((one) => ({ ...one, tokens: one.tokens.map(withVariants) })),
      fed,
    ),
  ];
  return { collections: hasModeless ? [modeless, ...moded] : moded, layers };
}

function findRoles(
  documents: readonly TokenDocument[],
  context: ReadingContext,
): ReturnType<typeof findModeFiles> {
  // One file has no names in common with another, and may be very large.
  const outlines = documents.map(({ file, tokens }) => ({
    file,
    values: new Map(
      documents.length > 1 ? tokens.map((token) => [token.path, token]) : [],
    ),
  }));
  return findModeFiles(shapesOf(outlines, agree), context);
}

/** A file of a higher rank, such as a brand's, wins in every mode. */
function withoutOverridden(
  documents: readonly TokenDocument[],
  shared: readonly Declaration[],
  rankOf: (file: string) => number,
): TokenDocument[] {
  if (documents.length === 0) return [];
  const top = Math.max(...documents.map(({ file }) => rankOf(file)));
  const winners = new Set(
    shared
      .filter(({ node }) => rankOf(node.position.file) > top)
      .map(({ path }) => path),
  );
  return documents.map((document) => ({
    ...document,
    tokens: document.tokens.filter(({ path }) => !winners.has(path)),
  }));
}

interface Collections {
  modeless: TokenCollection;
  /** Those with modes. */
  moded: TokenCollection[];
  fed: Map<ModeFiles, TokenCollection>;
}

/** Where tokens name only `dark` and its kin, their own values need a mode too. */
function withLight(modes: string[], tokens: readonly Declaration[]): string[] {
  if (modes.some((mode) => namesDefault(mode) || !namesScheme(mode)))
    return modes;
  const losesOwn = tokens.some(({ written, modes: byMode }) => {
    if (!written || !byMode || !covers(modes, [...byMode.keys()])) return false;
    const own = plainOf(written.value);
    return ![...byMode.values()].some(({ value }) =>
      sameData(plainOf(value), own),
    );
  });
  return losesOwn ? ['light', ...modes] : modes;
}

function nameCollections(
  name: string,
  hasModeless: boolean,
  byFiles: readonly ModeFiles[],
  tokens: readonly Declaration[],
): Collections {
  const inValues = tokens.flatMap(({ modes }) =>
    modes ? [[...modes.keys()]] : [],
  );
  const fileSets = byFiles.map(({ modes }) => [...modes.keys()]);
  const valueSets = widestModeSets(inValues)
    .filter((names) => !fileSets.some((set) => covers(set, names)))
    .map((names) => withLight(names, tokens));
  const isAlone = fileSets.length + valueSets.length === 1 && !hasModeless;
  const unique = uniqueNames(' ');
  const named = (modes: string[], given?: string): TokenCollection => ({
    name: unique(given ?? (isAlone ? name : `${name} (${modes.join(', ')})`)),
    modes,
  });
  const fed = new Map(
    byFiles.map((one) => [one, named([...one.modes.keys()], one.name)]),
  );
  const moded = [...fed.values(), ...valueSets.map((modes) => named(modes))];
  const modeless = { name: unique(name), modes: [UNNAMED_MODE] };
  return { modeless, moded, fed };
}

/** A layer for each run keeps the order of the input across collections. */
function sharedLayers(
  tokens: readonly Declaration[],
  modeless: TokenCollection,
): Layer[] {
  const layers: Layer[] = [];
  let run: Layer | undefined;
  for (const token of tokens) {
    const collection = token.variants?.collection ?? modeless;
    const { file } = token.node.position;
    if (run?.collection !== collection || run.document.file !== file) {
      run = { collection, document: { file, tokens: [], groups: [] } };
      layers.push(run);
    }
    run.document.tokens.push(token);
  }
  return layers;
}

/** The sets of mode names that no other set includes. */
function widestModeSets(all: readonly string[][]): string[][] {
  let sets: string[][] = [];
  for (const names of all) {
    if (sets.some((set) => covers(set, names))) continue;
    sets = [...sets.filter((set) => !covers(names, set)), names];
  }
  return sets;
}

function covers(set: readonly string[], names: readonly string[]): boolean {
  return names.every((name) => set.includes(name));
}

function nameFor(files: readonly string[]): string {
  const [only] = files;
  const name =
    only !== undefined && files.length === 1
      ? baseName(only)
          .replace(/(\.tokens)?(\.(json[c5]?|ya?ml))?$/i, '')
          .replace(/^_?(.+?)(\.config)?\.([cm]?[jt]sx?|scss)$/, '$1')
      : baseName(commonFolder(files));
  return name === '' || name === '..' ? 'Tokens' : name;
}
