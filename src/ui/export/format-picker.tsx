import type { JSX } from 'preact';
import { WRITERS, type FormatId } from '../../core/formats/write/writers';
import { Select } from '../controls/select';
import { Tick } from '../controls/tick';
import { ExistingFile } from './existing-file';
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
  onSemanticOnly(hide: boolean): void;
  onExisting(text: string | undefined): void;
  /** Absent if the file has no styles. */
  onHandMadeStyles?(include: boolean): void;
}

export function FormatPicker(props: Props): JSX.Element {
  const { choices, onFormat, onIds, onHandMadeStyles } = props;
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
        <Option
          label="Include Figma ids"
          value={choices.ids}
          onChange={onIds}
        />
      )}
      {onHandMadeStyles && (
        <Option
          label="Include hand-made styles"
          value={choices.handMadeStyles}
          onChange={onHandMadeStyles}
        />
      )}
      {writer.forCode && (
        <Option
          label="Hide base tokens"
          value={choices.semanticOnly}
          onChange={props.onSemanticOnly}
        />
      )}
      {writer.updates && (
        <ExistingFile
          name={writer.updates}
          isChosen={choices.existing !== undefined}
          onChange={props.onExisting}
        />
      )}
      <p class="quiet">{writer.description}</p>
    </div>
  );
}

interface OptionProps {
  label: string;
  value: boolean;
  onChange(value: boolean): void;
}

function Option(props: OptionProps): JSX.Element {
  return <Tick {...props}>{props.label}</Tick>;
}
