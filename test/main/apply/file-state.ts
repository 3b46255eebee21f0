import type { FigmaSession } from '../../figma-session';

const ID = /(?:VariableID:|VariableCollectionId:)?\d+:\d+|S:\w+,/g;
const MODE_ID = /^\d+:\d+$/;

/** What each id stands for, for the things that are alive. */
function labels(figma: FigmaSession): Map<string, string> {
  const found = new Map<string, string>();
  for (const collection of figma.collections()) {
    const { id, name, modes } = collection;
    found.set(id, name);
    for (const mode of modes) found.set(mode.modeId, `${name}@${mode.name}`);
    for (const variable of figma.file.variablesOf(collection))
      found.set(variable.id, `${name}/${variable.name}`);
  }
  for (const { id, name } of figma.saved().styles ?? [])
    found.set(id, `style ${name}`);
  return found;
}

/**
 * The whole file, records and layers included, in a form that two runs can
 * share. An id that `start` has must be the same; a newer one goes by its name.
 */
export function fileState(figma: FigmaSession, start: unknown) {
  const known = new Set(JSON.stringify(start).match(ID));
  const names = labels(figma);
  const text = JSON.stringify(figma.saved()).replace(ID, (id) =>
    known.has(id) ? id : `new ${names.get(id) ?? 'and gone'}`,
  );
  // A ledger may still hold a value for a mode that is gone. Nothing reads it.
  const withoutGoneModes = (key: string, value: unknown) =>
    MODE_ID.test(key) && !names.has(key) ? undefined : value;
  return JSON.parse(text, (key, value) => {
    if (key === 'key') return undefined;
    // What had to be made again comes last in its list.
    if (key === 'variableIds') return value.sort();
    if (key === 'styles')
      return value.sort((a, b) => a.name.localeCompare(b.name));
    const isRecord = typeof value === 'string' && value.startsWith('{"v":');
    if (!isRecord) return value;
    return JSON.parse(
      value,
      value.includes('"entries":') ? withoutGoneModes : undefined,
    );
  });
}
