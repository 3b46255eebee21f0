import { NAMESPACE } from '../../core/figma/file/snapshot';
import {
  REPOSITORY_KEY,
  parseRepository,
  repositoryText,
} from '../../core/figma/ledger/repository-record';
import type { Params, Results } from '../../core/features/protocol/methods';
import { requireWritable } from '../runtime/read-only';

export function getRepository(): Results['get_repository'] {
  const text = figma.root.getSharedPluginData(NAMESPACE, REPOSITORY_KEY);
  if (!text) return {};
  const location = parseRepository(text);
  if (typeof location === 'object') return { location };
  const code = location === 'newer' ? 'NEWER_RECORD' : 'DAMAGED_RECORD';
  const message = `The repository that this file remembers cannot be read, as its record is ${location}. Connecting a repository replaces it.`;
  return { finding: { code, severity: 'warning', message } };
}

export function setRepository({ location }: Params<'set_repository'>): null {
  requireWritable();
  const text = location ? repositoryText(location) : '';
  if (text === figma.root.getSharedPluginData(NAMESPACE, REPOSITORY_KEY))
    return null;
  figma.root.setSharedPluginData(NAMESPACE, REPOSITORY_KEY, text);
  figma.commitUndo();
  return null;
}
