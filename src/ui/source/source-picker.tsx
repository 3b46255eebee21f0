import { Button, TextboxMultiline } from '@create-figma-plugin/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { textFile } from '../../core/read/input-file';
import { Banner } from '../feedback/banner';
import { FileButton } from './file-button';
import styles from './source-picker.module.css';
import type { Source } from './use-source';

interface Props {
  source: Source;
  /** A line about the Figma file that the tokens will meet. */
  note: string;
}

export function SourcePicker({ source, note }: Props): JSX.Element {
  const [text, setText] = useState('');
  return (
    <div class={styles.picker}>
      {source.error && (
        <Banner tone="error" title="That could not be read">
          {source.error}
        </Banner>
      )}
      <div class={styles.dropZone}>
        <h2>Drop your design tokens here</h2>
        <p>
          Files, a folder or a zip, in JSON or YAML. You see every change before
          it is made.
        </p>
        <div class={styles.buttons}>
          <FileButton kind="folder" onLoad={source.load} />
          <FileButton kind="files" onLoad={source.load} />
        </div>
      </div>
      <TextboxMultiline
        aria-label="Paste tokens"
        placeholder="Or paste tokens here"
        rows={4}
        value={text}
        onValueInput={setText}
      />
      <div class={styles.foot}>
        <p>{note}</p>
        <Button
          secondary
          disabled={text.trim() === ''}
          onClick={() => source.load([textFile('Tokens', text)])}
        >
          Read pasted tokens
        </Button>
      </div>
    </div>
  );
}
