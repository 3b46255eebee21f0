import type { Place } from '../../../model/findings/finding';
import type { SassValue } from './sass-value';

export interface SassFunction {
  /** In order, so that arguments can be given by name. */
  parameters: string[];
  /** `named` has those with other names. Undefined leaves the call to CSS, as `rgb(var(--a))` is. */
  call(
    args: SassValue[],
    named: Map<string, SassValue>,
    place: Place,
  ): SassValue | undefined;
}

/** `names` are a function's name in its module, and any global one. */
export function define(
  names: string,
  parameters: string,
  call: SassFunction['call'],
): [string, SassFunction][] {
  const one = { parameters: parameters.split(' '), call };
  return names.split(' ').map((name) => [name, one]);
}
