import type { JSX } from 'preact';
import type { TabProps } from '../shell/tab-props';
import { SourceGate } from '../source/source-gate';
import { PushReview } from './push-review';

export function PushTab({ client, file, source }: TabProps): JSX.Element {
  return (
    <SourceGate source={source} file={file}>
      {({ id, reading }, snapshot) => (
        <PushReview
          key={id}
          client={client}
          file={file}
          reading={reading}
          snapshot={snapshot}
        />
      )}
    </SourceGate>
  );
}
