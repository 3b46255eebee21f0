import { invalidArgument } from '../rules/arguments';
import { ApiObject } from './api-object';

/** The id of an API object passed as an argument. A look-alike will not do. */
export function idOfArgument(name: string, value: unknown): string {
  if (value instanceof ApiObject && 'id' in value) return String(value.id);
  throw invalidArgument(name, `Expected a ${name} object`);
}

export function dynamicPageError(instead: string): Error {
  return new Error(
    `Cannot call with documentAccess: dynamic-page. Use ${instead} instead.`,
  );
}
