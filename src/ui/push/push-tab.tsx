import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { SheetHost } from '../layout/sheet-host';
import type { TabProps } from '../source/tab-props';
import { BrandPicker } from '../source/brand-picker';
import { SourceGate } from '../source/source-gate';
import { ReadingSheet } from '../understanding/reading-sheet';
import { PushReview } from './push-review';

export function PushTab(props: TabProps): JSX.Element {
  const { client, file, source, repository } = props;
  const { loaded, status } = source;
  const [isAdjusting, setAdjusting] = useState(false);
  useEffect(() => setAdjusting(false), [loaded?.files]);
  const sheet = isAdjusting && loaded && status === 'ready' && (
    <ReadingSheet
      reading={loaded.reading}
      guess={loaded.guess}
      correct={source.correct}
      isBehind={source.isCorrecting === true}
      onClose={() => setAdjusting(false)}
    />
  );
  return (
    <SheetHost sheet={sheet}>
      {loaded && status !== 'picking' && (
        <BrandPicker
          reading={loaded.reading}
          disabled={file.writing}
          onChange={source.chooseBrand}
        />
      )}
      <SourceGate source={source} file={file} repository={repository}>
        {(shown, snapshot) => (
          <PushReview
            key={shown.id}
            client={client}
            file={file}
            loaded={shown}
            snapshot={snapshot}
            onCorrect={source.correct}
            onAdjust={() => setAdjusting(true)}
            onPushed={() => {
              source.pushed();
              repository.rememberBrand(shown.reading.brand);
            }}
          />
        )}
      </SourceGate>
    </SheetHost>
  );
}
