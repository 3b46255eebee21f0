import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Snapshot } from '../../core/figma/file/snapshot';
import { TabStrip } from '../controls/tab-strip';
import { EmptyState } from '../feedback/empty-state';
import { FindingsList } from '../findings/findings-list';
import { useCauseCount } from '../findings/use-cause-count';
import { ViewBar } from '../layout/view-bar';
import { OutputFiles } from '../output/output-files';
import type { FigmaFile } from '../sandbox/use-figma-file';
import { CollectionPicker } from './collection-picker';
import { ContractCheck } from './contract-check';
import { ExportFooter } from './export-footer';
import type { LocalCollection } from './local-collections';
import { useDelivery } from './use-delivery';
import { writeExport, type ExportChoices } from './write-export';

type View = 'Files' | 'Collections' | 'Problems' | 'Check';

interface Props {
  file: FigmaFile;
  snapshot: Snapshot;
  collections: readonly LocalCollection[];
  choices: ExportChoices;
  onUnticked(unticked: ReadonlySet<string>): void;
}

/** What an export would hold, and the buttons that hand it over. */
export function ExportReview(props: Props): JSX.Element {
  const { file, snapshot, collections, choices, onUnticked } = props;
  const { files, findings } = useMemo(
    () => writeExport(snapshot, choices),
    [snapshot, choices],
  );
  const [view, setView] = useState<View>('Files');
  const [path, setPath] = useState<string>();
  const delivery = useDelivery(file, choices);
  const chosen = files.find((each) => each.path === path) ?? files[0];
  const picked = collections.filter(({ id }) => !choices.unticked.has(id));
  const errors = findings.filter(({ severity }) => severity === 'error');
  const views = [
    { id: 'Files', label: 'Files', count: files.length },
    { id: 'Collections', label: 'Collections', count: picked.length },
    { id: 'Problems', label: 'Problems', count: useCauseCount(findings) },
    { id: 'Check', label: 'Check' },
  ] as const;

  return (
    <>
      <ViewBar>
        <TabStrip<View>
          label="Export"
          tabs={views}
          open={view}
          onOpen={setView}
        />
      </ViewBar>
      <div class="pane" role="tabpanel" aria-label={view}>
        {view === 'Files' && chosen && (
          <OutputFiles files={files} chosen={chosen} onChoose={setPath} />
        )}
        {view === 'Files' && !chosen && (
          <EmptyState
            title="No files"
            text="Under Collections, tick one that has variables."
          />
        )}
        {view === 'Collections' && (
          <CollectionPicker
            collections={collections}
            unticked={choices.unticked}
            onChange={onUnticked}
          />
        )}
        {view === 'Problems' && <FindingsList findings={findings} />}
        {view === 'Check' && (
          <ContractCheck
            snapshot={snapshot}
            unticked={choices.unticked}
            config={choices.config}
          />
        )}
      </div>
      <ExportFooter
        files={files}
        chosen={chosen}
        errors={errors.length}
        delivery={delivery}
      />
    </>
  );
}
