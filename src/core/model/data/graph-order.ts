export interface GraphOrder<T> {
  /** Every node reached, each after the nodes that it points to. */
  order: T[];
  /** Each loop found, as its nodes in the order of its edges. */
  loops: T[][];
}

/** A depth-first walk that keeps its own stack, so a long chain cannot overflow. */
export function graphOrder<T>(
  roots: Iterable<T>,
  targetsOf: (node: T) => readonly T[],
): GraphOrder<T> {
  const order: T[] = [];
  const loops: T[][] = [];
  const FINISHED = -1;
  const depths = new Map<T, number>();
  const stack: { node: T; targets: readonly T[]; next: number }[] = [];

  function enter(node: T): void {
    depths.set(node, stack.length);
    stack.push({ node, targets: targetsOf(node), next: 0 });
  }

  for (const root of roots) {
    if (!depths.has(root)) enter(root);
    for (let top = stack[0]; top; top = stack[stack.length - 1]) {
      const target = top.targets[top.next++];
      if (target === undefined) {
        depths.set(top.node, FINISHED);
        order.push(top.node);
        stack.pop();
        continue;
      }
      const depth = depths.get(target);
      if (depth === undefined) enter(target);
      else if (depth !== FINISHED) {
        loops.push(stack.slice(depth).map((frame) => frame.node));
      }
    }
  }
  return { order, loops };
}
