import { append } from '../../model/data/group-by';
import type { TokenCollection } from '../../model/tokens/token-set';
import type { TreeNode } from '../parse/tree';
import { count, LimitFault, LIMITS } from '../../model/data/limits';
import type { Report } from '../parse/report';
import type { Declaration, Layer } from './declaration';

/** A group that starts from the content of another. */
export interface Extension {
  layer: Layer;
  path: string;
  segments: readonly string[];
  base: string;
  node: TreeNode;
}

/** A path that has a token in some mode. */
export interface DeclaredPath {
  path: string;
  segments: readonly string[];
  /** The last collection that defines it. */
  home: TokenCollection;
  /** Where that is written, or the `$extends` that it comes by. */
  node: TreeNode;
  /** The declaration that holds in every mode, if one does. */
  constant: Declaration | undefined;
  /** Those that hold in some mode, once they are known. */
  declarations: Declaration[] | undefined;
}

/** The root group, whose path is empty, holds everything. */
function holds(group: string, path: string): boolean {
  if (group === '' || path === group) return true;
  return path[group.length] === '.' && path.startsWith(group);
}

/** Bases before the groups that extend them, without those in a cycle. */
export function orderExtensions(
  extensions: readonly Extension[],
  report: Report,
): Extension[] {
  const excess = extensions[LIMITS.extendingGroups];
  if (excess) {
    const message = `More than ${count(LIMITS.extendingGroups)} groups extend others, which is the limit. Use aliases for some.`;
    throw new LimitFault(message, excess.node.position, excess.path);
  }

  /** Each with the length of the chain that it starts. */
  const visited = new Map<Extension, number>();
  const circular = new Set<Extension>();
  const trail: Extension[] = [];
  function visit(extension: Extension): number {
    const start = trail.indexOf(extension);
    if (start >= 0) trail.slice(start).forEach((one) => circular.add(one));
    const known = start >= 0 ? 0 : visited.get(extension);
    if (known !== undefined) return known;
    if (trail.push(extension) > LIMITS.referenceDepth)
      throw tooLong(trail[0] ?? extension);
    const { base } = extension;
    const below = extensions
      .filter(({ path }) => holds(base, path) || holds(path, base))
      .map(visit);
    const length = 1 + Math.max(0, ...below);
    if (length > LIMITS.referenceDepth) throw tooLong(extension);
    trail.pop();
    visited.set(extension, length);
    return length;
  }
  extensions.forEach(visit);

  for (const { path, base, node } of circular) {
    const message = `The group "${path}" extends "${base}", which leads back to it. Remove one link of the cycle.`;
    report.loss('INVALID_EXTENDS', message, node.position, path);
  }
  return [...visited.keys()].filter((extension) => !circular.has(extension));
}

function tooLong({ path, node }: Extension): LimitFault {
  const message = `The group "${path}" starts a chain of more than ${LIMITS.referenceDepth} groups that extend one another, which is the limit. Extend one nearer the end.`;
  return new LimitFault(message, node.position, path);
}

/** Adds the paths that groups inherit. The extensions must be in order. */
export function addInheritedSlots(
  slots: Map<string, DeclaredPath>,
  groups: ReadonlySet<string>,
  extensions: readonly Extension[],
  report: Report,
): void {
  if (extensions.length === 0) return;
  const bases = new Set(extensions.map(({ base }) => base));
  const inBase = new Map<string, DeclaredPath[]>();
  function index(slot: DeclaredPath): void {
    const { path } = slot;
    for (let dot = -1; (dot = path.indexOf('.', dot + 1)) >= 0;) {
      const group = path.slice(0, dot);
      if (bases.has(group)) append(inBase, group, slot);
    }
  }
  slots.forEach(index);

  let total = 0;
  for (const { layer, path, segments, base, node } of extensions) {
    const inherited = [...(inBase.get(base) ?? [])];
    if (inherited.length === 0 && !groups.has(base)) {
      const fault = slots.has(base) ? 'is a token' : 'does not exist';
      const message = `The group "${path}" extends "${base}", which ${fault}. Name a group.`;
      report.loss('INVALID_EXTENDS', message, node.position, path);
    }
    total += inherited.length;
    if (total > LIMITS.inheritedTokens) {
      const message = `Groups inherit more than ${count(LIMITS.inheritedTokens)} tokens, which is the limit. Extend smaller groups.`;
      throw new LimitFault(message, node.position, path);
    }
    for (const slot of inherited) {
      const heir: DeclaredPath = {
        path: path + slot.path.slice(base.length),
        segments: [...segments, ...segmentsAfter(base, slot.segments)],
        node,
        home: layer.collection,
        constant: undefined,
        declarations: undefined,
      };
      if (slots.has(heir.path)) continue;
      slots.set(heir.path, heir);
      index(heir);
    }
  }
}

/** Counts characters, since a segment may hold dots. */
function segmentsAfter(group: string, segments: readonly string[]): string[] {
  let length = 0;
  return segments.filter((segment) => {
    length += segment.length + 1;
    return length > group.length + 1;
  });
}
