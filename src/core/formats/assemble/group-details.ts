import type { GroupDetails } from '../../model/tokens/token-set';
import type { Layer } from './declaration';

/** By path, for `TokenSet.groups`. As with a token, the first description leads. */
export function groupDetails(
  layers: readonly Layer[],
): Map<string, GroupDetails> | undefined {
  const groups = new Map<string, GroupDetails>();
  for (const { document } of layers) {
    for (const { path, segments, details } of document.groups) {
      if (!details) continue;
      const known = groups.get(path);
      const group: GroupDetails = { segments, ...details, ...known };
      if (details.extensions)
        group.extensions = { ...details.extensions, ...known?.extensions };
      groups.set(path, group);
    }
  }
  return groups.size > 0 ? groups : undefined;
}
