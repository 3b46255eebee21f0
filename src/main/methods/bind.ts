import { CoverageTracer } from '../../core/audit/coverage/coverage-tracer';
import { sameData } from '../../core/model/data/same-data';
import type { FileIndex } from '../../core/figma/ledger/file-index';
import { typeOfField } from '../../core/figma/file/bindable-fields';
import { bindingWarnings } from '../../core/audit/layers/binding-verdict';
import type { BindOffer, BindingSlot } from '../../core/figma/file/layer';
import { errorData, MethodError } from '../../core/model/findings/method-error';
import type { Params, Results } from '../../core/features/protocol/methods';
import {
  reply,
  type BoundLayer,
  type Reply,
} from '../../core/features/protocol/replies';
import { explainFailure } from '../apply/failure';
import { bindSlot, type Bound } from '../layers/bind-slot';
import { findLayer, type PaintField } from '../layers/find-layer';
import { readSlots } from '../layers/read-slots';
import { readChains } from '../read/read-chains';
import { requireWritable } from '../runtime/read-only';
import type { Task } from '../runtime/task';

/** Binds unless the variable lacks a value in a mode that the layer renders in. */
async function guardedBind(
  node: SceneNode,
  slot: BindingSlot,
  id: string,
  file: FileIndex,
  tracer?: CoverageTracer,
): Promise<Bound> {
  const read = file.variables.get(id);
  const variable =
    read && !read.deleted && (await figma.variables.getVariableByIdAsync(id));
  if (!variable)
    throw new MethodError(
      'VARIABLE_NOT_FOUND',
      `No live variable has the id "${id}".`,
    );
  const type = typeOfField(slot.field);
  if (read.type !== type) {
    throw new MethodError(
      'INVALID_BINDING',
      `${slot.field} takes a ${type}, and ${read.name} is a ${read.type}.`,
    );
  }
  const warnings = bindingWarnings(
    read,
    node.resolvedVariableModes,
    file,
    tracer,
  );
  requireWritable();
  try {
    const bound = await bindSlot(node, slot, variable);
    return { ...bound, warnings: [...warnings, ...bound.warnings] };
  } catch (error) {
    throw explainFailure(error, `bind "${node.name}"`);
  }
}

async function bindOne(
  node_id: string,
  slot: BindingSlot,
  variable_id: string,
  task: Task,
): Promise<Reply<BoundLayer>> {
  const file = await readChains([variable_id], task);
  const node = await findLayer(node_id);
  const { written, warnings } = await guardedBind(
    node,
    slot,
    variable_id,
    file,
  );
  const data: BoundLayer = { node_id, variable_id, ...slot };
  if (written) figma.commitUndo();
  else data.reused = true;
  return reply(data, warnings);
}

export function bindVariable(
  { node_id, field, variable_id }: Params<'bind_variable'>,
  task: Task,
): Promise<Reply<BoundLayer>> {
  return bindOne(node_id, { field }, variable_id, task);
}

export function setPaint(
  field: PaintField,
  { node_id, variable_id, index = 0 }: Params<'set_fill'>,
  task: Task,
): Promise<Reply<BoundLayer>> {
  return bindOne(node_id, { field, index }, variable_id, task);
}

async function takeOffer(
  { nodeId, variableId, ...slot }: BindOffer,
  file: FileIndex,
  tracer: CoverageTracer,
): Promise<void> {
  const node = await findLayer(nodeId);
  const { hardCoded } = readSlots(node, node.type);
  if (!hardCoded.some((raw) => sameData(raw, slot))) {
    const message = `"${node.name}" was changed after the scan.`;
    throw new MethodError('STALE_PLAN', message);
  }
  await guardedBind(node, slot, variableId, file, tracer);
}

export async function bindLayers(
  { offers }: Params<'bind_layers'>,
  task: Task,
): Promise<Results['bind_layers']> {
  const file = await readChains(
    [...new Set(offers.map((offer) => offer.variableId))],
    task,
  );
  const tracer = new CoverageTracer(file);
  const result: Results['bind_layers'] = { bound: 0, refused: [] };
  try {
    await task.each(
      'writing',
      [...offers.entries()],
      async ([index, offer]) => {
        try {
          await takeOffer(offer, file, tracer);
          result.bound++;
        } catch (error) {
          result.refused.push({ index, error: errorData(error) });
        }
      },
    );
  } finally {
    figma.commitUndo();
  }
  return result;
}
