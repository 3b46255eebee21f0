import type { ColorProfile } from '../../../figma/file/snapshot';
import {
  placeholderOf,
  type VariableValues,
} from '../../../figma/file/variable-value';
import {
  childOf,
  keySourceOf,
  nodeAt,
  sourceOf,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import { Report } from '../../parse/report';
import { linkCollections } from './alias-targets';
import {
  emptyExport,
  type FigmaExport,
  type Origin,
  type Setting,
} from './figma-export';
import { modeNameOf, readModeFile, type ModeFile } from './mode-file';
import {
  collectionNames,
  isHandMadeModeOf,
  nativeCollections,
  type NativeVariable,
} from './native-collections';
import { nativeValue, type NativeContext } from './native-value';

function profileOf(files: readonly ModeFile[]): ColorProfile {
  const isWide = files
    .flatMap(({ tokens }) => [...tokens.values()])
    .map(({ node }) => stringOf(nodeAt(node, ['$value', 'colorSpace'])))
    .includes('display-p3');
  return isWide ? 'DISPLAY_P3' : 'SRGB';
}

function addVariable(
  { id, first, tokens }: NativeVariable,
  { snapshot, origins }: FigmaExport,
  context: NativeContext,
): void {
  const { name, type, description, extensions } = first;
  const settings = {
    description,
    scopes: extensions['com.figma.scopes'],
    codeSyntax: extensions['com.figma.codeSyntax'],
    hidden: extensions['com.figma.hiddenFromPublishing'],
  };
  const origin: Origin = {
    source: keySourceOf(first.node),
    values: new Map(),
    unreadable: new Set(),
    inventedId: id !== first.id,
    silentOn: (Object.keys(settings) as Setting[]).filter(
      (setting) => settings[setting] === undefined,
    ),
  };

  const values: VariableValues = {};
  for (const [index, { mode }] of context.home.files.entries()) {
    const token = tokens.get(mode);
    if (!token) continue;
    const value = token.type === type ? nativeValue(token, context) : undefined;
    if (token.type !== type) {
      const message = `${name} has another type in ${mode} than in ${first.node.position.file}. Give it one type in all modes.`;
      context.report.error('TYPE_VARIES', message, keySourceOf(token.node));
    }
    if (value === undefined) origin.unreadable?.add(mode);
    values[modeId(index)] = value ?? placeholderOf(type) ?? '';
    const written = childOf(token.node, '$value') ?? token.node;
    origin.values.set(mode, sourceOf(written));
  }

  origins.set(id, origin);
  snapshot.variables.push({
    id,
    name,
    collectionId: context.home.id,
    type,
    values,
    description: description ?? '',
    scopes: settings.scopes ?? ['ALL_SCOPES'],
    codeSyntax: settings.codeSyntax ?? {},
    hidden: settings.hidden ?? false,
    coverage: '',
  });
}

function modeId(index: number): string {
  return `mode ${index}`;
}

/** Whether a mode was added by hand to a collection whose one mode had no name of its own. */
export function hasHandMadeMode(roots: readonly TreeNode[]): boolean {
  if (roots.every((root) => modeNameOf(root) !== undefined)) return false;
  const files = roots.map((root) => readModeFile(root, new Report()));
  const lone = files.filter(({ mode }) => /^(mode 1|value)$/i.test(mode));
  return files.some((file) =>
    lone.some((other) => isHandMadeModeOf(file, other)),
  );
}

/** Reads the files that Figma's own export gives, one for each mode. */
export function readNative(
  roots: readonly TreeNode[],
  report: Report,
): FigmaExport {
  const files = roots.map((root) => readModeFile(root, report));
  const collections = nativeCollections(files);
  const findTarget = linkCollections(collections);
  const names = collectionNames(collections);
  const profile = profileOf(files);
  const result = emptyExport();
  result.snapshot.colorProfile = profile;

  for (const home of collections) {
    result.snapshot.collections.push({
      id: home.id,
      name: names.get(home) ?? home.id,
      modes: home.files.map(({ mode }, index) => ({
        id: modeId(index),
        name: mode,
      })),
      defaultModeId: modeId(0),
      hidden: false,
      remote: false,
      data: {},
    });
    const [first] = home.files;
    if (first) result.collectionSources.set(home.id, sourceOf(first.root));
    for (const variable of home.variables) {
      addVariable(variable, result, { home, findTarget, profile, report });
    }
  }
  return result;
}
