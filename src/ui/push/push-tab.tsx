import type { JSX } from 'preact';
import type { TabProps } from '../source/tab-props';
import { BrandPicker } from '../source/brand-picker';
import { SourceGate } from '../source/source-gate';
import { PushReview } from './push-review';

export function PushTab(props: TabProps): JSX.Element {
  const { client, file, source, repository } = props;
  const { loaded, status } = source;
  return (
    <>
      {loaded && status !== 'picking' && (
        <BrandPicker
          reading={loaded.reading}
          disabled={file.writing}
          onChange={source.chooseBrand}
        />
      )}
      <SourceGate source={source} file={file} repository={repository}>
        {({ id, files, reading }, snapshot) => (
          <PushReview
            key={id}
            client={client}
            file={file}
            files={files}
            reading={reading}
            snapshot={snapshot}
            onPushed={() => repository.rememberBrand(reading.brand)}
          />
        )}
      </SourceGate>
    </>
  );
}
