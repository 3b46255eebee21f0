import type { VariableAlias } from '@figma/plugin-typings/plugin-api-standalone';
import type { SimulatedFile } from '../file/simulated-file';
import { invalidArgument, unverified } from '../rules/arguments';
import { variableById } from '../rules/lookups';
import { ApiObject } from './api-object';
import { dynamicPageError } from './dynamic-page';

/** The id of an API object passed as an argument. A look-alike will not do. */
export function idOfArgument(name: string, value: unknown): string {
  if (value instanceof ApiObject && 'id' in value) return String(value.id);
  throw invalidArgument(name, `Expected a ${name} object`);
}

/** The variable to bind, or null to unbind. */
export function aliasOfArgument(
  file: SimulatedFile,
  variable: unknown,
): VariableAlias | null {
  if (variable === null) return null;
  if (typeof variable === 'string') throw dynamicPageError('a variable object');
  const { id, deleted } = variableById(
    file,
    idOfArgument('variable', variable),
  );
  if (deleted) throw unverified(`a binding to the deleted ${id}`);
  return { type: 'VARIABLE_ALIAS', id };
}
