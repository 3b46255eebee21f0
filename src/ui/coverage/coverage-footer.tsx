import type { JSX } from 'preact';
import type { CellAddress } from '../../core/audit/coverage/audit';
import { Button } from '../controls/button';
import { TextButton } from '../controls/text-button';
import { Footer } from '../layout/footer';
import { countOf, showNumber } from '../wording/count-of';
import type { Coverage } from './cells/coverage';
import type { Writer } from './fix/use-writer';
import { WriteProgress } from './fix/write-progress';

interface Props {
  coverage: Coverage;
  writer: Writer;
  showsProgress: boolean;
  ticked: readonly CellAddress[];
  onUntick(): void;
  onFix(): void;
  onConfirm(): void;
  onOpen(sheet: 'new-variable' | 'report'): void;
}

export function CoverageFooter(props: Props): JSX.Element {
  const { coverage, writer, ticked, onOpen } = props;
  const { collections } = coverage.audit;
  const { readOnly } = coverage.snapshot;
  if (props.showsProgress) {
    return (
      <Footer>
        <WriteProgress writer={writer} />
      </Footer>
    );
  }
  if (ticked.length > 0) {
    return (
      <Footer>
        <p role="status">
          {showNumber(ticked.length)} ticked{' '}
          <TextButton onClick={props.onUntick}>Clear</TextButton>
        </p>
        <Button secondary onClick={props.onConfirm}>
          Same on purpose
        </Button>
        <Button onClick={props.onFix}>Fix…</Button>
      </Footer>
    );
  }
  const count = collections.reduce(
    (sum, collection) => sum + collection.variables.length,
    0,
  );
  return (
    <Footer>
      <p class="quiet">
        {readOnly
          ? 'View only: fixes need edit access'
          : `${countOf(count, 'variable')} checked`}
      </p>
      <Button
        secondary
        disabled={readOnly || collections.length === 0}
        onClick={() => onOpen('new-variable')}
      >
        New variable
      </Button>
      <Button secondary onClick={() => onOpen('report')}>
        Report
      </Button>
    </Footer>
  );
}
