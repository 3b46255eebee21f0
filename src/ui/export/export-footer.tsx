import type { JSX } from 'preact';
import type { OutputFile } from '../../core/formats/output/writer';
import { Button } from '../controls/button';
import { TextButton } from '../controls/text-button';
import { Banner } from '../feedback/banner';
import { Footer } from '../layout/footer';
import { Notices } from '../layout/notices';
import { countOf } from '../wording/count-of';
import styles from './export-footer.module.css';
import type { Delivery } from './use-delivery';

interface Props {
  files: readonly OutputFile[];
  chosen?: OutputFile;
  errors: number;
  delivery: Delivery;
}

export function ExportFooter(props: Props): JSX.Element {
  const { files, chosen, errors, delivery } = props;
  const { running, outcome, dismiss } = delivery;
  const several = files.length > 1;
  return (
    <>
      <Notices>
        {outcome?.kind === 'failed' && (
          <Banner tone="error" title="Nothing was exported" onDismiss={dismiss}>
            {outcome.text}
          </Banner>
        )}
        {outcome?.kind === 'copy-refused' && (
          <Banner
            tone="error"
            title="Not copied"
            onDismiss={dismiss}
            actions={
              <TextButton onClick={() => delivery.copyAgain(outcome.file)}>
                Copy again
              </TextButton>
            }
          >
            The browser refused. Try again, or download instead.
          </Banner>
        )}
      </Notices>
      <Footer>
        <div class={styles.verdict} role="status" aria-label="Export summary">
          {outcome?.kind === 'done' ? (
            <p title={outcome.text}>{outcome.text}</p>
          ) : (
            <p>
              <strong>{countOf(files.length, 'file')}</strong>
              {errors > 0 && `, ${countOf(errors, 'error')}`}
            </p>
          )}
        </div>
        <Button
          secondary
          disabled={!chosen}
          loading={running === 'copy'}
          title={chosen?.path}
          onClick={() => chosen && delivery.copy(chosen.path)}
        >
          Copy file
        </Button>
        <Button
          disabled={!chosen}
          loading={running === 'download'}
          onClick={delivery.download}
        >
          {several ? 'Download zip' : 'Download'}
        </Button>
      </Footer>
    </>
  );
}
