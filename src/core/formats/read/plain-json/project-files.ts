import { baseName } from '../../../model/data/file-paths';
import type { ObjectNode } from '../../parse/tree';

/** d2c and figma-to-design keep facts about the project beside its tokens. */
const PROJECT_KEYS = new Set([
  'd2c_schema_version',
  'framework',
  'meta_framework',
  'component_file_extension',
  'styling_approach',
  'styling_config_path',
  'split_files',
  'components',
  'conventions',
  'preferred_libraries',
  'api',
  'hooks',
  'meta',
  'figma_variables',
]);

const SPLIT_FILE = /^tokens-(core|colors|components|conventions)\.json$/i;

export function isProjectKey(key: string): boolean {
  return PROJECT_KEYS.has(key);
}

export function isD2c(root: ObjectNode): boolean {
  return root.members.has('d2c_schema_version');
}

export function isSplitFile(root: ObjectNode): boolean {
  return SPLIT_FILE.test(baseName(root.position.file));
}

/** Whether a file shows by itself that one of the two tools wrote it. */
export function isProjectFile(root: ObjectNode): boolean {
  if (isD2c(root) || root.members.has('styling_approach')) return true;
  const facts = ['conventions', 'preferred_libraries', 'hooks'];
  return isSplitFile(root) && facts.some((key) => root.members.has(key));
}
