import {
  isEntrySheet,
  isGlobalStyles,
  isNamedForTokens,
  mayBeBuildConfig,
  mayBePreset,
} from './code-names';

const READABLE =
  /(\.(json[c5]?|ya?ml|tokens|css|md|markdown|zip)|(^|[\\/])[^.\\/]+)$/i;

/**
 * Whether a file in a folder is worth loading. The others are only listed. Of
 * code, that is the little whose name speaks for it. The path starts with the folder.
 */
export function mayHoldTokens(path: string): boolean {
  return (
    READABLE.test(path) ||
    isNamedForTokens(path) ||
    isEntrySheet(path) ||
    isGlobalStyles(path) ||
    mayBePreset(path) ||
    mayBeBuildConfig(path)
  );
}
