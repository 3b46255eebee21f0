import type { TokenCollection } from '../../model/tokens/token-set';
import type { Layout } from './assemble';
import type { Written } from './declaration';

/** Ties the modes within a mode's value to a collection that has them, which is added if there is none. */
export function placeInnerModes({ collections, layers }: Layout): void {
  function place(written: Written | undefined, outer: TokenCollection): void {
    const byMode = written?.modes;
    if (!byMode) return;
    const modes = [...byMode.keys()];
    let collection = collections.find((one) =>
      modes.every((mode) => one.modes.includes(mode)),
    );
    if (!collection) {
      const stem = outer.name.replace(/ \(.*\)$/, '');
      collection = { name: `${stem} (${modes.join(', ')})`, modes };
      collections.push(collection);
    }
    written.variants = { collection, byMode };
    for (const inner of byMode.values()) place(inner, outer);
  }

  for (const { document } of layers) {
    for (const { variants, written } of document.tokens) {
      if (!variants) continue;
      for (const one of [written, ...variants.byMode.values()])
        place(one, variants.collection);
    }
  }
}
