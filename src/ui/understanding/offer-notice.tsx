import type { JSX } from 'preact';
import { correctionsOf } from '../../core/features/understanding/corrections';
import { describeReading } from '../../core/features/understanding/describe-reading';
import type { Reading } from '../../core/formats/read/read-tokens';
import { TextButton } from '../controls/text-button';
import { Banner } from '../feedback/banner';
import type { SectionProps } from './section';

interface Props extends SectionProps {
  offer: Reading;
}

/** The file stays as it was synced until the user asks for today's reading. */
export function OfferNotice({ reading, offer, correct }: Props): JSX.Element {
  return (
    <Banner
      tone="info"
      title="These files can now be read another way"
      actions={
        <>
          <TextButton onClick={() => correct(correctionsOf(offer))}>
            Preview the change
          </TextButton>
          <TextButton onClick={() => correct(correctionsOf(reading))}>
            Keep as synced
          </TextButton>
        </>
      }
    >
      {describeReading(offer).join(' ')}
    </Banner>
  );
}
