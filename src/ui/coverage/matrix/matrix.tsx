import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type {
  AuditCollection,
  AuditVariable,
  CellAddress,
} from '../../../core/audit/coverage/audit';
import { SearchField } from '../../controls/search-field';
import { Select } from '../../controls/select';
import { TextButton } from '../../controls/text-button';
import { EmptyState } from '../../feedback/empty-state';
import { VirtualList } from '../../list/virtual-list';
import { countOf } from '../../wording/count-of';
import type { Coverage } from '../cells/coverage';
import {
  cellPasses,
  filterVariables,
  modeFigure,
  stateOptions,
  type MatrixFilter,
} from './matrix-filter';
import { MatrixRow } from './matrix-row';
import styles from './matrix.module.css';

const NAME_WIDTH = 124;
const MODE_WIDTH = 112;
const UNFILTERED: MatrixFilter = { state: 'all', query: '' };

const keyOf = (variable: AuditVariable): string => variable.id;

/** The collection with the most values outside its default mode. */
function mostThemed(
  collections: readonly AuditCollection[],
): AuditCollection | undefined {
  const size = ({ modes, variables }: AuditCollection): number =>
    (modes.length - 1) * variables.length;
  return [...collections].sort((a, b) => size(b) - size(a))[0];
}

/** A browser leaves a focused cell where it is if even a sliver of it shows. */
function revealCell({ target }: FocusEvent): void {
  if (target instanceof Element && target.matches('button:focus-visible'))
    target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

interface Props {
  coverage: Coverage;
  onFix(cells: readonly CellAddress[]): void;
}

export function Matrix({ coverage, onFix }: Props): JSX.Element | null {
  const { collections, graph } = coverage.audit;
  const [collectionId, setCollectionId] = useState<string>();
  const [filter, setFilter] = useState(UNFILTERED);
  const collection =
    collections.find(({ id }) => id === collectionId) ??
    mostThemed(collections);
  const shown = useMemo(
    () =>
      collection && {
        variables: filterVariables(collection, filter),
        options: stateOptions(collection, filter),
      },
    [collection, filter],
  );
  if (!collection || !shown) return null;

  const { modes } = collection;
  const { variables, options } = shown;
  const inBulk =
    filter.state !== 'all' &&
    filter.state !== 'explicit' &&
    !coverage.snapshot.readOnly;
  const matching = (inBulk ? variables : []).flatMap(({ id, cells }) =>
    cells
      .filter((cell) => cellPasses(cell, filter))
      .map(({ modeId }) => ({ variableId: id, modeId })),
  );
  const headings = (
    <div class={`${styles.row} ${styles.headings}`}>
      <div class={styles.name}>
        <span>{countOf(variables.length, 'variable')}</span>
        {matching.length > 0 && (
          <TextButton onClick={() => onFix(matching)}>
            Fix {countOf(matching.length, 'value')}…
          </TextButton>
        )}
      </div>
      {modes.map((mode) => {
        const only = filter.modeId === mode.id;
        return (
          <button
            key={mode.id}
            class={styles.cell}
            aria-pressed={only}
            title={`${mode.name}: ${modeFigure(mode)}. Click to filter by ${only ? 'every mode' : 'this mode alone'}.`}
            onClick={() =>
              setFilter({ ...filter, modeId: only ? undefined : mode.id })
            }
          >
            <span>
              <strong>{mode.name}</strong>
              {only ? ' only' : mode.isDefault && ' (default)'}
            </span>
            <span class="quiet">{modeFigure(mode)}</span>
          </button>
        );
      })}
    </div>
  );

  return (
    <div
      class="pane"
      style={{
        '--name-width': `${NAME_WIDTH}px`,
        '--mode-width': `${MODE_WIDTH}px`,
        '--modes': modes.length,
      }}
    >
      <div class={styles.tools}>
        <Select
          label="Collection"
          options={collections.map(({ id, name }) => ({
            value: id,
            text: name,
          }))}
          value={collection.id}
          onChange={(id) => {
            setCollectionId(id);
            setFilter({ ...filter, modeId: undefined });
          }}
        />
        <SearchField
          label="Search the matrix"
          value={filter.query}
          onInput={(query) => setFilter({ ...filter, query })}
        />
        <Select
          label="State"
          options={options}
          value={filter.state}
          onChange={(state) => setFilter({ ...filter, state })}
        />
      </div>
      <div class={`pane ${styles.table}`} onFocusIn={revealCell}>
        <VirtualList
          key={`${collection.id} ${filter.state} ${filter.query}`}
          label={`Variables of ${collection.name}`}
          items={variables}
          keyOf={keyOf}
          estimate={41}
          columns={{
            headings,
            height: 42,
            minWidth: NAME_WIDTH + MODE_WIDTH * modes.length,
          }}
        >
          {(variable) => (
            <MatrixRow
              graph={graph}
              variable={variable}
              modes={modes}
              onFix={onFix}
            />
          )}
        </VirtualList>
        {variables.length === 0 && (
          <div class={styles.empty}>
            {collection.variables.length === 0 ? (
              <EmptyState title="This collection has no variables" />
            ) : (
              <EmptyState title="No variable matches">
                <TextButton onClick={() => setFilter(UNFILTERED)}>
                  Show all
                </TextButton>
              </EmptyState>
            )}
          </div>
        )}
      </div>
    </div>
  );
}
