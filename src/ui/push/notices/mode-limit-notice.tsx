import type { JSX } from 'preact';
import type { ModeFit } from '../../../core/sync/desired/choices';
import type { PlanCollection } from '../../../core/sync/plan/plan';
import { TextButton } from '../../controls/text-button';
import { Banner } from '../../feedback/banner';
import { countOf } from '../../wording/count-of';
import { setting } from '../review/choose';
import type { Review } from '../review/review';

interface Props {
  review: Review;
  limit: number;
  stateOfFile: string;
  onFit(limit: number): void;
  onDismiss(): void;
}

/** The modes that Figma already has take no further room, so they are picked first. */
function matchedFirst({ modes, tokenModes }: PlanCollection): string[] {
  const matched = modes.filter(({ status }) => status === 'matched');
  return [...new Set([...matched.map(({ name }) => name), ...tokenModes])];
}

export function ModeLimitNotice(props: Props): JSX.Element {
  const { review, limit, stateOfFile, onFit, onDismiss } = props;
  const over = review.plan.collections.filter(
    ({ modes }) =>
      modes.filter(({ status }) => status !== 'removed').length > limit,
  );
  const needs = over.map(
    ({ name, tokenModes }) => `“${name}” has ${tokenModes.length}`,
  );

  function offer(
    text: string,
    fit: (of: PlanCollection) => ModeFit,
  ): JSX.Element {
    const accept = (): void => {
      for (const collection of over) {
        review.choose(setting('fits', [collection.name], fit(collection)));
      }
      onFit(limit);
      onDismiss();
    };
    return <TextButton onClick={accept}>{text}</TextButton>;
  }

  return (
    <Banner
      tone="error"
      title={`This file's Figma plan allows ${countOf(limit, 'mode')} in a collection`}
      onDismiss={onDismiss}
      actions={
        over.length > 0 && (
          <>
            {offer('Pick modes', (collection) => ({
              kind: 'only',
              modes: matchedFirst(collection).slice(0, limit),
            }))}
            {offer('Make a collection per mode', () => ({ kind: 'split' }))}
          </>
        )
      }
    >
      {over.length > 0
        ? `${needs.join(', ')}.`
        : "Point the new modes at existing ones in the collection's options, or delete a mode in Figma."}{' '}
      {stateOfFile}
    </Banner>
  );
}
