import type { Format } from '../formats';

export const styleDictionaryFormat: Format = { read: () => undefined };
