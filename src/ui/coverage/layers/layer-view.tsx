import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { CellAddress } from '../../../core/audit/coverage/audit';
import type { LayerIssue } from '../../../core/figma/file/layer';
import { Button } from '../../controls/button';
import { Select } from '../../controls/select';
import { EmptyState } from '../../feedback/empty-state';
import { NoticeBanner } from '../../feedback/notice';
import { ProgressBar } from '../../feedback/progress-bar';
import { Toolbar } from '../../layout/toolbar';
import { useKeySet } from '../../list/use-key-set';
import { VirtualList } from '../../list/virtual-list';
import { countOf, showNumber } from '../../wording/count-of';
import type { Coverage } from '../cells/coverage';
import styles from '../cells/rows.module.css';
import { layerItems, type LayerItem } from './layer-items';
import { IssueGroupRow, IssueRow, type LayerActions } from './layer-rows';
import type { Layers, Scope } from './use-layer-scan';

const SCOPES: { value: Scope; text: string }[] = [
  { value: 'selection', text: 'Selection' },
  { value: 'page', text: 'This page' },
  { value: 'file', text: 'Whole file' },
];

const keyOf = (item: LayerItem): string => item.key;

interface Props {
  coverage: Coverage;
  layers: Layers;
  onFix(cells: readonly CellAddress[]): void;
}

function NoIssues({ scan }: Pick<Layers, 'scan'>): JSX.Element {
  if (!scan) {
    return (
      <EmptyState
        title="What will be wrong in another mode?"
        text="A scan finds layers whose variables are missing, fall back or were deleted, and hard-coded values that equal a variable."
      />
    );
  }
  if (scan.visited > 0)
    return <EmptyState title="Nothing to fix in these layers" />;
  const text =
    scan.scope === 'selection'
      ? 'Select some layers, then scan again.'
      : undefined;
  return <EmptyState title="No layers to scan" text={text} />;
}

export function LayerView({ coverage, layers, onFix }: Props): JSX.Element {
  const { scan, progress, notice } = layers;
  const [scope, setScope] = useState<Scope>('page');
  const [folded, toggle] = useKeySet();
  const [picks, setPicks] = useState<Record<string, string>>({});
  const items = useMemo(
    () => layerItems(scan?.issues ?? [], folded),
    [scan, folded],
  );
  const actions: LayerActions = {
    coverage,
    layers,
    onFix,
    offerOf: ({ key, offers = [] }: LayerIssue) =>
      (offers.find(({ offer }) => offer.variableId === picks[key]) ?? offers[0])
        ?.offer,
    onPick: ({ key }, id) => setPicks({ ...picks, [key]: id }),
  };

  return (
    <>
      <Toolbar>
        <Select
          label="What to scan"
          options={SCOPES}
          value={scope}
          onChange={setScope}
        />
        <Button
          loading={progress !== undefined}
          onClick={() => layers.start(scope)}
        >
          Scan
        </Button>
        {progress ? (
          <ProgressBar
            label={
              progress.phase === 'scanning' && progress.done > 0
                ? `Scanning layers (${showNumber(progress.done)})`
                : 'Scanning layers'
            }
            done={progress.done}
            total={progress.total}
            onCancel={layers.cancel}
          />
        ) : (
          <p class="quiet" role="status">
            {scan && `${countOf(scan.visited, 'layer')} scanned`}
          </p>
        )}
      </Toolbar>
      {notice && (
        <div class={styles.above}>
          <NoticeBanner notice={notice} onDismiss={layers.dismiss} />
        </div>
      )}
      <div class="pane" inert={progress !== undefined}>
        {items.length === 0 ? (
          <NoIssues scan={scan} />
        ) : (
          <VirtualList label="Layers" items={items} keyOf={keyOf} estimate={56}>
            {(item) =>
              item.kind === 'group' ? (
                <IssueGroupRow
                  {...actions}
                  kind={item.key}
                  issues={item.issues}
                  open={!folded.has(item.key)}
                  onToggle={() => toggle(item.key)}
                />
              ) : (
                <IssueRow {...actions} issue={item.issue} />
              )
            }
          </VirtualList>
        )}
      </div>
    </>
  );
}
