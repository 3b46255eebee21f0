import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { textFile } from '../../core/formats/input/input-file';
import { Button } from '../controls/button';
import { TextButton } from '../controls/text-button';
import { Banner } from '../feedback/banner';
import { repositoryName } from '../../core/features/hosts/repository-url';
import type { Repository } from '../repository/use-repository';
import { FileButton } from './file-button';
import styles from './source-picker.module.css';
import type { Source } from '../loading/use-source';

interface Props {
  source: Source;
  repository: Repository;
  /** A line about the Figma file that the tokens will meet. */
  note: string;
}

export function SourcePicker({ source, repository, note }: Props): JSX.Element {
  const { location } = repository;
  const error = source.error ?? repository.error;
  const [text, setText] = useState('');
  return (
    <div class={styles.picker}>
      {error && (
        <Banner tone="error" title="That could not be read">
          {error}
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
        {location && (
          <TextButton onClick={repository.open}>
            Use {repositoryName(location)}
          </TextButton>
        )}
      </div>
      <textarea
        spellcheck={false}
        aria-label="Paste tokens"
        placeholder="Or paste tokens here"
        rows={4}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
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
