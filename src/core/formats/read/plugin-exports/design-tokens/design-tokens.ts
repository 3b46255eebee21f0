import { groupBy } from '../../../../model/data/group-by';
import { placeOf } from '../../../../model/findings/finding';
import { UNNAMED_MODE } from '../../../../model/tokens/token-set';
import { childOf, stringOf, type TreeNode } from '../../../parse/tree';
import { propertyOf, referencesIn } from '../exported/keyed-tokens';
import type {
  ExportedToken,
  Plugin,
  PluginExport,
} from '../exported/plugin-export';
import { detailsOf } from '../exported/variable-details';
import { entryValues } from './entry-values';
import {
  categoryOf,
  entriesIn,
  findFiles,
  isToken,
  layersOf,
  markOf,
  typeNameOf,
  type Entry,
} from './find-entries';

/** The plugin writes keys in lower, camel or kebab case, but not so the names in aliases. */
function squeezed(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}.]/gu, '');
}

/** How many keys from `start` on spell the name, which may hold slashes. */
function spanOf(name: string, keys: readonly string[], start: number): number {
  const groups = name.split('/');
  const ascii = (text = ''): string => text.toLowerCase().replace(/[\W_]/g, '');
  const isSpelt =
    start + groups.length < keys.length &&
    groups.every((group, index) => ascii(group) === ascii(keys[start + index]));
  return isSpelt ? groups.length : 0;
}

function noted(node: TreeNode, key: string): string | undefined {
  return stringOf(childOf(markOf(node), key));
}

/** Where the collection's groups end among an entry's keys. A setting puts "variables" before them. */
function topOf({ keys, node }: Entry): number {
  const name = noted(node, 'collection');
  if (name === undefined) return 0;
  const after = keys[0] === 'variables' ? spanOf(name, keys, 1) : 0;
  return after > 0 ? after + 1 : spanOf(name, keys, 0);
}

function modeSpanOf(entry: Entry): number {
  const mode = noted(entry.node, 'mode');
  return mode === undefined ? 0 : spanOf(mode, entry.keys, topOf(entry));
}

function reportBlendMode({ keys, node }: Entry, into: PluginExport): void {
  const blendMode = stringOf(childOf(node, 'blendMode')) ?? 'normal';
  if (blendMode === 'normal') return;
  const message =
    'A colour token has no blend mode, so that of this style is not kept. Set it in Figma.';
  into.notKept(message, node, keys);
}

/** Adds the entries of one file that are of one collection, or of none. */
function addEntries(entries: readonly Entry[], into: PluginExport): void {
  const hasModeGroups = entries.every((entry) => modeSpanOf(entry) > 0);
  const byPath = new Map<string, ExportedToken>();
  for (const entry of entries) {
    const { keys, node } = entry;
    const isWhole = isToken(node) || categoryOf(node) || layersOf(node)[0];
    if (!isWhole && typeNameOf(node) !== undefined) {
      into.lacksValue(node, keys);
      continue;
    }
    const values = isWhole ? entryValues(entry, into) : [];
    if (values.length === 0) into.leaveOut(node, keys);
    reportBlendMode(entry, into);

    const top = topOf(entry);
    const own = keys.slice(top + (hasModeGroups ? modeSpanOf(entry) : 0));
    const home = noted(node, 'collection');
    const mode = (home && noted(node, 'mode')) ?? UNNAMED_MODE;
    const prefix = top > 0 ? keys[0] : undefined;
    const collection =
      home === undefined
        ? undefined
        : into.collection({ name: home, prefix, modes: [mode], node });
    const settings = {
      description: propertyOf(node, 'description') ?? childOf(node, 'comment'),
      variableId: childOf(markOf(node), 'variableId'),
      scopes: childOf(markOf(node), 'scopes'),
    };
    for (const { value, part, ...typed } of values) {
      const names = part === undefined ? own : [...own, part];
      const segments = [...keys.slice(0, top), ...names];
      const path = JSON.stringify(segments);
      let token = byPath.get(path);
      if (!token || token.values.has(mode)) {
        const name = collection && names.join('/');
        const details = detailsOf(settings, into.report);
        token = {
          collection,
          segments,
          name,
          node,
          details,
          values: new Map(),
        };
        byPath.set(path, token);
        into.tokens.push(token);
      }
      // The plugin often gives an alias a wrong type.
      if (token.values.size === 0 || !referencesIn(value).length)
        Object.assign(token, typed);
      token.values.set(mode, value);
    }
  }
}

/** Where aliases name a mode, it is that of the variable that holds the alias. */
function linkAliases({ tokens, aliases }: PluginExport): void {
  const pathOf = ({ segments, collection, name }: ExportedToken): string =>
    (collection ? `${collection.name}/${name}` : segments.join('/'))
      .replaceAll('/', '.')
      .toLowerCase();
  const exact = groupBy(tokens, pathOf);
  const loose = groupBy(tokens, (token) => squeezed(pathOf(token)));
  const find = (path: string, file: string): ExportedToken | undefined => {
    const same = exact.get(path.toLowerCase());
    const alike = loose.get(squeezed(path)) ?? [];
    const found = same ?? (new Set(alike.map(pathOf)).size === 1 ? alike : []);
    return found.find(({ node }) => node.position.file === file) ?? found[0];
  };
  for (const token of tokens) {
    for (const [node, written] of [...token.values.values()].flatMap(
      referencesIn,
    )) {
      const { file } = node.position;
      const path = written.replace(/\.value$/, '');
      const [top = '', , ...rest] = path.split('.');
      const withoutMode = find([top, ...rest].join('.'), file);
      const target =
        find(written, file) ??
        find(path, file) ??
        (namesMode(path, token, withoutMode) ? withoutMode : undefined);
      if (target) aliases.set(node, target);
    }
  }
}

/** Whether the second group of a path is a mode. A lone mode is not noted, so its usual names count. */
function namesMode(
  path: string,
  holder: ExportedToken,
  target: ExportedToken | undefined,
): boolean {
  const group = squeezed(path.split('.')[1] ?? '');
  const modes = [holder, target].flatMap((one) => one?.collection?.modes ?? []);
  return (
    target !== holder &&
    (modes.some((mode) => squeezed(mode) === group) ||
      /^(mode\d+|value|default)$/.test(group))
  );
}

/** Unless it is set to name modes, the plugin writes each mode's value over the one before. */
function reportUnnamedModes({
  collections,
  tokens,
  report,
}: PluginExport): void {
  const [first] = collections;
  if (!first || tokens.some(({ node }) => noted(node, 'mode'))) return;
  report.add({
    code: 'VALUE_NOT_KEPT',
    severity: 'info',
    message:
      'This export names no modes. If a collection has several in Figma, these are the values of its last one: set the plugin to add the mode to token names, and export again.',
    ...placeOf(first.node.position),
  });
}

/** Lukas Oppermann's Design Tokens, in its standard and its original format. */
export const designTokens: Plugin = {
  label: 'Design Tokens plugin export',
  find: findFiles,
  read(roots, into) {
    for (const root of roots) {
      const sets = groupBy(entriesIn(root), ({ node }) =>
        noted(node, 'collection'),
      );
      for (const entries of sets.values()) addEntries(entries, into);
    }
    linkAliases(into);
    reportUnnamedModes(into);
    // The plugin writes modes in the order of a variable's values, which is any.
    into.doubtsDefaults = true;
  },
};
