import type { Choices, ModeFit } from './choices';
import { groupBy } from '../../model/data/group-by';
import type { FileIndex } from '../../figma/ledger/file-index';
import { isStyleType } from '../../figma/file/style-value';
import { expandComposites } from '../../figma/styles/expand-composites';
import { aliasLoops } from '../../model/tokens/alias-loops';
import { brokenReferences } from '../../model/tokens/broken-reference';
import { TokenResolver } from '../../model/tokens/resolve-token';
import { tokenFinding } from '../../model/tokens/token-finding';
import type { TokenSet } from '../../model/tokens/token-set';
import { breakCrossModeLoops } from './cross-mode-loops';
import { desiredCollection, styleCollections } from './desired-collection';
import { fitModes } from './fit-modes';
import { withGradientsAsText } from './gradients-as-text';
import { addGroupDetails } from './group-details';
import type { DesiredVariable, Layout } from './layout';
import { libraryLinks } from './library-links';
import { outsideVariables } from './outside-variables';
import { splitLargeCollections } from './split-large-collections';
import { tokenVariables } from './token-variables';
import {
  allowingForUnlisted,
  copyRefusals,
  unlistedFindings,
} from './unlisted-libraries';
import { addCoverage, addMetadata } from './variable-metadata';
import type { ValueContext } from './variable-values';

export interface LayoutOptions extends Pick<Choices, 'fits' | 'withoutMotion'> {
  remBase: number;
}

function rememberedFit(file: FileIndex, name: string): ModeFit {
  const headers = [...file.local.values()].map(({ ledger }) => ledger.header);
  return (
    headers.find((header) => header?.name === name)?.fit ?? { kind: 'all' }
  );
}

function collide(rivals: readonly DesiredVariable[], outcome: string): void {
  const paths = rivals.map(({ token }) => `"${token.segments.join('" › "')}"`);
  const message = `${paths.join(' and ')} would both become ${outcome}. Rename one of them.`;
  for (const rival of rivals) {
    rival.leftOut = tokenFinding(
      rival.token,
      'NAME_COLLISION',
      'error',
      message,
    );
  }
}

/** Adds the variables to the layout, leaving out those that share a name or a key. */
function place(variables: readonly DesiredVariable[], layout: Layout): void {
  const pushable = variables.filter(({ type }) => type !== undefined);
  const byName = groupBy(
    pushable,
    (variable) => `${variable.collection}{${variable.name}`,
  );
  for (const rivals of byName.values()) {
    if (rivals.length > 1) collide(rivals, `the variable ${rivals[0]?.name}`);
  }
  for (const variable of variables) {
    const rival = layout.variables.get(variable.key);
    if (rival) {
      collide([rival, variable], `the token ${variable.path}`);
      variable.key += `{${variable.token.path}`;
    }
    layout.variables.set(variable.key, variable);
  }
}

function leaveOutMotion(variable: DesiredVariable): void {
  const { token, type } = variable;
  if (type !== 'TIMING' && type !== 'EASING') return;
  const message = `${token.path} is left out, because this file does not offer timing and easing variables.`;
  variable.leftOut ??= tokenFinding(token, 'MOTION_LEFT_OUT', 'info', message);
}

/** The collections and variables that a token set should be in a given file. */
export function layOut(
  given: TokenSet,
  file: FileIndex,
  { remBase, fits, withoutMotion }: LayoutOptions,
): Layout {
  const findings = unlistedFindings(file);
  const set = withGradientsAsText(given, file, findings);
  const linked = libraryLinks(set, file);
  const { tokens, parts } = expandComposites(linked.tokens, findings);
  const inUse = new Set(
    Array.from(tokens.values(), (token) => token.collection),
  );
  const layout: Layout = {
    collections: set.collections.map((collection) => {
      const { name, figma } = collection;
      const fit = fits?.get(name) ?? rememberedFit(file, name);
      const desired = desiredCollection(collection, fit, findings);
      if (figma && !figma.library && !inUse.has(name)) desired.keepEmpty = true;
      return desired;
    }),
    variables: new Map(),
    imports: new Map(),
    incomplete: set.incomplete,
    origin: set.origin,
    remBase,
    findings,
  };
  const homes = styleCollections(layout.collections);
  layout.collections.push(...homes);
  const findOutside = outsideVariables(file);
  const context: ValueContext = {
    colorProfile: file.colorProfile,
    remBase,
    tokens,
    prefixes: new Map(
      layout.collections.map((collection) => [
        collection.name,
        collection.prefix,
      ]),
    ),
    findOutside(path) {
      const link = linked.links.get(path);
      return link ? [link] : findOutside(path);
    },
    reportBroken: allowingForUnlisted(
      brokenReferences(tokens, set.origin?.absentPackage),
      file,
    ),
    styles: {
      file,
      parts,
      resolver: new TokenResolver({ ...set, tokens }),
      homeOf: (type) => homes.find(({ styles }) => styles === type)?.name ?? '',
    },
    imports: layout.imports,
    findings: layout.findings,
  };

  const loops = new Map(
    aliasLoops(linked.tokens).map((finding) => [finding.path, finding]),
  );
  const modesOf = new Map(
    layout.collections.map((collection) => [collection.name, collection.modes]),
  );
  const variables = [...tokens.values()].flatMap((token) =>
    tokenVariables(token, context),
  );
  const refuseCopy = copyRefusals(set, file);
  for (const variable of variables) {
    variable.leftOut = loops.get(variable.token.path) ?? variable.leftOut;
    variable.leftOut ??= refuseCopy(variable.token);
    if (withoutMotion) leaveOutMotion(variable);
    if (variable.leftOut) continue;
    if (!variable.helper) addMetadata(variable, layout.findings);
    const modes = modesOf.get(variable.collection) ?? [];
    for (const mode of variable.values.keys()) {
      // An extended collection's modes are not pushed.
      if (!modes.includes(mode)) variable.values.delete(mode);
    }
    if (isStyleType(variable.type)) continue;
    addCoverage(variable, modes, layout.findings);
  }

  place(variables, layout);
  breakCrossModeLoops(layout);
  fitModes(layout);
  splitLargeCollections(layout, file);
  addGroupDetails(layout, set);
  return layout;
}
