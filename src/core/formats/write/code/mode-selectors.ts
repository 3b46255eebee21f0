import { uniqueNames } from '../../../model/data/unique-names';
import { slug } from '../../../model/tokens/slug';
import type { TokenSet } from '../../../model/tokens/token-set';
import { cssIdentifier, cssString } from './css-syntax';

export interface ModeSelector {
  mode: string;
  selector: string;
  /** A property that is `initial` in this mode and empty in the others. */
  toggle: string;
}

/** The attribute that switches a collection. */
export interface ModeAttribute {
  collection: string;
  /** Selects an element that sets any of the modes. */
  any: string;
  modes: ModeSelector[];
}

/** One for each collection with several modes. */
export function modeAttributes({ collections }: TokenSet): ModeAttribute[] {
  const uniqueAttribute = uniqueNames('-');
  const uniqueToggle = uniqueNames('-');
  return collections
    .filter(({ modes }) => modes.length > 1)
    .map(({ name, modes }) => {
      const attribute = cssIdentifier(uniqueAttribute(slug(name)));
      const uniqueValue = uniqueNames('-');
      const selectors = modes.map((mode, index) => {
        const value = uniqueValue(slug(mode));
        const own = `[data-${attribute}=${cssString(value)}]`;
        return {
          mode,
          selector: index === 0 ? `:root, ${own}` : own,
          toggle: uniqueToggle(`--_in-${attribute}-${cssIdentifier(value)}`),
        };
      });
      return { collection: name, any: `[data-${attribute}]`, modes: selectors };
    });
}
