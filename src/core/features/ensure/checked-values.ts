import { graphOrder } from '../../model/data/graph-order';
import type {
  ColorProfile,
  SnapshotCollection,
  SnapshotMode,
  SnapshotVariable,
} from '../../figma/file/snapshot';
import {
  aliasIds,
  isAlias,
  isComposed,
  type VariableType,
  type VariableValue,
  type VariableValues,
} from '../../figma/file/variable-value';
import { MethodError } from '../../model/findings/method-error';
import { EXPECTED, givenValue } from './given-value';

/** What is needed of a file to check values for one of its variables. */
export interface ValueScope {
  colorProfile: ColorProfile;
  collection: SnapshotCollection;
  /** At least the variables that the values alias, and all that those lead to. */
  variables: ReadonlyMap<string, SnapshotVariable>;
}

export function findMode(
  { name, modes }: SnapshotCollection,
  nameOrId: string,
): SnapshotMode {
  const byId = modes.filter((mode) => mode.id === nameOrId);
  const found =
    byId.length > 0 ? byId : modes.filter((mode) => mode.name === nameOrId);
  if (found[0] && found.length === 1) return found[0];

  const listed = found.length > 0 ? found : modes;
  const choices = listed
    .map((mode) => `"${mode.name}" (${mode.id})`)
    .join(', ');
  throw found.length > 0
    ? new MethodError(
        'AMBIGUOUS_MODE',
        `"${name}" has several modes called "${nameOrId}". Use an id: ${choices}.`,
      )
    : new MethodError(
        'UNKNOWN_MODE',
        `"${name}" has no mode "${nameOrId}". Its modes are ${choices}.`,
      );
}

function aliasProblem(
  value: VariableValue,
  type: VariableType,
  selfId: string | undefined,
  variables: ValueScope['variables'],
): string | undefined {
  if (isComposed(value)) {
    return (
      aliasProblem(value.color, 'COLOR', selfId, variables) ??
      aliasProblem(value.opacity, 'FLOAT', selfId, variables)
    );
  }
  if (!isAlias(value)) return undefined;
  const target = variables.get(value.id);
  if (!target || target.deleted) return `no variable has the id ${value.id}`;
  if (target.type !== type) {
    return `${target.name} is a ${target.type}, not a ${type}`;
  }
  const { order } = graphOrder([target.id], (id) =>
    Object.values(variables.get(id)?.values ?? {}).flatMap(aliasIds),
  );
  const loops = selfId !== undefined && order.includes(selfId);
  return loops ? `an alias to ${target.name} would make a loop` : undefined;
}

/** A caller's values by mode id, each checked. Throws a `MethodError`. */
export function checkedValues(
  given: Record<string, unknown>,
  variable: { id?: string; type: VariableType },
  scope: ValueScope,
): VariableValues {
  const { id, type } = variable;
  const values: VariableValues = {};
  for (const [key, raw] of Object.entries(given)) {
    const mode = findMode(scope.collection, key);
    if (mode.id in values) {
      const message = `The mode "${mode.name}" is given twice, by name and by id.`;
      throw new MethodError('INVALID_PARAMS', message);
    }
    const value = givenValue(raw, type, scope.colorProfile);
    const problem =
      value === undefined
        ? `a ${type} takes ${EXPECTED[type]}, or an alias, and got ${JSON.stringify(raw)}`
        : aliasProblem(value, type, id, scope.variables);
    if (value === undefined || problem) {
      const message = `The value for "${mode.name}" does not fit: ${problem}.`;
      throw new MethodError('INVALID_VALUE', message, { mode: mode.name });
    }
    values[mode.id] = value;
  }
  return values;
}
