import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { configText } from '../../core/features/understanding/config-text';
import {
  correctionsOf,
  withModes,
} from '../../core/features/understanding/corrections';
import { describeReading } from '../../core/features/understanding/describe-reading';
import {
  fileCandidates,
  groupCandidates,
} from '../../core/features/understanding/mode-candidates';
import type { Reading } from '../../core/formats/read/read-tokens';
import { Button } from '../controls/button';
import { TextButton } from '../controls/text-button';
import { Banner } from '../feedback/banner';
import { Sheet } from '../layout/sheet';
import { copyText } from '../output/copy-text';
import { countOf } from '../wording/count-of';
import { BareNumberSection } from './bare-number-section';
import { FolderSection } from './folder-section';
import { ModesSection, type ModeSetting } from './modes-section';
import { NewModesSheet } from './new-modes-sheet';
import { PassedOverSection } from './passed-over-section';
import type { SectionProps } from './section';
import styles from './understanding.module.css';

interface Props extends SectionProps {
  guess: Reading;
  /** The files are being read with a change. */
  isBehind: boolean;
  onClose(): void;
}

function countsOf({ tokens, findings }: Reading): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const counts = [
    ...(tokens.tokens.size > 0 ? [countOf(tokens.tokens.size, 'token')] : []),
    ...(errors > 0 ? [countOf(errors, 'error')] : []),
  ];
  return counts.length > 0 ? `${counts.join(', ')}.` : '';
}

/** An error that a choice here may have caused or may mend. Those of single tokens are left to Problems. */
function troubleIn({ findings }: Reading): string | undefined {
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (errors.some(({ code }) => code === 'RIVAL_DEFINITIONS'))
    return 'Some files give the same tokens other values. Make modes of them, or read one folder alone.';
  return errors.find(({ code, path }) => !path && code !== 'NO_TOKENS')
    ?.message;
}

/** How the files were read, and a control for each choice that went into it. */
export function ReadingSheet(props: Props): JSX.Element {
  const { reading, correct, isBehind, onClose } = props;
  const [choosing, setChoosing] = useState<ModeSetting>();
  const [copied, setCopied] = useState<{ of: Reading; isDone: boolean }>();
  const candidates = useMemo(() => {
    const files = fileCandidates(reading);
    return {
      modeFiles: new Map(files.length > 1 ? [['', files]] : []),
      modeGroups: groupCandidates(reading),
    };
  }, [reading]);

  if (choosing) {
    return (
      <NewModesSheet
        setting={choosing}
        candidates={candidates[choosing]}
        onMake={(modes) => {
          correct(withModes(reading, modes));
          setChoosing(undefined);
        }}
        onClose={() => setChoosing(undefined)}
      />
    );
  }

  function copy(): void {
    const isDone = copyText(configText(reading.understanding.settings));
    setCopied({ of: reading, isDone });
  }
  const nextStep =
    reading.configFolder === undefined
      ? 'Save it as lockstep.config.json in the folder that you loaded.'
      : 'Add these settings to the lockstep.config.json that is there.';
  const copyOutcome = copied?.isDone
    ? `Copied. ${nextStep}`
    : 'The browser did not allow copying. Try again.';
  const trouble = troubleIn(reading);
  const isCorrected = Object.keys(correctionsOf(reading)).length > 0;
  return (
    <Sheet
      title="How this was read"
      onClose={onClose}
      notice={
        <div
          class={`${styles.summary} ${styles.result}`}
          role="status"
          aria-label="Result"
          aria-busy={isBehind}
        >
          <p class={isBehind ? 'quiet' : undefined}>
            {copied?.of === reading ? (
              copyOutcome
            ) : (
              <>
                <strong>{countsOf(reading)}</strong>{' '}
                {describeReading(reading).join(' ')}
              </>
            )}
          </p>
        </div>
      }
      footer={
        <>
          <div class={styles.links}>
            {isCorrected && (
              <TextButton onClick={() => correct({})}>
                Back to the guess
              </TextButton>
            )}
          </div>
          <Button secondary onClick={copy}>
            Copy as config
          </Button>
          <Button loading={isBehind} onClick={onClose}>
            Done
          </Button>
        </>
      }
    >
      {trouble && (
        <Banner tone="warning" title="Not everything could be read">
          {trouble}
        </Banner>
      )}
      {/* Modes lead, so that the one choice that cannot be undone shows in the smallest panel. */}
      {reading.tokens.tokens.size > 0 && (
        <ModesSection
          {...props}
          choosable={(['modeFiles', 'modeGroups'] as const).filter(
            (setting) => candidates[setting].size > 0,
          )}
          onChoose={setChoosing}
        />
      )}
      <FolderSection {...props} />
      <BareNumberSection {...props} />
      <PassedOverSection {...reading} />
    </Sheet>
  );
}
