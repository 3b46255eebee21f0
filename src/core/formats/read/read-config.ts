import * as z from 'zod/mini';
import { RULE_NAMES } from '../../model/findings/rule-names';
import { nodeAt, plainOf, type TreeNode } from '../parse/tree';
import type { Report } from '../parse/report';
import {
  configOf,
  configSchema,
  DEFAULT_CONFIG,
  type Config,
} from '../../model/config/config';

function adviceFor(setting: string | undefined): string {
  const schema = Object.entries(configSchema.shape).find(
    ([key]) => key === setting,
  )?.[1];
  const description = schema && z.globalRegistry.get(schema)?.description;
  if (!description) return 'The config must be an object of settings.';
  const rules = setting === 'rules' ? `: ${RULE_NAMES.join(', ')}` : '';
  if (description.startsWith('For '))
    return `Correct "${setting}". ${description}.`;
  return `Set "${setting}" to ${description.charAt(0).toLowerCase()}${description.slice(1)}${rules}.`;
}

/** The settings in a parsed config file; the defaults if any is wrong. */
export function readConfig(root: TreeNode, report: Report): Config {
  const known = Object.keys(configSchema.shape);
  for (const [key, node] of root.kind === 'object' ? root.members : []) {
    if (known.includes(key)) continue;
    const message = `"${key}" is not a setting. Remove it, or use one of ${known.join(', ')}.`;
    report.warning('INVALID_CONFIG', message, node.position);
  }

  const result = configSchema.safeParse(plainOf(root));
  if (result.success) return configOf(result.data);
  for (const issue of result.error.issues) {
    const unknown =
      issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
    const keys = [...issue.path.map(String), ...unknown];
    report.loss(
      'INVALID_CONFIG',
      adviceFor(keys[0]),
      (nodeAt(root, keys) ?? root).position,
    );
  }
  return DEFAULT_CONFIG;
}
