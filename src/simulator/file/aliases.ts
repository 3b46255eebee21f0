import type { VariableAlias } from '@figma/plugin-typings/plugin-api-standalone';

export function isAlias(value: unknown): value is VariableAlias {
  if (typeof value !== 'object' || value === null) return false;
  const { type, id } = value as Partial<VariableAlias>;
  return type === 'VARIABLE_ALIAS' && typeof id === 'string';
}

/** Every alias at any depth, so composed colours and unknown shapes count. */
export function aliasesIn(value: unknown): VariableAlias[] {
  if (typeof value !== 'object' || value === null) return [];
  return isAlias(value) ? [value] : Object.values(value).flatMap(aliasesIn);
}
