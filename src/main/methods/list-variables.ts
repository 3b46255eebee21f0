import { asStored } from '../../core/figma/ledger/adjustments';
import { MethodError } from '../../core/model/findings/method-error';
import type { Params, Results } from '../../core/features/protocol/methods';
import {
  listedCollection,
  listedVariable,
  type VariableList,
} from '../../core/features/protocol/replies';
import { eachVariable, listMembers, type Members } from '../read/each-variable';
import {
  ownCollections,
  readCollection,
  requireCollection,
} from '../read/read-collection';
import { readVariable } from '../read/read-variable';
import type { Task } from '../runtime/task';

const DEFAULT_LIMIT = 200;

/** The cursor is the next variable's id, so additions cannot shift a page. */
function membersFrom(members: Members[], cursor?: string): Members[] {
  if (cursor === undefined) return members;
  const index = members.findIndex(({ ids }) => ids.includes(cursor));
  const first = members[index];
  if (!first) {
    const message =
      'The cursor is not valid, or no longer. List again without one.';
    throw new MethodError('INVALID_PARAMS', message);
  }
  const ids = first.ids.slice(first.ids.indexOf(cursor));
  return [{ ...first, ids }, ...members.slice(index + 1)];
}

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

  const members = membersFrom(await listMembers(chosen, task), cursor);
  await eachVariable('reading', members, task, (variable, id, collectionId) => {
    const collection = collections.get(collectionId);
    if (!collection || !variable.name.toLowerCase().includes(filter)) return;
    if (data.variables.length === limit) {
      data.next_cursor = id;
      return 'stop';
    }
    const read = asStored(readVariable(variable, id, collectionId));
    data.variables.push(listedVariable(read, collection));
  });
  return { data };
}
