import {
  markdownCode,
  markdownList,
  markdownSection,
  markdownText,
} from '../../model/data/markdown';
import { ROOT } from '../../model/tokens/variable-names';
import type { Change, Diff } from './change';

const MAX_AFFECTED = 10;

/** Readers know a group's own token by the group's name. */
function code(text: string): string {
  return markdownCode(text.replaceAll(`.${ROOT}`, ''));
}

function subjectOf({ path, collection, mode }: Change): string {
  const subject = code(path ?? collection ?? '');
  return path !== undefined && mode !== undefined
    ? `${subject} in ${markdownText(mode)}`
    : subject;
}

function changedLine(change: Change): string {
  const { field, before = '', after = '', affected = [] } = change;
  if (field !== 'value' && field !== 'notation' && field !== 'default mode')
    return `${subjectOf(change)}: its ${field} changed.`;
  const what = field === 'value' ? '' : ` the ${field}`;
  const line = `${subjectOf(change)}:${what} ${code(before)} → ${code(after)}`;
  if (affected.length === 0) return line;
  const more =
    affected.length > MAX_AFFECTED
      ? ` and ${affected.length - MAX_AFFECTED} more`
      : '';
  return `${line}\n  - Through aliases: ${affected.slice(0, MAX_AFFECTED).map(code).join(', ')}${more}`;
}

function lineOf(change: Change): string {
  const { path, mode = '', before = '', after = '' } = change;
  const subject = subjectOf(change);
  switch (change.kind) {
    case 'removed':
      return `${subject} is removed.${change.wasDeprecated ? '' : ' **It was never deprecated.**'}`;
    case 'renamed':
    case 'modifier-renamed':
      return `${code(before)} is now ${code(after)}.`;
    case 'mode-renamed':
      return `The mode ${code(before)} of ${subject} is now ${code(after)}.`;
    case 'retyped':
      return `${subject} was a ${before} and is now a ${after}.`;
    case 'mode-removed':
      return path
        ? `${subject} no longer has a value.`
        : `${subject} no longer has the mode ${code(mode)}.`;
    case 'mode-added':
      return path
        ? `${subject}: ${code(after)}`
        : `The mode ${code(mode)} of ${subject}`;
    case 'added':
      return subject;
    case 'deprecated':
      return after ? `${subject}: ${markdownText(after)}` : subject;
    case 'changed':
      return changedLine(change);
  }
}

function stepOf(change: Change): string | undefined {
  const { path, mode = '', before = '', after = '', replacement } = change;
  const subject = subjectOf(change);
  switch (change.kind) {
    case 'renamed':
      return `Replace ${code(before)} with ${code(after)}.`;
    case 'modifier-renamed':
      return `Choose modes by ${code(after)} instead of ${code(before)}.`;
    case 'mode-renamed':
      return `Choose the mode ${code(after)} of ${subject} instead of ${code(before)}.`;
    case 'removed':
      return replacement
        ? `Replace ${subject} with ${code(replacement)}.`
        : `Stop using ${subject}; it names no replacement.`;
    case 'retyped':
      return `Check each use of ${subject}: it must now accept a ${after}.`;
    case 'mode-removed':
      return path
        ? `Stop using ${subject}.`
        : `Move whatever uses the mode ${code(mode)} of ${subject} to another mode.`;
    case 'deprecated':
      return (
        replacement &&
        `Before the next major release, replace ${subject} with ${code(replacement)}.`
      );
    default:
      return undefined;
  }
}

/** Markdown, with second-level headings so that it fits into a changelog or a pull request. */
export function releaseNotes({ bump, changes }: Diff): string {
  if (bump === 'none') return 'No changes. Bump: **none**\n';
  const list = (test: (change: Change) => boolean): string[] => [
    markdownList(changes.filter(test).map(lineOf)),
  ];
  const steps = changes
    .flatMap((each) => stepOf(each) ?? [])
    .map((step, index) => `${index + 1}. ${step}`);
  const blocks = [
    `Bump: **${bump}**`,
    ...markdownSection(
      '## Breaking changes',
      list((change) => change.bump === 'major'),
    ),
    ...markdownSection(
      '## Added',
      list(({ kind }) => kind.endsWith('added')),
    ),
    ...markdownSection(
      '## Deprecated',
      list(({ kind }) => kind === 'deprecated'),
    ),
    ...markdownSection(
      '## Changed',
      list(({ kind }) => kind === 'changed'),
    ),
    ...markdownSection('## Migration', [steps.join('\n')]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
