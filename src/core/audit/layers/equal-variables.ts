import type { CoverageTracer } from '../coverage/coverage-tracer';
import { append } from '../../model/data/group-by';
import type { FileIndex } from '../../figma/ledger/file-index';
import { hexOf } from '../../figma/file/show-value';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import { resolveValue, type ModeSelection } from '../../figma/file/value-graph';
import { aliasIds, isRgba, type Rgba } from '../../figma/file/variable-value';
import { asStored } from '../../figma/ledger/adjustments';
import type { HardCoded } from '../../figma/file/layer';

const MAX_OFFERS = 3;

/** Colours that are equal in Figma's colour picker count as equal. */
function keyOf(value: Rgba | number): string {
  return typeof value === 'number'
    ? String(Math.fround(value))
    : `${hexOf(value)} ${Math.round(value.a * 100)}`;
}

function scopesFor({ field }: HardCoded, layerType: string): string[] {
  if (field === 'strokes') return ['STROKE_COLOR'];
  if (field !== 'fills')
    return [field.endsWith('Radius') ? 'CORNER_RADIUS' : 'GAP'];
  if (layerType === 'TEXT') return ['ALL_FILLS', 'TEXT_FILL'];
  const isFrame = /FRAME|COMPONENT|INSTANCE|SECTION/.test(layerType);
  return ['ALL_FILLS', isFrame ? 'FRAME_FILL' : 'SHAPE_FILL'];
}

/** Finds the variables that equal a hard-coded value, in one selection of modes. */
export class EqualVariables {
  private readonly byValue = new Map<string, SnapshotVariable[]>();
  private readonly found = new Map<string, SnapshotVariable[]>();

  constructor(
    file: FileIndex,
    private readonly modes: ModeSelection,
    private readonly tracer: CoverageTracer,
  ) {
    // A bound layer shows what Figma holds, whatever was asked.
    const variables = new Map(
      Array.from(file.variables, ([id, variable]) => [id, asStored(variable)]),
    );
    const graph = { ...file, variables };
    for (const variable of [...file.local.values()].flatMap(
      (collection) => collection.variables,
    )) {
      if (variable.type !== 'COLOR' && variable.type !== 'FLOAT') continue;
      const shown = tracer.shown(asStored(variable), modes).value;
      const value = resolveValue(graph, shown, modes);
      if (isRgba(value) || typeof value === 'number')
        append(this.byValue, keyOf(value), variable);
    }
  }

  /** Only what the slot's picker offers; first what is scoped to it, then aliases. */
  find(slot: HardCoded, layerType: string): SnapshotVariable[] {
    const wanted = scopesFor(slot, layerType);
    const key = `${keyOf(slot.value)} ${wanted.join()}`;
    const known = this.found.get(key);
    if (known) return known;

    const isScoped = ({ scopes }: SnapshotVariable): boolean =>
      scopes.some((scope) => wanted.includes(scope));
    const merit = (variable: SnapshotVariable): number =>
      2 * +isScoped(variable) +
      +(Object.values(variable.values).flatMap(aliasIds).length > 0);
    const best = (this.byValue.get(keyOf(slot.value)) ?? [])
      .filter(
        (variable) =>
          isScoped(variable) || variable.scopes.includes('ALL_SCOPES'),
      )
      .filter((variable) =>
        this.tracer
          .gapsUnder(variable, this.modes)
          .every(({ kind }) => kind === 'fallback'),
      )
      .sort((a, b) => merit(b) - merit(a))
      .slice(0, MAX_OFFERS);
    this.found.set(key, best);
    return best;
  }
}
