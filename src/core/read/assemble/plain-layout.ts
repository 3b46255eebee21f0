import { UNNAMED_MODE, type TokenCollection } from '../../tokens/token-set';
import { baseName, commonFolder } from '../files/paths';
import type { Report } from '../report';
import type { Layout } from './assemble';
import type { Declaration, Layer, TokenDocument } from './declaration';
import { settleRivals } from './rivals';

/** For files with no manifest: a collection for each set of mode names. */
export function plainLayout(
  documents: readonly TokenDocument[],
  rankOf: (file: string) => number,
  report: Report,
): Layout {
  const declarations = settleRivals(documents, rankOf, report);
  const name = nameFor(documents.map(({ file }) => file));
  const modeless: TokenCollection = { name, modes: [UNNAMED_MODE] };
  const modeSets = widestModeSets(declarations);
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
  for (const declaration of declarations) {
    const { modes: byMode, node } = declaration;
    const collection =
      (byMode &&
        moded.find(({ modes }) => covers(modes, [...byMode.keys()]))) ??
      modeless;
    const token = byMode
      ? { ...declaration, variants: { collection, byMode } }
      : declaration;
    // A layer for each token keeps the order of the input across collections.
    const document = { file: node.at.file, tokens: [token], groups: [] };
    layers.push({ collection, document });
  }
  return { collections: hasModeless ? [modeless, ...moded] : moded, layers };
}

/** The sets of mode names that no other set includes. */
function widestModeSets(declarations: readonly Declaration[]): string[][] {
  let sets: string[][] = [];
  for (const { modes } of declarations) {
    const names = [...(modes?.keys() ?? [])];
    if (!modes || sets.some((set) => covers(set, names))) continue;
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
