import { setLeaf } from '../../output/json-text';

export type Members = Map<string, unknown>;

/** Parts of a text style that no token holds. */
const OWN_PARTS = ['fontFeature', 'fontVariation'];

export function membersOf(data: unknown): Members {
  return data instanceof Map ? (data as Members) : new Map();
}

function referencesIn(data: unknown): string[] {
  if (data instanceof Map) return [...data.values()].flatMap(referencesIn);
  if (typeof data !== 'string') return [];
  return Array.from(data.matchAll(/\{([^{}]+)\}/g), ([, path = '']) => path);
}

function valueAt(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce((data, key) => membersOf(data).get(key), root);
}

function mergeSection(name: string, ours: Members, old: Members): Members {
  const merged = new Map(name === 'components' ? old : []);
  for (const [key, value] of ours) {
    const kept = [...membersOf(old.get(key))].filter(
      ([part]) => name === 'components' || OWN_PARTS.includes(part),
    );
    const parts = name === 'components' ? [kept, value] : [value, kept];
    merged.set(
      key,
      value instanceof Map
        ? new Map(parts.flatMap((part) => [...(part as Members)]))
        : value,
    );
  }
  return merged;
}

/**
 * The sections to write over a DESIGN.md's own. Its components stay, and so do
 * the old tokens that anything kept still refers to; `kept` names those.
 */
export function mergeSections(
  ours: Members,
  old: Members,
): { sections: Members; kept: string[] } {
  const sections: Members = new Map();
  for (const [name, section] of ours) {
    const before = membersOf(old.get(name));
    sections.set(name, mergeSection(name, membersOf(section), before));
  }

  const kept: string[] = [];
  const wanted = new Set(referencesIn(new Map([...old, ...sections])));
  for (const path of wanted) {
    const [section = '', ...rest] = path.split('.');
    if (!sections.has(section)) continue;
    const flat = rest.join('-');
    const spellings = [[section, rest.join('.')], path.split('.')];
    if (spellings.some((keys) => valueAt(sections, keys) !== undefined))
      continue;
    const value = spellings
      .map((keys) => valueAt(old, keys))
      .find((found) => found !== undefined);
    if (value === undefined) continue;
    // The linter refuses `a.b` beside `a-b`, so ours takes the spelling in use.
    const members = membersOf(sections.get(section));
    const replacement = members.get(flat);
    const isReplaced = replacement !== undefined;
    if (isReplaced && !wanted.has(`${section}.${flat}`)) members.delete(flat);
    setLeaf(sections, [section, rest.join('.')], replacement ?? value);
    if (isReplaced) continue;
    kept.push(path);
    for (const further of referencesIn(value)) wanted.add(further);
  }
  return { sections, kept };
}
