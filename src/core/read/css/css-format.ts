import type { Format } from '../formats';

export const cssFormat: Format = { read: () => undefined };
