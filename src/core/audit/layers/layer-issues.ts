import { CoverageTracer, describeGaps } from '../coverage/coverage-tracer';
import { groupBy } from '../../model/data/group-by';
import type { FileIndex } from '../../figma/ledger/file-index';
import { valueText } from '../../figma/file/show-value';
import type { ModeSelection } from '../../figma/file/value-graph';
import { EqualVariables } from './equal-variables';
import type {
  LayerIssue,
  ScannedLayer,
  BindingSlot,
} from '../../figma/file/layer';

const WORST_FIRST: readonly LayerIssue['kind'][] = [
  'missing',
  'broken',
  'deleted',
  'fallback',
  'hard-coded',
];

const LABELS: Record<string, string | undefined> = {
  fills: 'Fill',
  strokes: 'Stroke',
  effects: 'Effect',
  layoutGrids: 'Layout grid',
  itemSpacing: 'Gap',
  counterAxisSpacing: 'Row gap',
  characters: 'Text',
};

type Verdict = Pick<LayerIssue, 'kind' | 'message' | 'gap'>;

function labelOf({ field, index, range }: BindingSlot): string {
  const words = field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const name = LABELS[field] ?? words.charAt(0).toUpperCase() + words.slice(1);
  const place = range ? `, characters ${range[0] + 1} to ${range[1]}` : '';
  return `${name}${index ? ` ${index + 1}` : ''}${place}`;
}

function verdictOn(
  id: string,
  modes: ModeSelection,
  file: FileIndex,
  tracer: CoverageTracer,
): Verdict | null {
  const variable = file.variables.get(id);
  if (!variable || variable.deleted) {
    const message = `Bound to ${variable?.name ?? 'a variable'}, which was deleted.`;
    return { kind: 'deleted', message };
  }
  const gaps = tracer.gapsUnder(variable, modes);
  for (const kind of ['missing', 'broken', 'fallback'] as const) {
    const gap = gaps.find((each) => each.kind === kind);
    if (!gap) continue;
    const isOurs = gap.variable.libraryKey === undefined;
    const subject = isOurs
      ? { variableId: gap.variable.id, modeId: gap.mode.id }
      : undefined;
    return { kind, message: describeGaps(variable, [gap]), gap: subject };
  }
  return null;
}

/** Judges layers that render in the same modes. Each variable is resolved once. */
function issuesIn(
  layers: readonly ScannedLayer[],
  file: FileIndex,
  tracer: CoverageTracer,
): LayerIssue[] {
  const modes = layers[0]?.modes ?? {};
  const verdicts = new Map<string, Verdict | null>();
  let equals: EqualVariables | undefined;
  const issues: LayerIssue[] = [];

  for (const { id, name, type, page, bindings, hardCoded } of layers) {
    const layer = { id, name, type, page };
    const add = (
      { field, index, range }: BindingSlot,
      about: Verdict & Partial<LayerIssue>,
    ): void => {
      const slot = { field, index, range };
      issues.push({
        key: `${id} ${issues.length}`,
        layer,
        slot,
        label: labelOf(slot),
        ...about,
      });
    };
    for (const binding of bindings) {
      const { variableId, style } = binding;
      if (!verdicts.has(variableId))
        verdicts.set(variableId, verdictOn(variableId, modes, file, tracer));
      const verdict = verdicts.get(variableId);
      if (!verdict) continue;
      const through = style === undefined ? '' : `Through the style ${style}: `;
      add(binding, { ...verdict, message: through + verdict.message });
    }
    for (const slot of hardCoded) {
      const found = (equals ??= new EqualVariables(file, modes, tracer)).find(
        slot,
        type,
      );
      if (!found[0]) continue;
      add(slot, {
        kind: 'hard-coded',
        message: `${valueText(slot.value, () => undefined)} is hard-coded, and equals ${found[0].name}.`,
        value: slot.value,
        offers: found.map((variable) => ({
          name: variable.name,
          offer: { ...slot, nodeId: id, variableId: variable.id },
        })),
      });
    }
  }
  return issues;
}

/** What is wrong with scanned layers in the modes that they render in, worst first. */
export function layerIssues(
  layers: readonly ScannedLayer[],
  file: FileIndex,
): LayerIssue[] {
  const tracer = new CoverageTracer(file);
  const alike = groupBy(layers, ({ modes }) =>
    Object.entries(modes).sort().join(),
  );
  const issues = [...alike.values()].flatMap((each) =>
    issuesIn(each, file, tracer),
  );
  return WORST_FIRST.flatMap((kind) =>
    issues.filter((issue) => issue.kind === kind),
  );
}
