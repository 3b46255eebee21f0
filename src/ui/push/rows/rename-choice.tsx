import type { JSX } from 'preact';
import type { PlanRow } from '../../../core/sync/plan/plan';
import { TextButton } from '../../controls/text-button';
import { setting, type Choose } from '../review/choose';

interface Props {
  row: PlanRow;
  choose: Choose;
}

/** Confirms a suggested rename, or rejects one that was detected or confirmed. */
export function RenameChoice({ row, choose }: Props): JSX.Element {
  const { key, candidates = [], variableId } = row;
  const rename = (id: string | null) => () =>
    choose(setting('renames', [key], id));

  const isRename =
    row.status === 'moved'
      ? candidates.length > 0
      : candidates.some((candidate) => candidate.variableId === variableId);
  if (isRename) {
    return <TextButton onClick={rename(null)}>Not a rename</TextButton>;
  }
  return (
    <>
      {candidates.length > 0 && (
        <p class="quiet">
          Is this a new name? Renaming a variable keeps its layers bound.
        </p>
      )}
      {candidates.map((candidate) => (
        <TextButton
          key={candidate.variableId}
          onClick={rename(candidate.variableId)}
        >
          Rename {candidate.name} to this
        </TextButton>
      ))}
    </>
  );
}
