import type { JSX } from 'preact';
import type { FieldRow, Inspection } from '../layer-protocol';
import type { Edit } from '../protocol';

interface Props {
  inspection: Inspection;
  onEdit(edit: Edit): void;
}

/** The modes and bindings of the selected layer, or the modes of the page. */
export function Inspector({ inspection, onEdit }: Props): JSX.Element {
  const { id, name, modes, fields, selectedIds } = inspection;
  return (
    <section class="inspector" aria-label="Inspector">
      <div class="bar">
        <h2>
          {selectedIds.length === 0 ? `Page: ${name}` : name}
          {selectedIds.length > 1 && (
            <span class="hint"> (first of {selectedIds.length})</span>
          )}
        </h2>
        {modes.map(({ collectionId, ...choice }) => (
          <label key={collectionId}>
            {choice.name}
            <select
              aria-label={`Mode of ${choice.name}`}
              value={choice.explicitId ?? ''}
              onChange={({ currentTarget: { value } }) =>
                onEdit({ kind: 'setMode', id, collectionId, modeId: value })
              }
            >
              <option value="">Auto ({choice.inherited})</option>
              {choice.modes.map((mode) => (
                <option key={mode.modeId} value={mode.modeId}>
                  {mode.name}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <ul aria-label="Values">
        {fields.map((row, index) => (
          <FieldLine key={index} {...row} />
        ))}
      </ul>
    </section>
  );
}

function FieldLine({ field, variable, style, value }: FieldRow): JSX.Element {
  const isPlain = variable === undefined && style === undefined;
  return (
    <li>
      <span title={field}>{field}</span>
      <span>
        {variable !== undefined && (
          <span class="alias">{`{${variable}} `}</span>
        )}
        {style !== undefined && <span class="hint">in style {style}</span>}
        {isPlain && <span class="hint">hard-coded</span>}
      </span>
      <span class="value">
        {value.swatch && (
          <span class="swatch" style={{ '--color': value.swatch }} />
        )}
        {value.text}
      </span>
    </li>
  );
}
