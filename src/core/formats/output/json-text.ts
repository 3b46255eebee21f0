/** JSON data in which a map is an object. A map keeps numeric keys in its order. */
export type Json = unknown;

function isScalar(data: Json): boolean {
  return typeof data !== 'object' || data === null;
}

function render(data: Json, indent: string): string {
  if (isScalar(data)) return JSON.stringify(data) ?? 'null';
  const inner = `${indent}  `;
  if (Array.isArray(data)) {
    const items = data.map((item) => render(item, inner));
    if (data.every(isScalar)) return `[${items.join(', ')}]`;
    return `[\n${inner}${items.join(`,\n${inner}`)}\n${indent}]`;
  }
  const entries: [string, Json][] =
    data instanceof Map ? [...data] : Object.entries(data as object);
  const members = entries
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${JSON.stringify(key)}: ${render(value, inner)}`);
  if (members.length === 0) return '{}';
  return `{\n${inner}${members.join(`,\n${inner}`)}\n${indent}}`;
}

/** The text of a JSON file. */
export function jsonText(data: Json): string {
  return `${render(data, '')}\n`;
}

/** Puts a leaf into a tree of maps, making the groups on the way. */
export function setLeaf(
  root: Map<string, Json>,
  segments: readonly string[],
  leaf: Json,
): void {
  let group = root;
  for (const segment of segments.slice(0, -1)) {
    const child = group.get(segment);
    const next = child instanceof Map ? child : new Map<string, Json>();
    group.set(segment, next);
    group = next;
  }
  group.set(segments[segments.length - 1] ?? '', leaf);
}
