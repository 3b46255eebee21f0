import type { ComponentChildren, JSX } from 'preact';
import { Button } from '../../controls/button';
import { NoticeBanner } from '../../feedback/notice';
import { Sheet } from '../../layout/sheet';
import type { Writer } from './use-writer';
import { WriteProgress } from './write-progress';

interface Props {
  title: string;
  /** The text of the button that writes. */
  action: string;
  ready: boolean;
  writer: Writer;
  children: ComponentChildren;
  onSubmit(): void;
  onClose(): void;
}

/** A form that writes to the file, with the write's progress and how it ended. */
export function FormSheet(props: Props): JSX.Element {
  const { title, action, ready, writer, children, onSubmit, onClose } = props;
  const buttons = (
    <>
      <Button secondary onClick={onClose}>
        Cancel
      </Button>
      <Button disabled={!ready} onClick={onSubmit}>
        {action}
      </Button>
    </>
  );
  return (
    <Sheet
      title={title}
      busy={writer.busy}
      notice={
        <NoticeBanner notice={writer.notice} onDismiss={writer.dismiss} />
      }
      footer={writer.busy ? <WriteProgress writer={writer} /> : buttons}
      onSubmit={onSubmit}
      onClose={onClose}
    >
      {children}
    </Sheet>
  );
}
