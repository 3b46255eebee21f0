import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TextButton } from '../../controls/text-button';
import { Tick } from '../../controls/tick';
import { Field } from '../../layout/field';
import { showNumber } from '../../wording/count-of';
import { cellKey, type Coverage, type PlacedCell } from '../cells/coverage';
import { CellSummary } from './cell-summary';
import type { FixForm } from './use-fix-form';
import { EMPTY_DRAFT, knownType } from './value-draft';
import { ValueField } from './value-field';

const PAGE = 25;

interface Props {
  coverage: Coverage;
  cells: readonly PlacedCell[];
  form: FixForm;
}

/** The cells that a fix is about, with fields for their values when those are set. */
export function FixCells({ coverage, cells, form }: Props): JSX.Element {
  const [limit, setLimit] = useState(PAGE);
  const { shared, drafts, change } = form;
  const setting = form.kind === 'set' && !coverage.snapshot.readOnly;
  const types = new Set(cells.map(({ variable }) => variable.type));
  const sharedType = knownType([...types].join());
  return (
    <>
      {setting && sharedType && cells.length > 1 && (
        <Field>
          <Tick
            label="One value for all"
            value={shared !== undefined}
            onChange={(on) => change({ shared: on ? EMPTY_DRAFT : undefined })}
          >
            One value for all
          </Tick>
          {shared && (
            <ValueField
              coverage={coverage}
              label="Value for all"
              type={sharedType}
              modes={{}}
              draft={shared}
              onChange={(draft) => change({ shared: draft })}
            />
          )}
        </Field>
      )}
      {cells.slice(0, limit).map((placed) => {
        const { variable, mode, cell } = placed;
        const key = cellKey(placed);
        const type = knownType(variable.type);
        return (
          <Field key={key}>
            <CellSummary graph={coverage.audit.graph} placed={placed} />
            {cells.length === 1 && cell.note && (
              <p class="quiet">{cell.note}</p>
            )}
            {setting && type && !shared && (
              <ValueField
                coverage={coverage}
                label={`${variable.name} in ${mode.name}`}
                type={type}
                selfId={variable.id}
                modes={{ [variable.collectionId]: mode.id }}
                draft={drafts[key] ?? EMPTY_DRAFT}
                onChange={(draft) =>
                  change({ drafts: { ...drafts, [key]: draft } })
                }
              />
            )}
          </Field>
        );
      })}
      {cells.length > limit && (
        <TextButton onClick={() => setLimit(limit + PAGE)}>
          Show more ({showNumber(cells.length - limit)} left)
        </TextButton>
      )}
    </>
  );
}
