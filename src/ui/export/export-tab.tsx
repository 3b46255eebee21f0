import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DEFAULT_CONFIG } from '../../core/model/config/config';
import { WRITERS } from '../../core/formats/write/writers';
import { Button } from '../controls/button';
import { EmptyState } from '../feedback/empty-state';
import { AwaitingFile } from '../sandbox/awaiting-file';
import { useSetting } from '../sandbox/use-setting';
import type { TabProps } from '../source/tab-props';
import { ExportReview } from './export-review';
import { FormatPicker, knownFormat } from './format-picker';
import { localCollections } from './local-collections';

/** Holds the choices, so that they outlast a read that fails. */
export function ExportTab({ client, file, source }: TabProps): JSX.Element {
  const { snapshot } = file;
  const [format, setFormat] = useSetting(client, 'export-format', knownFormat);
  const [idsByFormat, setIdsByFormat] = useState<Record<string, boolean>>({});
  const [unticked, setUnticked] = useState<ReadonlySet<string>>(new Set());
  const [handMadeStyles, setHandMadeStyles] = useState(false);
  const [semanticOnly, setSemanticOnly] = useState(false);
  const [existingByFormat, setExisting] = useState<
    Record<string, string | undefined>
  >({});
  const config = source.loaded?.reading.config ?? DEFAULT_CONFIG;
  const choices = useMemo(() => {
    if (!format) return undefined;
    const ids = idsByFormat[format] ?? WRITERS[format].ids ?? false;
    const existing = existingByFormat[format];
    return {
      format,
      ids,
      unticked,
      handMadeStyles,
      semanticOnly,
      existing,
      config,
    };
  }, [
    format,
    idsByFormat,
    unticked,
    handMadeStyles,
    semanticOnly,
    existingByFormat,
    config,
  ]);
  const collections = useMemo(
    () => (snapshot ? localCollections(snapshot) : []),
    [snapshot],
  );

  if (!snapshot || !choices) return <AwaitingFile file={file} />;
  const hasStyles = (snapshot.styles ?? []).length > 0;
  if (!hasStyles && collections.every(({ variables }) => variables === 0)) {
    return (
      <EmptyState
        title="No variables to export"
        text="Create variables in this file, or push tokens into it. A library's variables are exported from the library's own file."
      >
        <Button secondary onClick={file.refresh}>
          Check again
        </Button>
      </EmptyState>
    );
  }
  return (
    <>
      <FormatPicker
        choices={choices}
        onFormat={setFormat}
        onSemanticOnly={setSemanticOnly}
        onExisting={(text) =>
          setExisting({ ...existingByFormat, [choices.format]: text })
        }
        onHandMadeStyles={hasStyles ? setHandMadeStyles : undefined}
        onIds={(ids) =>
          setIdsByFormat({ ...idsByFormat, [choices.format]: ids })
        }
      />
      <ExportReview
        file={file}
        snapshot={snapshot}
        collections={collections}
        choices={choices}
        onUnticked={setUnticked}
      />
    </>
  );
}
