import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CellAddress } from '../../core/audit/coverage/audit';
import type { Client } from '../../core/features/protocol/client';
import { TabStrip } from '../controls/tab-strip';
import { EmptyState } from '../feedback/empty-state';
import { NoticeBanner } from '../feedback/notice';
import { Notices } from '../layout/notices';
import { SheetHost } from '../layout/sheet-host';
import { ViewBar } from '../layout/view-bar';
import type { FigmaFile } from '../sandbox/use-figma-file';
import type { Coverage } from './cells/coverage';
import { CoverageFooter } from './coverage-footer';
import { FixSheet } from './fix/fix-sheet';
import { fixesOf, fixWork } from './fix/fix-work';
import { NewVariableSheet } from './fix/new-variable-sheet';
import { LayerView } from './layers/layer-view';
import { useLayerScan } from './layers/use-layer-scan';
import { Matrix } from './matrix/matrix';
import { ProblemList } from './problems/problem-list';
import { useTickedCells } from './problems/use-ticked-cells';
import { ReportSheet } from './report-sheet';
import { useWriter } from './fix/use-writer';

type View = 'Problems' | 'Matrix' | 'Layers';

type OpenSheet =
  | { kind: 'fix'; cells: readonly CellAddress[] }
  | { kind: 'new-variable' | 'report' };

interface Props {
  client: Client;
  file: FigmaFile;
  coverage: Coverage;
}

export function CoverageReview({ client, file, coverage }: Props): JSX.Element {
  const { audit, snapshot } = coverage;
  const [view, setView] = useState<View>('Problems');
  const [sheet, setSheet] = useState<OpenSheet>();
  const writer = useWriter(client, file);
  const layers = useLayerScan(client, writer);
  const ticked = useTickedCells(coverage);
  const covered = sheet !== undefined;

  function open(next: OpenSheet): void {
    writer.dismiss();
    setSheet(next);
  }
  const close = (): void => setSheet(undefined);
  const fix = (cells: readonly CellAddress[]): void =>
    open({ kind: 'fix', cells });

  function fixed(cells: readonly CellAddress[]): void {
    close();
    ticked.set(cells, false);
    layers.afterFix(cells, view === 'Layers');
  }

  async function confirm(cells: readonly CellAddress[]): Promise<void> {
    const fixes = fixesOf(cells, { kind: 'confirm' });
    if (await writer.run(fixWork(snapshot, fixes))) fixed(cells);
  }

  const pane = (name: View, content: JSX.Element): JSX.Element => (
    <div
      class="pane"
      role="tabpanel"
      aria-label={name}
      hidden={view !== name}
      inert={writer.busy}
    >
      {name === 'Layers' || audit.collections.length > 0 ? (
        content
      ) : (
        <EmptyState
          title="No variables to check"
          text="Create a collection in this file, or push tokens into it. Layers that use a library's variables can still be scanned."
        />
      )}
    </div>
  );

  function drawSheet(shown: OpenSheet): JSX.Element {
    switch (shown.kind) {
      case 'fix':
        return (
          <FixSheet
            coverage={coverage}
            addresses={shown.cells}
            writer={writer}
            onFixed={fixed}
            onClose={close}
          />
        );
      case 'new-variable':
        return (
          <NewVariableSheet
            coverage={coverage}
            writer={writer}
            onClose={close}
          />
        );
      case 'report':
        return <ReportSheet audit={audit} scan={layers.scan} onClose={close} />;
    }
  }

  return (
    <SheetHost sheet={sheet && drawSheet(sheet)}>
      <ViewBar>
        <TabStrip<View>
          label="Coverage"
          tabs={[
            {
              id: 'Problems',
              label: 'Problems',
              count: audit.problems.length,
            },
            { id: 'Matrix', label: 'Matrix' },
            {
              id: 'Layers',
              label: 'Layers',
              count: layers.scan?.issues.length,
            },
          ]}
          open={view}
          onOpen={setView}
        />
      </ViewBar>
      {pane(
        'Problems',
        <ProblemList
          coverage={coverage}
          ticked={ticked}
          onFix={fix}
          onConfirm={(cells) => void confirm(cells)}
        />,
      )}
      {pane('Matrix', <Matrix coverage={coverage} onFix={fix} />)}
      {pane(
        'Layers',
        <LayerView coverage={coverage} layers={layers} onFix={fix} />,
      )}
      <Notices>
        {!covered && (
          <NoticeBanner notice={writer.notice} onDismiss={writer.dismiss} />
        )}
      </Notices>
      <CoverageFooter
        coverage={coverage}
        writer={writer}
        showsProgress={writer.busy && !covered}
        ticked={view === 'Problems' ? ticked.cells : []}
        onUntick={() => ticked.set(ticked.cells, false)}
        onFix={() => fix(ticked.cells)}
        onConfirm={() => void confirm(ticked.cells)}
        onOpen={(kind) => open({ kind })}
      />
    </SheetHost>
  );
}
