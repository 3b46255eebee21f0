import type { JSX } from 'preact';
import { correctionsOf } from '../../core/features/understanding/corrections';
import { Select } from '../controls/select';
import { GivenByConfig, Section, type SectionProps } from './section';

const TITLE = 'A length without a unit';
const MIXED = { value: 'mixed', text: 'Sizes in rem, others in px' } as const;

export function BareNumberSection({
  reading,
  correct,
}: SectionProps): JSX.Element | null {
  const { settings, fixed } = reading.understanding;
  if (!settings.bareNumber) return null;
  const options = [
    { value: 'px', text: 'Pixels: 2 is 2 px' },
    { value: 'rem', text: `Rem: 2 is ${2 * reading.config.remBase} px` },
    ...(settings.bareNumber === 'mixed' ? [MIXED] : []),
  ] as const;
  return (
    <Section title={TITLE}>
      {fixed.includes('bareNumber') ? (
        <GivenByConfig value={settings.bareNumber} />
      ) : (
        <Select
          label={TITLE}
          options={options}
          value={settings.bareNumber}
          onChange={(bareNumber) =>
            correct({ ...correctionsOf(reading), bareNumber })
          }
        />
      )}
    </Section>
  );
}
