import { append } from '../../model/data/group-by';

/** A file's values by the names of its tokens. */
export interface Outline<Value> {
  file: string;
  values: ReadonlyMap<string, Value>;
}

/** How a file stands to the others. */
export interface FileShape {
  file: string;
  /** How many tokens it has. */
  size: number;
  /** The names that other files have too. Equal values have equal numbers. */
  shared: Map<string, number>;
}

export function shapesOf<Value>(
  outlines: readonly Outline<Value>[],
  agree: (a: Value, b: Value) => boolean,
): FileShape[] {
  const shapes = outlines.map(({ file, values }): FileShape => ({
    file,
    size: values.size,
    shared: new Map(),
  }));
  const firstHolder = new Map<string, number>();
  const distinct = new Map<string, Value[]>();
  outlines.forEach(({ values }, index) => {
    for (const [name, value] of values) {
      const first = firstHolder.get(name);
      if (first === undefined) {
        firstHolder.set(name, index);
        continue;
      }
      const known = distinct.get(name) ?? [
        outlines[first]?.values.get(name) as Value,
      ];
      distinct.set(name, known);
      const twin = known.findIndex((other) => agree(other, value));
      shapes[first]?.shared.set(name, 0);
      shapes[index]?.shared.set(name, twin < 0 ? known.push(value) - 1 : twin);
    }
  });
  return shapes;
}

/** The sets of files that shared names tie together, each in the order given. */
export function linkedFiles(shapes: readonly FileShape[]): FileShape[][] {
  const holders = new Map<string, FileShape[]>();
  for (const shape of shapes)
    for (const name of shape.shared.keys()) append(holders, name, shape);

  const seen = new Set<FileShape>();
  return shapes.flatMap((start) => {
    if (seen.has(start)) return [];
    const linked = new Set([start]);
    for (const shape of linked) {
      seen.add(shape);
      for (const name of shape.shared.keys()) {
        for (const other of holders.get(name) ?? []) linked.add(other);
        holders.delete(name);
      }
    }
    return linked.size > 1 ? [shapes.filter((one) => linked.has(one))] : [];
  });
}

/** How many names have more than one value among some files. */
export function disputedIn(shapes: readonly FileShape[]): number {
  const first = new Map<string, number>();
  const disputed = new Set<string>();
  for (const { shared } of shapes) {
    for (const [name, value] of shared) {
      if ((first.get(name) ?? value) !== value) disputed.add(name);
      else first.set(name, value);
    }
  }
  return disputed.size;
}

/** The part of a file's tokens, from 0 to 1, that some other files have too. */
export function shareIn(
  shape: FileShape,
  others: readonly FileShape[],
): number {
  const common = [...shape.shared.keys()].filter((name) =>
    others.some((other) => other !== shape && other.shared.has(name)),
  );
  return common.length / Math.max(shape.size, 1);
}
