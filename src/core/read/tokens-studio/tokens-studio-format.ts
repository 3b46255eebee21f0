import type { Format } from '../formats';

export const tokensStudioFormat: Format = { read: () => undefined };
