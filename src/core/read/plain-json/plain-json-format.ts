import type { Format } from '../formats';

export const plainJsonFormat: Format = { read: () => undefined };
