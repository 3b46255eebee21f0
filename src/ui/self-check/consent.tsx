import type { JSX } from 'preact';
import type { CleanUp } from '../../core/features/protocol/self-check';
import { describeCleanUp } from '../../core/features/self-check/report';
import { Button } from '../controls/button';
import { TextButton } from '../controls/text-button';
import { Banner } from '../feedback/banner';
import { Footer } from '../layout/footer';
import { countOf } from '../wording/count-of';
import styles from './self-check.module.css';

interface Props {
  leftovers: number;
  removal?: { cleanUp?: CleanUp };
  onRun(): void;
  onRemove(): void;
}

/** Says what the self-check will do. Nothing is written before the user agrees. */
export function Consent({
  leftovers,
  removal,
  onRun,
  onRemove,
}: Props): JSX.Element {
  const removed = removal && describeCleanUp(removal.cleanUp);
  return (
    <>
      <div class={styles.page}>
        <h1>Self-check</h1>
        <p>
          Lockstep is tested against a simulator of Figma. This finds out, in
          under a minute, whether the real Figma behaves the same.
        </p>
        <ul>
          <li>
            It makes scratch collections, styles and layers in this file, called
            lockstep-self-check, and removes them again. Others in the file may
            see them meanwhile.
          </li>
          <li>It changes none of your variables, styles or layers.</li>
          <li>
            It sends nothing anywhere. You get a report to copy, with nothing
            from this file in it.
          </li>
        </ul>
        <p class="quiet">
          A new, empty file is the best place: the check briefly adds 5,000
          variables, and leaves steps in Undo.
        </p>
        {leftovers > 0 && (
          <Banner
            tone="warning"
            title={`An earlier self-check left ${countOf(leftovers, 'scratch item')}`}
            actions={<TextButton onClick={onRemove}>Remove now</TextButton>}
          >
            A new run cleans up first.
          </Banner>
        )}
        {removed && <Banner {...removed}>{removed.text}</Banner>}
      </div>
      <Footer>
        <Button onClick={onRun}>Run self-check</Button>
      </Footer>
    </>
  );
}
