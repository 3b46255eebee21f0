import { dataFiles } from '../../assemble/data-files';
import type { Format } from '../../assemble/format';
import { findResolvers } from '../dtcg/find-resolver';
import { collectionList } from './collection-list';
import { designTokens } from './design-tokens/design-tokens';
import { exportImportVariables } from './export-import-variables';
import { readExport } from './exported/export-reading';
import { tokensBruecke } from './tokens-bruecke/tokens-bruecke';
import { variables2json } from './variables2json';

/** Design Tokens comes last, since it also takes files that have no mark. */
export const PLUGIN_FORMATS: readonly Format[] = [
  tokensBruecke,
  variables2json,
  exportImportVariables,
  collectionList,
  designTokens,
].map((plugin) => ({
  id: 'figma',
  read(input) {
    // A resolver says how its files combine, whatever made them.
    if (findResolvers(dataFiles(input), input.files)[0]) return undefined;
    return readExport(plugin, input);
  },
}));
