import type { Layer, ModeChoice } from './declaration';

interface Entry<T> {
  layer: Layer;
  item: T;
}

function applies(layer: Layer, choice: ModeChoice): boolean {
  if (layer.mode === undefined) return true;
  if (layer.mode !== choice(layer.collection)) return false;
  return (layer.within ?? []).every(({ collection, modes }) =>
    modes.includes(choice(collection) ?? ''),
  );
}

/** What layers say about each path. The last layer that applies wins. */
export class Stack<T> {
  readonly entries = new Map<string, Entry<T>[]>();

  add(path: string, layer: Layer, item: T): void {
    const entries = this.entries.get(path);
    if (entries) entries.push({ layer, item });
    else this.entries.set(path, [{ layer, item }]);
  }

  /** Asks for the mode of a collection only if the answer depends on it. */
  top(path: string, choice: ModeChoice): T | undefined {
    const entries = this.entries.get(path) ?? [];
    for (let index = entries.length - 1; index >= 0; index--) {
      const { layer, item } = entries[index] as Entry<T>;
      if (applies(layer, choice)) return item;
    }
    return undefined;
  }
}
