import { CONFIG_FILE } from '../../../model/config/config';
import type { FileSet } from '../../input/file-set';
import type { FormatInput } from '../../assemble/format';
import { childOf } from '../../parse/tree';
import { startOf } from '../../parse/report';

/**
 * The resolvers among some files. A broken one counts too: reading its
 * sources as plain files would bury the real fault under false ones.
 */
export function findResolvers(
  paths: readonly string[],
  files: FileSet,
): string[] {
  return paths.filter((path) => {
    if (/\.resolver\.\w+$/i.test(path)) return true;
    if (!files.text(path).includes('resolutionOrder')) return false;
    const root = files.tree(path);
    return !root || childOf(root, 'resolutionOrder')?.kind === 'array';
  });
}

/** The only resolver, or the one that the config lists last. */
export function chooseResolver(
  resolvers: readonly string[],
  { files, rankOf, report }: FormatInput,
): string | undefined {
  const top = Math.max(...resolvers.map(rankOf));
  const leaders = resolvers.filter((path) => rankOf(path) === top);
  for (const path of leaders) files.use(path, 'manifest');
  const [first, second] = leaders;
  if (second === undefined) return first;
  report.loss(
    'SEVERAL_RESOLVERS',
    `There are several resolvers: ${leaders.join(', ')}. Name one under "sources" in ${CONFIG_FILE}, or leave the others out.`,
    startOf(second),
  );
  return undefined;
}
