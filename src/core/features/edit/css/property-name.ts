import { slug } from '../../../model/tokens/slug';
import { ROOT } from '../../../model/tokens/variable-names';

/** The custom property for a new path. A name that would need escapes becomes its slug. */
export function propertyName(segments: readonly string[]): string {
  const words = segments
    .filter((segment) => segment !== ROOT)
    .map((segment) =>
      /^[\p{L}\p{N}_-]+$/u.test(segment) ? segment : slug(segment),
    );
  return `--${words.join('-')}`;
}
