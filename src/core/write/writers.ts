import { contractWriter } from './dtcg/contract-writer';
import { dtcgWriter } from './dtcg/dtcg-writer';
import { figmaNativeWriter } from './figma-native/figma-native-writer';
import type { Writer } from './writer';

/** Every format that can be written. The first is the default. */
export const WRITERS = {
  dtcg: dtcgWriter,
  contract: contractWriter,
  'figma-native': figmaNativeWriter,
} satisfies Record<string, Writer>;

export type FormatId = keyof typeof WRITERS;
