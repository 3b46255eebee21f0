import { DEFAULT_CONFIG } from '../../model/config/config';
import { groupBy } from '../../model/data/group-by';
import { sortedBy } from '../../model/data/natural-order';
import {
  entryOf,
  indexFile,
  type FileIndex,
} from '../../figma/ledger/file-index';
import { forwardsTo } from '../../figma/ledger/forwarders';
import type { Snapshot } from '../../figma/file/snapshot';
import { withStyles } from '../../figma/ledger/style-collections';
import { isStyleType, STYLE_TYPES } from '../../figma/file/style-value';
import { ledgerFindings } from '../../figma/ledger/record-findings';
import {
  UNNAMED_MODE,
  type Token,
  type TokenCollection,
  type TokenSet,
} from '../../model/tokens/token-set';
import { exportCollections } from './export-collections';
import { exportPaths } from './export-paths';
import { exportToken, isHelperOf, type TokenContext } from './export-token';
import { exportTypes } from './export-types';
import {
  exportedVariables,
  targetsOf,
  type ExportedVariable,
  type ExportFinding,
} from './exported-variables';
import { foldParts } from './fold-parts';
import { overflowHomes, rehoused, syncedGroups } from './synced-structure';
import { settleOpacities } from '../../model/tokens/opacities';

export type { ExportFinding };

export interface ExportOptions {
  /** Local and extended collections. All, if absent. */
  collectionIds?: ReadonlySet<string>;
  /** Also export the styles that no token made. */
  handMadeStyles?: boolean;
}

export interface Export {
  tokens: TokenSet;
  findings: ExportFinding[];
  /** The pixels in the rem that the tokens were synced with. */
  remBase: number;
}

/** The variables that stand for a token: no forwarders, and no helpers. */
function tokenVariableIds(
  file: FileIndex,
  isPicked: (id: string) => boolean,
): string[] {
  const own = [...file.local.values()]
    .filter(({ id }) => isPicked(id))
    .flatMap(({ variables }) => variables)
    .filter((variable) => !entryOf(file, variable)?.synced?.helper)
    .map(({ id }) => id);
  const overridden = [...file.collections.values()]
    .filter(({ id }) => isPicked(id))
    .flatMap(({ extension }) => Object.keys(extension?.overrides ?? {}));
  return [...own, ...overridden].filter(
    (id) => forwardsTo(file, id) === undefined,
  );
}

/** The synced styles, unless their token's collection is left out, and the others on request. */
function styleIds(
  file: FileIndex,
  isPicked: (id: string) => boolean,
  handMade = false,
): string[] {
  const unpicked = [...file.local.values()]
    .filter(({ id }) => !isPicked(id))
    .map(({ ledger }) => ledger.header?.name);
  return STYLE_TYPES.flatMap((type) => file.local.get(type)?.variables ?? [])
    .filter((style) => {
      const synced = entryOf(file, style)?.synced;
      return synced ? !unpicked.includes(synced.home) : handMade;
    })
    .map(({ id }) => id);
}

/**
 * What the roots lead to. A hidden helper variable is exported as a token only
 * if a variable other than its owner aliases it.
 */
function reachable(
  rootIds: readonly string[],
  variables: ReadonlyMap<string, ExportedVariable>,
): { visited: Set<ExportedVariable>; tokens: Set<ExportedVariable> } {
  const tokens = new Set(rootIds.flatMap((id) => variables.get(id) ?? []));
  const visited = new Set(tokens);
  for (const exported of visited) {
    for (const target of targetsOf(exported).flatMap(
      (id) => variables.get(id) ?? [],
    )) {
      visited.add(target);
      if (!isHelperOf(target, exported)) tokens.add(target);
    }
  }
  return { visited, tokens };
}

/** Moves each synced style's token into the collection that it came from, in every mode. */
function withStylesAtHome(
  known: readonly TokenCollection[],
  loose: readonly { token: Token; home?: string }[],
): { collections: TokenCollection[]; tokens: Map<string, Token> } {
  const collections = new Map(
    known.map((collection) => [collection.name, collection]),
  );
  const tokens = loose.map(({ token, home }): Token => {
    const [value] = token.values.values();
    if (home === undefined || !value) return token;
    const collection = collections.get(home) ?? {
      name: home,
      modes: [UNNAMED_MODE],
    };
    collections.set(home, collection);
    return {
      ...token,
      collection: home,
      values: new Map(collection.modes.map((mode) => [mode, value])),
    };
  });
  return {
    collections: [...collections.values()],
    tokens: new Map(tokens.map((token) => [token.path, token])),
  };
}

/** A file's variables as tokens, in which every reference resolves. */
export function exportTokens(
  snapshot: Snapshot,
  { collectionIds, handMadeStyles }: ExportOptions = {},
): Export {
  const file = indexFile(withStyles(snapshot));
  const isPicked = (id: string): boolean =>
    !isStyleType(id) && (collectionIds?.has(id) ?? true);
  const picked = [...file.local.values()].filter(({ id }) => isPicked(id));
  const findings: ExportFinding[] = picked.flatMap(ledgerFindings);

  const extensions = snapshot.collections.filter(
    (collection) => collection.extension && isPicked(collection.id),
  );
  const collections = exportCollections(file, extensions);
  const rootIds = [
    ...tokenVariableIds(file, isPicked),
    ...styleIds(file, isPicked, handMadeStyles),
  ];
  const variables = exportedVariables(rootIds, collections, file, findings);
  const { visited, tokens } = reachable(rootIds, variables);

  const members = groupBy(visited, ({ home }) => home);
  const used = [...collections.values()].filter(
    (home) =>
      members.has(home) || (!home.figma.remote && isPicked(home.figma.id)),
  );
  for (const home of used) {
    if (
      home.figma.remote ||
      isStyleType(home.figma.id) ||
      isPicked(home.figma.id)
    )
      continue;
    const message = `"${home.figma.name}" was not picked. ${members.get(home)?.length} of its variables are exported all the same, so that every reference resolves.`;
    findings.push({ code: 'REFERENCED_INCLUDED', severity: 'info', message });
  }

  const paths = exportPaths([...tokens], used);
  const synced = used.find(({ header }) => header)?.header;
  const context: TokenContext = {
    colorProfile: file.colorProfile,
    remBase: synced?.remBase ?? DEFAULT_CONFIG.remBase,
    variables,
    paths,
    knownPaths: new Set([...paths.values()].map((path) => path.join('.'))),
    composites: new Set(
      [...tokens].flatMap(({ synced }) => synced?.part?.path ?? []),
    ),
    types: exportTypes(variables),
  };
  const overflows = overflowHomes(used);
  const loose = Array.from(paths, ([each, path]) => ({
    token: rehoused(exportToken(each, path, context), overflows),
    home: each.synced?.home,
  }));
  const set = withStylesAtHome(
    used
      .map(({ collection }) => collection)
      .filter(({ name }) => !overflows.has(name)),
    loose,
  );
  const sorted = sortedBy(foldParts(set.tokens).values(), (token) =>
    token.segments.join('\0'),
  );
  const byPath = new Map(sorted.map((token) => [token.path, token]));
  settleOpacities(byPath);
  const inUse = new Set(sorted.map((token) => token.collection));
  const styleSets = used
    .filter(({ figma }) => isStyleType(figma.id))
    .map((collection) => collection.collection);
  for (const finding of findings) {
    const exported = variables.get(finding.variableId ?? '');
    finding.path = exported && paths.get(exported)?.join('.');
  }
  return {
    tokens: {
      collections: set.collections.filter(
        (collection) =>
          inUse.has(collection.name) ||
          !styleSets.some((each) => each === collection),
      ),
      tokens: byPath,
      groups: syncedGroups(used, sorted),
      incomplete: false,
    },
    findings,
    remBase: context.remBase,
  };
}
