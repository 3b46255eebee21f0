import { styledPropertiesFormat } from './code/styled-properties-format';
import { themeCodeFormat } from './code/theme-code-format';
import { tokenModulesFormat } from './code/token-modules-format';
import { cssFormat } from './css/css-format';
import { dtcgFormat } from './dtcg/dtcg-format';
import { FIGMA_FORMATS } from './figma/figma-formats';
import type { Format } from '../assemble/format';
import { markdownFormat } from './markdown/markdown-format';
import { materialThemeFormat } from './material-theme/material-theme-format';
import { plainJsonFormat } from './plain-json/plain-json-format';
import { PLUGIN_FORMATS } from './plugin-exports/plugin-formats';
import { sassFormat } from './sass/sass-format';
import { sassPropertiesFormat } from './sass/sass-properties-format';
import { styleDictionaryFormat } from './style-dictionary/style-dictionary-format';
import { theoFormat } from './theo/theo-format';
import { tokensStudioFormat } from './tokens-studio/tokens-studio-format';

/** Of the formats that would take a file, the first has it. */
export const FORMATS: readonly Format[] = [
  ...FIGMA_FORMATS,
  ...PLUGIN_FORMATS,
  materialThemeFormat,
  theoFormat,
  tokensStudioFormat,
  dtcgFormat,
  tokenModulesFormat,
  styleDictionaryFormat,
  plainJsonFormat,
  themeCodeFormat,
  styledPropertiesFormat,
  sassFormat,
  sassPropertiesFormat,
  markdownFormat,
  cssFormat,
];
