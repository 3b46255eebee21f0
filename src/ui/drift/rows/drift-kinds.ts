import type { DriftKind, DriftRow } from '../../../core/features/drift/drift';
import type { Tone } from '../../values/tag';

export const DRIFT_KINDS: Record<DriftKind, { word: string; tone: Tone }> = {
  conflict: { word: 'Conflict', tone: 'error' },
  differs: { word: 'Never synced', tone: 'error' },
  'changed-in-repo': { word: 'Changed in repo', tone: 'info' },
  'renamed-in-repo': { word: 'Renamed in repo', tone: 'info' },
  'only-in-repo': { word: 'Only in repo', tone: 'info' },
  'deleted-in-repo': { word: 'Deleted in repo', tone: 'info' },
  'changed-in-figma': { word: 'Changed in Figma', tone: 'warning' },
  'renamed-in-figma': { word: 'Renamed in Figma', tone: 'warning' },
  'only-in-figma': { word: 'Only in Figma', tone: 'warning' },
  'deleted-in-figma': { word: 'Deleted in Figma', tone: 'warning' },
};

export function tagOf({ kind, proposed, inPull, side }: DriftRow): {
  word: string;
  tone: Tone;
} {
  if (proposed) return { word: 'Proposed', tone: 'success' };
  if (!inPull || side !== 'figma') return DRIFT_KINDS[kind];
  return inPull.state === 'reviewed'
    ? { word: 'Changed in review', tone: 'info' }
    : { word: 'Outdated in review', tone: 'warning' };
}
