import { count } from '../../core/model/data/limits';
import { hasErrors, type Finding } from '../../core/model/findings/finding';
import type { Compared } from './compare-sides';

/** Counts of rows, and of the tokens that have none because they were not compared. */
export function summaryOf({
  rows,
  notCompared,
}: Compared): Record<
  'repo' | 'figma' | 'conflicts' | 'differs' | 'notCompared',
  number
> {
  const countOf = (what: string): number =>
    rows.filter(({ side, kind }) => side === what || kind === what).length;
  return {
    repo: countOf('repo'),
    figma: countOf('figma'),
    conflicts: countOf('conflict'),
    differs: countOf('differs'),
    notCompared: notCompared.length,
  };
}

/** Why no difference would not mean that the two sides agree. */
export function doubtsOf(
  { notCompared }: Compared,
  findings: readonly Finding[],
): string[] {
  const has = (code: Finding['code']): boolean =>
    findings.some((finding) => finding.code === code);
  const { length } = notCompared;
  const hasSkippedModes =
    has('MODES_NOT_PUSHED') ||
    has('EXTENSION_NOT_PUSHED') ||
    findings.some(({ code, path }) => code === 'NOT_COMPARED' && !path);
  return [
    length > 0 &&
      `${count(length)} ${length === 1 ? 'token was' : 'tokens were'} not compared`,
    hasSkippedModes && 'some modes were not compared',
    (hasErrors(findings) || has('UNREAD_FILE')) &&
      'the input has errors or unread files',
    has('OPEN_QUESTION') && 'the comparison rests on an open question',
  ].filter((doubt) => doubt !== false);
}

export function verdictLine(
  compared: Compared,
  doubts: readonly string[],
): string {
  const { repo, figma, conflicts, differs } = summaryOf(compared);
  const ways = `compared ${compared.isTwoWay ? 'two' : 'three'} ways`;
  const parts = [
    differs > 0 && `${count(differs)} different`,
    conflicts > 0 && `${count(conflicts)} in conflict`,
    repo > 0 && `${count(repo)} on the repo's side`,
    figma > 0 && `${count(figma)} on Figma's side`,
  ].filter(Boolean);
  const but = doubts.join(', and ');
  if (parts.length > 0)
    return `Drift, ${ways}: ${parts.join(', ')}${but && `; ${but}`}.`;
  return but
    ? `Only partly ${ways}: ${but}. The rest agrees.`
    : `No drift, ${ways}.`;
}
