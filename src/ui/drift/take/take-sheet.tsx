import type { JSX } from 'preact';
import type { DriftRow } from '../../../core/features/drift/drift';
import { Button } from '../../controls/button';
import { Banner } from '../../feedback/banner';
import { Sheet } from '../../layout/sheet';
import { VirtualList } from '../../list/virtual-list';
import { Tag } from '../../values/tag';
import { countOf, showNumber } from '../../wording/count-of';
import { DRIFT_KINDS } from '../rows/drift-kinds';
import styles from './take-sheet.module.css';
import type { TakeQuestion } from './use-taking';

interface Props {
  question: TakeQuestion;
  onClose(): void;
}

const keyOf = (row: DriftRow): string => row.key;

export function TakeSheet({ question, onClose }: Props): JSX.Element {
  const { rows, removals, discards, confirm } = question;
  return (
    <Sheet
      title={`Take ${showNumber(rows.length)} from the repo?`}
      onClose={onClose}
      notice={
        <>
          {removals > 0 && (
            <Banner
              tone="warning"
              title={`This deletes ${countOf(removals, 'variable or mode', 'variables or modes')}`}
            >
              Layers lose what is deleted.
            </Banner>
          )}
          {discards > 0 && (
            <Banner
              tone="warning"
              title={`This discards ${countOf(discards, 'change')} made in Figma`}
            />
          )}
        </>
      }
      footer={
        <>
          <Button secondary onClick={onClose}>
            Cancel
          </Button>
          <Button danger onClick={confirm}>
            {removals > 0
              ? `Take and remove ${showNumber(removals)}`
              : 'Take and discard'}
          </Button>
        </>
      }
    >
      <VirtualList label="To take" items={rows} keyOf={keyOf} estimate={24}>
        {({ name, kind }) => (
          <div class={styles.row}>
            {name}
            <Tag tone={DRIFT_KINDS[kind].tone}>{DRIFT_KINDS[kind].word}</Tag>
          </div>
        )}
      </VirtualList>
    </Sheet>
  );
}
