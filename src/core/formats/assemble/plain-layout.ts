import {
  UNNAMED_MODE,
  type TokenCollection,
} from '../../model/tokens/token-set';
import { baseName, commonFolder } from '../../model/data/file-paths';
import type { Report } from '../parse/report';
import type { Layout } from './assemble';
import type { Layer, TokenDocument } from './declaration';
import { joinModeFiles } from './file-modes';
import { settleRivals } from './rivals';

/** For files with no manifest: a collection for each set of mode names. */
export function plainLayout(
  documents: readonly TokenDocument[],
  rankOf: (file: string) => number,
  report: Report,
): Layout {
  const joined = joinModeFiles(documents, rankOf, report);
  const declarations = settleRivals(joined.documents, rankOf, report);
  const name = nameFor(documents.map(({ file }) => file));
  const modeless: TokenCollection = { name, modes: [UNNAMED_MODE] };
  const modeSets = widestModeSets([
    ...joined.modeSets,
    ...declarations
      .filter(({ modes }) => modes)
      .map(({ modes }) => [...(modes?.keys() ?? [])]),
  ]);
  const hasModeless = declarations.some(({ modes }) => !modes);
  const isAlone = modeSets.length === 1 && !hasModeless;
  const moded = modeSets.map((modes) => ({
    name: isAlone ? name : `${name} (${modes.join(', ')})`,
    modes,
  }));

  const layers: Layer[] = documents.map((document) => ({
    collection: modeless,
    document: { ...document, tokens: [] },
  }));
  let run: Layer | undefined;
  for (const declaration of declarations) {
    const { modes: byMode, node } = declaration;
    const collection =
      (byMode &&
        moded.find(({ modes }) => covers(modes, [...byMode.keys()]))) ??
      modeless;
    const token = byMode
      ? { ...declaration, variants: { collection, byMode } }
      : declaration;
    // A layer for each run keeps the order of the input across collections.
    const { file } = node.position;
    if (run?.collection !== collection || run.document.file !== file) {
      run = { collection, document: { file, tokens: [], groups: [] } };
      layers.push(run);
    }
    run.document.tokens.push(token);
  }
  return { collections: hasModeless ? [modeless, ...moded] : moded, layers };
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
      ? baseName(only).replace(/(\.tokens)?(\.(json[c5]?|ya?ml))?$/i, '')
      : baseName(commonFolder(files));
  return name === '' || name === '..' ? 'Tokens' : name;
}
