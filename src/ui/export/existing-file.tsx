import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { decodeText } from '../../core/formats/input/decode-text';
import { TextButton } from '../controls/text-button';

interface Props {
  /** What the format calls its file. */
  name: string;
  isChosen: boolean;
  onChange(text: string | undefined): void;
}

/** Takes the user's own file, so that the export keeps all but its tokens. */
export function ExistingFile({ name, isChosen, onChange }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState<string>();

  async function take(file: File): Promise<void> {
    try {
      onChange(decodeText(new Uint8Array(await file.arrayBuffer())));
      setFailure(undefined);
    } catch {
      setFailure(`${file.name} could not be read. Choose it again.`);
    }
  }

  if (isChosen) {
    return (
      <span>
        Updating your {name}.{' '}
        <TextButton onClick={() => onChange(undefined)}>
          Start afresh
        </TextButton>
      </span>
    );
  }
  return (
    <span>
      <TextButton onClick={() => input.current?.click()}>
        Update your {name}…
      </TextButton>
      {failure && <span role="alert"> {failure}</span>}
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) void take(file);
        }}
      />
    </span>
  );
}
