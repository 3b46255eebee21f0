import { plainOf, nodeAt, type TreeNode } from '../read/parse/tree';
import type { Report } from '../read/report';
import { configSchema, DEFAULT_CONFIG, type Config } from './config';

const EXPECTED: Record<keyof Config, string> = {
  $schema: 'a URL',
  sources: 'a list of file names or globs',
  remBase: 'a number above 0',
};

/** The settings in a parsed config file; the defaults if any is wrong. */
export function readConfig(root: TreeNode, report: Report): Config {
  const expected = new Map(Object.entries(EXPECTED));
  for (const [key, node] of root.kind === 'object' ? root.members : []) {
    if (expected.has(key)) continue;
    const known = [...expected.keys()].join(', ');
    report.warning(
      'INVALID_CONFIG',
      `"${key}" is not a setting. Remove it, or use one of ${known}.`,
      node.at,
    );
  }

  const result = configSchema.safeParse(plainOf(root));
  if (result.success) return result.data;
  for (const issue of result.error.issues) {
    const keys = issue.path.map(String);
    const [setting] = keys;
    report.loss(
      'INVALID_CONFIG',
      setting === undefined
        ? 'The config must be an object of settings.'
        : `Set "${setting}" to ${expected.get(setting)}.`,
      (nodeAt(root, keys) ?? root).at,
    );
  }
  return DEFAULT_CONFIG;
}
