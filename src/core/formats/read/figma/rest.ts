import * as z from 'zod/mini';
import { ADJUSTED_KEY, asAsked } from '../../../figma/ledger/adjustments';
import {
  NAMESPACE,
  type SnapshotCollection,
  type SnapshotVariable,
} from '../../../figma/file/snapshot';
import {
  isRgba,
  normalizeValue,
  type VariableValues,
} from '../../../figma/file/variable-value';
import {
  childOf,
  keySourceOf,
  plainOf,
  sourceOf,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import {
  checked,
  codeSyntaxSchema,
  emptyExport,
  membersOf,
  type FigmaExport,
} from './figma-export';
import { readSavedStyles } from './saved-styles';

const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const valuesSchema = z.record(z.string(), z.unknown());

const publishable = {
  id: text,
  key: text,
  name: z.string(),
  remote: flag,
  hiddenFromPublishing: flag,
  deletedButReferenced: flag,
  sharedPluginData: z.optional(
    z.object({ [NAMESPACE]: z.optional(z.record(z.string(), z.string())) }),
  ),
};

const collectionSchema = z.object({
  ...publishable,
  modes: z
    .array(
      z.object({ modeId: z.string(), name: z.string(), parentModeId: text }),
    )
    .check(z.minLength(1)),
  defaultModeId: text,
  variableIds: z.optional(z.array(z.string())),
  isExtension: flag,
  parentVariableCollectionId: text,
  rootVariableCollectionId: text,
  variableOverrides: z.optional(z.record(z.string(), valuesSchema)),
});

const variableSchema = z.object({
  ...publishable,
  variableCollectionId: z.string(),
  resolvedType: z.string(),
  valuesByMode: valuesSchema,
  description: z.nullish(z.string()),
  scopes: z.optional(z.array(z.string())),
  codeSyntax: z.optional(codeSyntaxSchema),
});

const failureSchema = z.object({
  status: z.number().check(z.gte(400)),
  message: text,
  err: text,
});

type RestCollection = z.infer<typeof collectionSchema>;
type RestVariable = z.infer<typeof variableSchema>;

function bodyOf(root: TreeNode | undefined): TreeNode | undefined {
  return childOf(root, 'meta') ?? root;
}

export function isRestResponse(root: TreeNode): boolean {
  return ['variableCollections', 'variables'].every(
    (key) => childOf(bodyOf(root), key)?.kind === 'object',
  );
}

/** What Figma answered, if the response is an error. */
export function restFailure(root: TreeNode): string | undefined {
  if (childOf(root, 'status')?.kind !== 'scalar') return undefined;
  const failure = failureSchema.safeParse(plainOf(root)).data;
  if (!failure) return undefined;
  const reason = failure.message ?? failure.err;
  return reason ? `${failure.status}: ${reason}` : String(failure.status);
}

function readValues(values: Record<string, unknown>): VariableValues {
  return Object.fromEntries(
    Object.entries(values).map(([modeId, given]) => {
      const value = normalizeValue(given);
      return [modeId, isRgba(value) ? { ...value, a: value.a ?? 1 } : value];
    }),
  );
}

function toCollection(id: string, rest: RestCollection): SnapshotCollection {
  const modes = rest.modes.map(({ modeId, name, parentModeId }) => ({
    id: modeId,
    name,
    parentId: parentModeId,
  }));
  const main = modes.find((mode) => mode.id === rest.defaultModeId) ?? modes[0];
  const collection: SnapshotCollection = {
    id,
    name: rest.name,
    modes,
    defaultModeId: main?.id ?? '',
    hidden: rest.hiddenFromPublishing ?? false,
    remote: rest.remote ?? false,
    data: rest.sharedPluginData?.[NAMESPACE] ?? {},
  };
  const parentId = rest.parentVariableCollectionId;
  if (parentId === undefined || rest.isExtension === false) return collection;
  const overrides = Object.entries(rest.variableOverrides ?? {});
  collection.extension = {
    parentId,
    rootId: rest.rootVariableCollectionId ?? parentId,
    overrides: Object.fromEntries(
      overrides.map(([variableId, values]) => [variableId, readValues(values)]),
    ),
  };
  return collection;
}

/** A response may name only an extension's parent, which can be an extension too. */
function settleRoots(collections: readonly SnapshotCollection[]): void {
  const extensions = new Map(
    collections.map((collection) => [collection.id, collection.extension]),
  );
  for (const { extension } of collections) {
    const seen = new Set<string>();
    while (extension && !seen.has(extension.rootId)) {
      seen.add(extension.rootId);
      const above = extensions.get(extension.rootId);
      if (above) extension.rootId = above.parentId;
    }
  }
}

function toVariable(
  id: string,
  rest: RestVariable,
  home: RestCollection | undefined,
): SnapshotVariable {
  const variable: SnapshotVariable = {
    id,
    name: rest.name,
    collectionId: rest.variableCollectionId,
    type: rest.resolvedType,
    values: readValues(rest.valuesByMode),
    description: rest.description ?? '',
    scopes: rest.scopes ?? ['ALL_SCOPES'],
    codeSyntax: rest.codeSyntax ?? {},
    hidden: rest.hiddenFromPublishing ?? false,
    coverage: rest.sharedPluginData?.[NAMESPACE]?.coverage ?? '',
  };
  if (rest.remote ?? home?.remote) variable.libraryKey = rest.key ?? id;
  if (rest.deletedButReferenced || home?.deletedButReferenced) {
    variable.deleted = true;
  }
  return asAsked(variable, rest.sharedPluginData?.[NAMESPACE]?.[ADJUSTED_KEY]);
}

/** Reads a response of Figma's `variables/local`, or only its `meta`. */
export function readRest(
  root: TreeNode | undefined,
  report: Report,
): FigmaExport {
  const result = emptyExport();
  const { snapshot, origins, collectionSources } = result;
  const failure = root && restFailure(root);
  if (failure) {
    const message = `This is an error from Figma’s REST API (${failure}), not its variables. Fetch them again; that takes an Enterprise plan and a token with the scope file_variables:read.`;
    report.loss('INVALID_FIGMA_EXPORT', message, root.position);
    return result;
  }
  const profile = stringOf(childOf(root, 'documentColorProfile'));
  if (profile === 'DISPLAY_P3' || profile === 'LEGACY') {
    snapshot.colorProfile = profile;
  }

  const body = bodyOf(root);
  const homes = new Map<string, RestCollection>();
  for (const [key, node] of membersOf(childOf(body, 'variableCollections'))) {
    const subject = `The collection ${key}`;
    const rest = checked(collectionSchema, node, subject, report);
    if (!rest) continue;
    const id = rest.id ?? key;
    homes.set(id, rest);
    if (rest.deletedButReferenced) continue;
    snapshot.collections.push(toCollection(id, rest));
    collectionSources.set(id, keySourceOf(node));
  }
  settleRoots(snapshot.collections);

  for (const [key, node] of membersOf(childOf(body, 'variables'))) {
    const rest = checked(variableSchema, node, `The variable ${key}`, report);
    if (!rest) continue;
    const id = rest.id ?? key;
    const home = homes.get(rest.variableCollectionId);
    snapshot.variables.push(toVariable(id, rest, home));
    const given = childOf(node, 'valuesByMode');
    const values = (home?.modes ?? []).map(
      ({ modeId, name }) =>
        [name, sourceOf(childOf(given, modeId) ?? node)] as const,
    );
    origins.set(id, { source: keySourceOf(node), values: new Map(values) });
  }

  readSavedStyles(root, result, report);

  // `variableIds` is the order that the designer sees; that of the keys is arbitrary.
  const listed = [...homes.values()]
    .filter((home) => home.parentVariableCollectionId === undefined)
    .flatMap((home) => home.variableIds ?? []);
  const ranks = new Map(listed.map((id, rank) => [id, rank]));
  const rankOf = ({ id }: SnapshotVariable): number =>
    ranks.get(id) ?? listed.length;
  snapshot.variables.sort((a, b) => rankOf(a) - rankOf(b));
  return result;
}
