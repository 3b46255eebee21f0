import type { JSX } from 'preact';
import { isOpenConflict, type Cell } from '../../../core/sync/compare/cell';
import type { Side } from '../../../core/sync/desired/choices';
import { TextButton } from '../../controls/text-button';
import { Banner } from '../../feedback/banner';
import { countOf } from '../../wording/count-of';
import { setting, type Choose } from '../review/choose';

interface Props {
  /** The conflicts in the list as it is filtered, settled ones too. */
  conflicts: readonly Cell[];
  choose: Choose;
}

export function ConflictNotice({ conflicts, choose }: Props): JSX.Element {
  const open = conflicts.filter(isOpenConflict);
  // A choice made by hand is only overridden once there is nothing else to settle.
  const targets = open.length > 0 ? open : conflicts;
  const partly = targets.length < conflicts.length;
  const settle = (side: Side, text: string): JSX.Element => {
    const keys = targets.map(({ key }) => key);
    return (
      <TextButton onClick={() => choose(setting('sides', keys, side))}>
        {text} for {partly ? 'the rest' : 'all'}
      </TextButton>
    );
  };
  return (
    <Banner
      tone={open.length > 0 ? 'warning' : 'info'}
      title={`${countOf(targets.length, 'conflict')}${open.length > 0 ? '' : ' settled'}`}
      actions={
        <>
          {settle('repo', 'Use repo')}
          {settle('figma', 'Keep Figma')}
        </>
      }
    />
  );
}
