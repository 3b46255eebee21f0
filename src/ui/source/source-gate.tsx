import type { JSX } from 'preact';
import type { Snapshot } from '../../core/figma/file/snapshot';
import type { LoadedSource } from '../loading/loaded-source';
import { Waiting, type WaitingProps } from './waiting';

interface Props extends WaitingProps {
  children(loaded: LoadedSource, snapshot: Snapshot): JSX.Element;
}

/** For a tab that compares tokens with the file: all that precedes having both. */
export function SourceGate({ children, ...props }: Props): JSX.Element {
  const { source, file } = props;
  const { loaded, status } = source;
  const { snapshot } = file;
  const ready = status === 'ready' && snapshot !== undefined;
  return (
    <>
      {!ready && <Waiting {...props} />}
      {/* Hidden, not removed, so that going back finds the choices as they were. */}
      <div class="pane" hidden={!ready}>
        {loaded && snapshot && children(loaded, snapshot)}
      </div>
    </>
  );
}
