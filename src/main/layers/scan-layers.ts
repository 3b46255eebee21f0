import type { Binding, ScannedLayer } from '../../core/figma/file/layer';
import type { Params, Results } from '../../core/features/protocol/methods';
import type { Task } from '../runtime/task';
import { readSlots, textStyleBindings, type Slots } from './read-slots';

interface KnownStyle {
  name: string;
  bindings: Binding[];
}

interface Place {
  node: SceneNode;
  inInstance: boolean;
}

/** Walks layers in slices, and reports those that hold something. Each style is read once. */
class Scan {
  visited = 0;
  private batch: ScannedLayer[] = [];
  private readonly styles = new Map<string, KnownStyle>();

  constructor(private readonly task: Task) {}

  async walk(roots: readonly Place[], page: string): Promise<void> {
    const stack = [...roots].reverse();
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { node } = next;
      // A layer can be deleted during a pause.
      if (this.task.slice > 0 && node.removed) continue;
      const { type } = node;
      const slots = readSlots(node, type);
      // What an instance holds is its main component's to bind.
      const inInstance = next.inInstance || type === 'INSTANCE';
      if (inInstance) slots.hardCoded = [];
      const usesStyles =
        slots.textStyles.length > 0 ||
        slots.bindings.some((binding) => binding.styleId);
      const bindings = usesStyles
        ? await this.withStyles(slots)
        : slots.bindings;
      const { hardCoded } = slots;
      if (bindings.length + hardCoded.length > 0) {
        const { id, name, resolvedVariableModes: modes } = node;
        this.batch.push({ id, name, type, page, modes, bindings, hardCoded });
      }

      const children = 'children' in node ? node.children : [];
      for (let index = children.length - 1; index >= 0; index--) {
        stack.push({ node: children[index] as SceneNode, inInstance });
      }
      this.visited++;
      if (this.task.isDue()) await this.flush();
    }
  }

  async flush(): Promise<void> {
    const layers = JSON.stringify(this.batch);
    this.batch = [];
    await this.task.rest({
      phase: 'scanning',
      done: this.visited,
      total: 0,
      layers,
    });
  }

  private async style(id: string): Promise<KnownStyle> {
    const known = this.styles.get(id);
    if (known) return known;
    const style = await figma.getStyleByIdAsync(id);
    const read = {
      name: style?.name ?? id,
      bindings: textStyleBindings(style),
    };
    this.styles.set(id, read);
    return read;
  }

  private async withStyles({
    bindings,
    textStyles,
  }: Slots): Promise<Binding[]> {
    const inherited: Binding[] = [];
    for (const { id, range } of textStyles) {
      const { name, bindings: own } = await this.style(id);
      inherited.push(
        ...own.map((binding) => ({ ...binding, range, style: name })),
      );
    }
    const all = [...inherited];
    for (const { styleId, ...binding } of bindings) {
      const { field, variableId } = binding;
      if (
        inherited.some(
          (other) => other.field === field && other.variableId === variableId,
        )
      )
        continue;
      all.push({
        ...binding,
        style: styleId && (await this.style(styleId)).name,
      });
    }
    return all;
  }
}

function hasAncestor(
  node: SceneNode,
  test: (ancestor: BaseNode) => boolean,
): boolean {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent)
    if (test(ancestor)) return true;
  return false;
}

/** The selected layers that are inside no other selected one. */
async function selectedRoots(task: Task): Promise<Place[]> {
  const { selection } = figma.currentPage;
  const ids = new Set<string>();
  await task.each('scanning', selection, ({ id }) => void ids.add(id));
  const roots: Place[] = [];
  await task.each('scanning', selection, (node) => {
    if (node.removed || hasAncestor(node, ({ id }) => ids.has(id))) return;
    const inInstance = hasAncestor(node, ({ type }) => type === 'INSTANCE');
    roots.push({ node, inInstance });
  });
  return roots;
}

export async function scanLayers(
  { scope }: Params<'scan_layers'>,
  task: Task,
): Promise<Results['scan_layers']> {
  const scan = new Scan(task);
  if (scope === 'selection') {
    const { name } = figma.currentPage;
    await scan.walk(await selectedRoots(task), name);
  } else {
    for (const page of scope === 'page'
      ? [figma.currentPage]
      : figma.root.children) {
      await page.loadAsync();
      task.throwIfCancelled();
      const roots = page.children.map((node) => ({ node, inInstance: false }));
      await scan.walk(roots, page.name);
    }
  }
  await scan.flush();
  return { visited: scan.visited };
}
