import type { Arguments } from './expressions';
import type { SassValue } from './sass-value';
import type { Callable } from './sheet-scope';

function exactKey(value: SassValue): string | undefined {
  if (value.kind === 'number')
    return `${value.value} ${[...value.units].join()}`;
  if (value.kind !== 'color') return undefined;
  return [value.rgb, value.hsl, value.alpha, value.text].join('|');
}

/** A theme's mixins ask for the contrast of the same colours thousands of times. */
export class CallResults {
  private results = new Map<Callable, Map<string, SassValue>>();

  /** Something has changed that a function may read. */
  forget(): void {
    if (this.results.size > 0) this.results = new Map();
  }

  of(
    callable: Callable,
    { ordered, named }: Arguments,
    call: () => SassValue | undefined,
  ): SassValue | undefined {
    const keys = ordered.map(exactKey);
    if (callable.scope.isLocal || named.size > 0 || keys.includes(undefined))
      return call();
    // If the call itself changes something, this map is forgotten with its result.
    const own = this.results.get(callable) ?? new Map<string, SassValue>();
    this.results.set(callable, own);
    const key = keys.join(';');
    const result = own.get(key) ?? call();
    if (result) own.set(key, result);
    return result;
  }
}
