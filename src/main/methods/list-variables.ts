import { MethodError } from '../../core/protocol/errors';
import type { Params, Results } from '../../core/protocol/methods';
import {
  listedCollection,
  listedVariable,
  type VariableList,
} from '../../core/protocol/replies';
import {
  ownCollections,
  readCollection,
  requireCollection,
} from '../read/read-collection';
import { readVariable } from '../read/read-variable';
import type { Task } from '../task';

const DEFAULT_LIMIT = 200;

/** The cursor is the next variable's id, so additions cannot shift a page. */
export async function listVariables(
  call: Params<'list_variables'>,
  task: Task,
): Promise<Results['list_variables']> {
  const { collection_id: id, cursor, limit = DEFAULT_LIMIT } = call;
  const filter = call.filter?.toLowerCase() ?? '';
  const chosen =
    id === undefined ? await ownCollections() : [await requireCollection(id)];
  const collections = new Map(
    chosen.map(readCollection).map((each) => [each.id, each]),
  );
  const data: VariableList = {
    collections: [...collections.values()].map(listedCollection),
    variables: [],
  };

  let started = cursor === undefined;
  const variables = await figma.variables.getLocalVariablesAsync();
  await task.each('reading', variables, (variable) => {
    started ||= variable.id === cursor;
    if (!started || data.next_cursor !== undefined) return;
    const collection = collections.get(variable.variableCollectionId);
    if (!collection || !variable.name.toLowerCase().includes(filter)) return;
    if (data.variables.length === limit) data.next_cursor = variable.id;
    else
      data.variables.push(listedVariable(readVariable(variable), collection));
  });
  if (started) return { data };
  const message =
    'The cursor is not valid, or no longer. List again without one.';
  throw new MethodError('INVALID_PARAMS', message);
}
