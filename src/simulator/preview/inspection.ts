import type {
  Paint,
  VariableAlias,
} from '@figma/plugin-typings/plugin-api-standalone';
import { aliasesIn } from '../file/aliases';
import type { Fields } from '../file/layer-records';
import { inheritedModes, resolveValue } from '../file/resolve-variable';
import type { SimulatedFile } from '../file/simulated-file';
import { fieldBindings, fieldValue } from '../rules/field-values';
import { CORNERS, SPACINGS } from '../rules/fields';
import type { NodePlace } from '../rules/node-fields';
import { linkOf } from '../rules/style-links';
import { runsOf } from '../rules/text-runs';
import { formatLiteral, variableLabel } from './cell-text';
import type { FieldRow, Inspection, ModeChoice } from './layer-protocol';
import { swatchOf } from './swatch';

export function inspect(file: SimulatedFile): Inspection {
  const page = file.canvas.currentPage;
  const selection = file.canvas.selectionOf(page);
  const [node = page] = selection;
  const place = { file, node };
  const segments = node.fields.segments ? runsOf(place, node.fields) : [];
  return {
    selectedIds: selection.map(({ id }) => id),
    id: node.id,
    name: String(node.fields.name),
    modes: modeChoices(place),
    fields: [
      ...fieldRows(place, node.fields),
      ...segments.flatMap(({ characters, fields }) =>
        fieldRows(place, fields).map((row) => ({
          ...row,
          field: `${row.field} of “${characters.trim()}”`,
        })),
      ),
    ],
  };
}

function modeChoices({ file, node }: NodePlace): ModeChoice[] {
  const above = node.parent ? inheritedModes(node.parent) : {};
  return [...file.collections.values()]
    .filter(({ deleted, modes }) => !deleted && modes.length > 1)
    .map(({ id, name, modes, defaultModeId }) => {
      const inheritedId = above[id] ?? defaultModeId;
      return {
        collectionId: id,
        name,
        modes,
        explicitId: node.fields.explicitVariableModes?.[id],
        inherited: modes.find((one) => one.modeId === inheritedId)?.name ?? '',
      };
    });
}

/** Every binding, and the hard-coded colours, gaps and radii. */
function fieldRows(place: NodePlace, fields: Fields): FieldRow[] {
  const { file } = place;
  const row = (
    field: string,
    value: unknown,
    alias?: VariableAlias,
  ): FieldRow => {
    const style = file.canvas.styles.get(String(fields[linkOf(field) ?? '']));
    return {
      field,
      variable: alias && variableLabel(file, alias),
      style: style && String(style.fields.name ?? ''),
      value: { text: formatLiteral(value), swatch: swatchOf(file, value) },
    };
  };
  const bound = (field: string, alias: VariableAlias): FieldRow =>
    row(field, resolveValue(place, alias), alias);
  const bindings = fieldBindings(place, fields);
  const inLists = ['fills', 'strokes', 'effects', 'layoutGrids'].flatMap(
    (field) =>
      (fieldValue(place, fields, field) as Paint[]).flatMap((item) => {
        if (item.type !== 'SOLID') {
          return aliasesIn(item).map((alias) => bound(field, alias));
        }
        const color = { ...item.color, a: item.opacity };
        return row(field, color, item.boundVariables?.color);
      }),
  );
  return [
    ...inLists,
    ...Object.entries(bindings).map(([field, alias]) => bound(field, alias)),
    ...[...SPACINGS, ...CORNERS]
      .filter((field) => fields[field] && !bindings[field])
      .map((field) => row(field, fields[field])),
  ];
}
