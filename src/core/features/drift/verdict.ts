import type { Drift } from './drift';

/** The state of things in one line. `where` names the repo's side, as in "main at a1b2c3d". */
export function driftVerdict(
  { counts, uncompared }: Pick<Drift, 'counts' | 'uncompared'>,
  where: string,
): string {
  const { repo, figma, conflicts, proposed, outdated, reviewed } = counts;
  const parts = [
    repo > 0 && `${repo} changed in the repo`,
    figma > 0 && `${figma} ${repo > 0 ? '' : 'changed '}in Figma`,
    conflicts > 0 &&
      `${conflicts} ${conflicts === 1 ? 'conflict' : 'conflicts'}`,
    proposed > 0 && `${proposed} proposed`,
    outdated > 0 && `${outdated} outdated in review`,
    reviewed > 0 && `${reviewed} changed in review`,
  ].filter(Boolean);
  if (parts.length > 0) return parts.join(', ');
  const { tokens } = uncompared;
  if (tokens === 0) return `In sync with ${where}`;
  return `In sync with ${where}, apart from ${tokens} ${tokens === 1 ? 'token that is' : 'tokens that are'} left out`;
}
