import type { JSX } from 'preact';
import type { TabProps } from '../shell/tab-props';
import { BrandPicker } from '../source/brand-picker';
import { SourceGate } from '../source/source-gate';
import { PushReview } from './push-review';

export function PushTab({ client, file, source }: TabProps): JSX.Element {
  const { loaded, status } = source;
  return (
    <>
      {loaded && status !== 'picking' && (
        <BrandPicker
          reading={loaded.reading}
          disabled={file.writing}
          onChange={(brand) => source.load(loaded.files, { brand })}
        />
      )}
      <SourceGate source={source} file={file}>
        {({ id, files, reading }, snapshot) => (
          <PushReview
            key={id}
            client={client}
            file={file}
            files={files}
            reading={reading}
            snapshot={snapshot}
          />
        )}
      </SourceGate>
    </>
  );
}
