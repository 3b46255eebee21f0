import { assemble } from '../../assemble/assemble';
import { settleBareNumber } from '../../assemble/bare-number';
import type { Format } from '../../assemble/format';
import { feedsOf, type WritableDocuments } from '../../assemble/writable';
import { childOf, sourceOf } from '../../parse/tree';
import { addVariableKeys } from './figma-references';
import { findSets, type StudioFiles } from './find-sets';
import { reportLostValues } from './lost-values';
import { readSets } from './read-sets';
import { setLayout, type Group } from './set-layout';
import { STUDIO } from './studio-dialect';
import { orderSets, readThemes } from './themes';

function placesOf(
  { themes: list, metadata }: StudioFiles,
  groups: readonly Group[],
): WritableDocuments['studio'] {
  const order = childOf(metadata, 'tokenSetOrder');
  return {
    themeList: list && sourceOf(list),
    setOrder: order && sourceOf(order),
    themes: groups.flatMap(({ collection: { name, modes }, themes }) =>
      themes.map(({ node }, index) => ({
        collection: name,
        mode: modes[index] ?? '',
        place: sourceOf(node),
      })),
    ),
  };
}

export const tokensStudioFormat: Format = {
  id: 'tokens-studio',
  read(input) {
    const found = findSets(input);
    if (!found) return undefined;
    const { report } = input;
    const sets = readSets(found.sets, report);
    const themes = readThemes(found.themes, sets, report);
    const ordered = orderSets(sets, found.metadata, themes, report);
    const { collections, layers, groups } = setLayout(ordered, themes, input);
    const tokens = assemble(layers, STUDIO, input.config, report, () =>
      settleBareNumber(input),
    );
    addVariableKeys(tokens, themes);
    reportLostValues(ordered, themes, tokens, report);
    return {
      label: 'Tokens Studio',
      statesModes: themes.length > 0,
      writable: {
        format: 'tokens-studio',
        feeds: feedsOf(layers),
        studio: placesOf(found, groups),
      },
      tokens: { collections, tokens, incomplete: report.incomplete },
    };
  },
};
