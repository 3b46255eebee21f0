import type { JSX } from 'preact';
import type { ModeFit } from '../../../core/sync/desired/choices';
import type { PlanCollection } from '../../../core/sync/plan/plan';
import { TextButton } from '../../controls/text-button';
import { Tick } from '../../controls/tick';
import { setting } from '../review/choose';
import type { Review } from '../review/review';
import styles from './collection-row.module.css';

interface Props {
  collection: PlanCollection;
  review: Review;
}

/** Shows how a collection is cut down to the file's plan, and changes that. */
export function FitChoice({ collection, review }: Props): JSX.Element | null {
  const { name, fit, tokenModes } = collection;
  const { choose, modeLimit = tokenModes.length } = review;
  if (fit.kind === 'all') return null;
  const setFit = (next: ModeFit): void => choose(setting('fits', [name], next));

  function pick(picked: string[], mode: string, on: boolean): void {
    const others = picked.filter((each) => each !== mode);
    // At the limit the oldest pick gives way, and the last one cannot be unticked.
    const modes = on ? [...others, mode].slice(-modeLimit) : others;
    setFit({ kind: 'only', modes: modes.length > 0 ? modes : picked });
  }

  return (
    <>
      <p>
        {fit.kind === 'split'
          ? 'Each mode gets a collection of its own.'
          : 'Only the ticked modes are pushed.'}{' '}
        <TextButton onClick={() => setFit({ kind: 'all' })}>
          Use all modes
        </TextButton>
      </p>
      {fit.kind === 'only' && (
        <div class={styles.modes} role="group" aria-label={`Modes of ${name}`}>
          {tokenModes.map((mode) => (
            <Tick
              key={mode}
              label={`Push mode ${mode}`}
              value={fit.modes.includes(mode)}
              onChange={(on) => pick(fit.modes, mode, on)}
            >
              {mode}
            </Tick>
          ))}
        </div>
      )}
    </>
  );
}
