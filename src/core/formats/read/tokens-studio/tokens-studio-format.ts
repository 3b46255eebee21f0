import { assemble } from '../../assemble/assemble';
import { settleBareNumber } from '../../assemble/bare-number';
import type { Format } from '../../assemble/format';
import { addVariableKeys } from './figma-references';
import { findSets } from './find-sets';
import { reportLostValues } from './lost-values';
import { readSets } from './read-sets';
import { setLayout } from './set-layout';
import { STUDIO } from './studio-dialect';
import { orderSets, readThemes } from './themes';

export const tokensStudioFormat: Format = {
  id: 'tokens-studio',
  read(input) {
    const found = findSets(input);
    if (!found) return undefined;
    const { report } = input;
    const sets = readSets(found.sets, report);
    const themes = readThemes(found.themes, sets, report);
    const ordered = orderSets(sets, found.metadata, themes, report);
    const { collections, layers } = setLayout(ordered, themes, input);
    const tokens = assemble(layers, STUDIO, input.config, report, () =>
      settleBareNumber(input),
    );
    addVariableKeys(tokens, themes);
    reportLostValues(ordered, themes, tokens, report);
    return {
      label: 'Tokens Studio',
      statesModes: themes.length > 0,
      tokens: { collections, tokens, incomplete: report.incomplete },
    };
  },
};
