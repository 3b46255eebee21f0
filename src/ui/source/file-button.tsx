import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from '../controls/button';
import { chosenFiles } from './picked-files';
import type { LoadFiles } from '../loading/use-source';

interface Props {
  kind: 'files' | 'folder';
  secondary?: boolean;
  onLoad: LoadFiles;
}

export function FileButton({ kind, secondary, onLoad }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const folder = kind === 'folder';
  return (
    <>
      <Button
        secondary={secondary ?? !folder}
        onClick={() => input.current?.click()}
      >
        {folder ? 'Choose a folder' : 'Choose files'}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        {...{ webkitdirectory: folder }}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          if (files.length > 0) onLoad(chosenFiles(files));
        }}
      />
    </>
  );
}
