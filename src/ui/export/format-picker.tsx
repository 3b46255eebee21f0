import type { JSX } from 'preact';
import { WRITERS, type FormatId } from '../../core/write/writers';
import { Select } from '../controls/select';
import { Tick } from '../controls/tick';
import styles from './format-picker.module.css';
import type { ExportChoices } from './write-export';

const FORMATS = Object.keys(WRITERS) as FormatId[];
const OPTIONS = FORMATS.map((value) => ({ value, text: WRITERS[value].label }));

/** A remembered format may be one that this version does not have. */
export function knownFormat(stored: unknown): FormatId {
  return FORMATS.find((format) => format === stored) ?? 'dtcg';
}

interface Props {
  choices: ExportChoices;
  onFormat(format: FormatId): void;
  onIds(ids: boolean): void;
}

export function FormatPicker({ choices, onFormat, onIds }: Props): JSX.Element {
  const writer = WRITERS[choices.format];
  return (
    <div class={styles.picker}>
      <Select
        label="Format"
        options={OPTIONS}
        value={choices.format}
        onChange={onFormat}
      />
      {writer.ids !== undefined && (
        <div class={styles.option}>
          <Tick
            label="Include Figma ids"
            value={choices.ids}
            onChange={onIds}
          />
          Include Figma ids
        </div>
      )}
      <p class="quiet">{writer.description}</p>
    </div>
  );
}
