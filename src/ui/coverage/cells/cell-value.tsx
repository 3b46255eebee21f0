import type { JSX } from 'preact';
import type {
  AuditCell,
  AuditVariable,
} from '../../../core/audit/coverage/audit';
import { showValue } from '../../../core/figma/file/show-value';
import type { ValueGraph } from '../../../core/figma/file/value-graph';
import { ValueChip } from '../../values/value-chip';

interface Props {
  graph: ValueGraph;
  variable: AuditVariable;
  cell: AuditCell;
}

export function CellValue({ graph, variable, cell }: Props): JSX.Element {
  const { value, modeId } = cell;
  if (value === undefined) return <ValueChip value={undefined} />;
  const modes = { [variable.collectionId]: modeId };
  return <ValueChip value={showValue(graph, value, modes)} />;
}
