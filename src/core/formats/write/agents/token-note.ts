import type { Token } from '../../../model/tokens/token-set';

/** What a token says of itself, on one line. Empty if nothing. */
export function tokenNote({ description, deprecated }: Token): string {
  const warning =
    typeof deprecated === 'string'
      ? `Deprecated: ${deprecated}`
      : 'Deprecated.';
  return [deprecated ? warning : '', description ?? '']
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}
