import type { Comparison } from '../../sync/compare/compare';
import type { Plan } from '../../sync/plan/plan';
import type { Drift } from './drift';

export function uncomparedIn(
  { variables }: Comparison,
  { rows }: Plan,
): Drift['uncompared'] {
  const leftOut = rows.filter(({ status }) => status === 'left-out');
  const described = variables.filter(
    ({ current, desired: { description, token } }) =>
      description === undefined && !token.part && current?.variable.description,
  );
  return {
    tokens: new Set(leftOut.map(({ path }) => path)).size,
    descriptions: described.length,
  };
}
