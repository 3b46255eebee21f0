import { agentRulesWriter } from './agents/agent-rules-writer';
import { d2cWriter } from './agents/d2c-writer';
import { designMdWriter } from './agents/design-md-writer';
import { designtokenMdWriter } from './agents/designtoken-md-writer';
import { layoutMdWriter } from './agents/layout-md-writer';
import { cssWriter } from './code/css-writer';
import { scssWriter } from './code/scss-writer';
import { tailwindWriter } from './code/tailwind-writer';
import { tsWriter } from './code/ts-writer';
import { contractWriter } from './dtcg/contract-writer';
import { dtcgWriter } from './dtcg/dtcg-writer';
import { figmaNativeWriter } from './figma-native/figma-native-writer';
import { tokensStudioWriter } from './tokens-studio/tokens-studio-writer';
import type { Writer } from '../output/writer';

/** Every format that can be written. The first is the default. */
export const WRITERS = {
  dtcg: dtcgWriter,
  contract: contractWriter,
  'figma-native': figmaNativeWriter,
  'tokens-studio': tokensStudioWriter,
  css: cssWriter,
  scss: scssWriter,
  tailwind: tailwindWriter,
  ts: tsWriter,
  'design-md': designMdWriter,
  'designtoken-md': designtokenMdWriter,
  'layout-md': layoutMdWriter,
  d2c: d2cWriter,
  'agent-rules': agentRulesWriter,
} satisfies Record<string, Writer>;

export type FormatId = keyof typeof WRITERS;
