import { textFile, type InputFile } from '../src/core/formats/input/input-file';

/** Tokens by dotted path. A plain value becomes a token of the type that it looks like. */
export type Flat = Record<string, unknown>;

function token(value: unknown) {
  if (typeof value === 'object' && value && '$value' in value) return value;
  if (typeof value === 'number') return { $type: 'number', $value: value };
  if (typeof value !== 'string' || value.startsWith('{')) {
    return { $value: value };
  }
  const $type = value.startsWith('#') ? 'color' : 'dimension';
  return { $type, $value: value };
}

export function nest(flat: Flat) {
  const root = Object.create(null);
  for (const [path, value] of Object.entries(flat)) {
    const segments = path.split('.');
    const leaf = segments.pop() as string;
    let group = root;
    for (const segment of segments) {
      group = group[segment] ??= Object.create(null);
    }
    group[leaf] = token(value);
  }
  return root;
}

export function jsonFile(path: string, data: unknown): InputFile {
  return textFile(path, JSON.stringify(data, null, 2));
}

/** One plain file, which becomes the collection `tokens`. */
export function plain(flat: Flat): InputFile[] {
  return [jsonFile('tokens.json', nest(flat))];
}

/** A resolver with the set `base`, if it is given, and then the modifiers. */
export function resolver(
  base: Flat | null,
  modifiers: Record<string, Record<string, Flat>> = {},
): InputFile[] {
  const sets = base
    ? [{ type: 'set', name: 'base', sources: [nest(base)] }]
    : [];
  const resolutionOrder = [
    ...sets,
    ...Object.entries(modifiers).map(([name, contexts]) => ({
      type: 'modifier',
      name,
      contexts: Object.fromEntries(
        Object.entries(contexts).map(([mode, flat]) => [mode, [nest(flat)]]),
      ),
    })),
  ];
  return [
    jsonFile('tokens.resolver.json', { version: '2025.10', resolutionOrder }),
  ];
}

/** The modifier `theme`, with light and dark. */
export function themed(light: Flat, dark: Flat, base: Flat | null = null) {
  return resolver(base, { theme: { light, dark } });
}

/** The numbers `t0`, `t1` and so on. */
export function numbered(count: number, offset = 0): Flat {
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`t${n}`, n + offset]),
  );
}

export function typed($type: string, $value: unknown, more = {}) {
  return { $type, $value, ...more };
}
