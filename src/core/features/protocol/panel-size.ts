export const DEFAULT_SIZE = { width: 480, height: 640 };

export const MINIMUM_SIZE = { width: 360, height: 420 };
