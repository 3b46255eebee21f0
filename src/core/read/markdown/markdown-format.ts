import type { Format } from '../formats';

export const markdownFormat: Format = { read: () => undefined };
