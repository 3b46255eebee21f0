import type { TokenCollection } from '../../tokens/token-set';
import type { TreeNode } from '../parse/tree';
import type { Report } from '../report';
import type { Layer } from './declaration';

/** Groups that extend groups that extend groups grow exponentially. */
const MAX_INHERITED = 200_000;

/** A group that starts from the content of another. */
export interface Extension {
  layer: Layer;
  path: string;
  segments: readonly string[];
  base: string;
  node: TreeNode;
}

/** A path that has a token in some mode. */
export interface Slot {
  segments: readonly string[];
  /** The last collection that defines it. */
  home: TokenCollection;
}

/** The root group, whose path is empty, holds everything. */
function holds(group: string, path: string): boolean {
  return group === '' || path === group || path.startsWith(`${group}.`);
}

/** Bases before the groups that extend them, without those in a cycle. */
export function orderExtensions(
  extensions: readonly Extension[],
  report: Report,
): Extension[] {
  const visited = new Set<Extension>();
  const circular = new Set<Extension>();
  const trail: Extension[] = [];
  function visit(extension: Extension): void {
    const start = trail.indexOf(extension);
    if (start >= 0) trail.slice(start).forEach((one) => circular.add(one));
    if (start >= 0 || visited.has(extension)) return;
    trail.push(extension);
    for (const other of extensions) {
      const { base } = extension;
      if (holds(base, other.path) || holds(other.path, base)) visit(other);
    }
    trail.pop();
    visited.add(extension);
  }
  extensions.forEach(visit);

  for (const { path, base, node } of circular) {
    const message = `The group "${path}" extends "${base}", which leads back to it. Remove one link of the cycle.`;
    report.loss('INVALID_EXTENDS', message, node.at, path);
  }
  return [...visited].filter((extension) => !circular.has(extension));
}

/** Adds the paths that groups inherit. The extensions must be in order. */
export function addInheritedSlots(
  slots: Map<string, Slot>,
  groups: ReadonlySet<string>,
  extensions: readonly Extension[],
  report: Report,
): void {
  const limit = slots.size + MAX_INHERITED;
  for (const { layer, path, segments, base, node } of extensions) {
    const inherited = [...slots].filter(([key]) => key.startsWith(`${base}.`));
    if (inherited.length === 0 && !groups.has(base)) {
      const fault = slots.has(base) ? 'is a token' : 'does not exist';
      const message = `The group "${path}" extends "${base}", which ${fault}. Name a group.`;
      report.loss('INVALID_EXTENDS', message, node.at, path);
    }
    if (slots.size + inherited.length > limit) {
      const message = `Groups inherit over ${MAX_INHERITED} tokens. Extend smaller groups.`;
      report.loss('INVALID_EXTENDS', message, node.at, path);
      return;
    }
    for (const [key, slot] of inherited) {
      const heir = path + key.slice(base.length);
      if (slots.has(heir)) continue;
      const own = [...segments, ...segmentsAfter(base, slot.segments)];
      slots.set(heir, { segments: own, home: layer.collection });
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
