import type { Choices, ModeFit } from '../compare/choices';
import { groupBy } from '../data/group-by';
import type { FileIndex } from '../figma/file-index';
import { legalModeName } from '../figma/names';
import { placeOf } from '../findings/finding';
import { aliasLoops } from '../tokens/alias-loops';
import { brokenReferences } from '../tokens/broken-reference';
import { tokenFinding } from '../tokens/token-finding';
import type { TokenCollection, TokenSet } from '../tokens/token-set';
import { breakCrossModeLoops } from './cross-mode-loops';
import { fitModes } from './fit-modes';
import type { DesiredVariable, Layout } from './layout';
import { opacityTokens } from './opacity';
import { outsideVariables } from './outside-variables';
import { tokenVariables } from './token-variables';
import { addCoverage, addMetadata } from './variable-metadata';
import type { ValueContext } from './variable-values';

export interface LayoutOptions extends Pick<Choices, 'fits' | 'withoutMotion'> {
  remBase: number;
}

function rememberedFit(file: FileIndex, name: string): ModeFit {
  const headers = [...file.local.values()].map(({ ledger }) => ledger.header);
  return headers.find((at) => at?.name === name)?.fit ?? { kind: 'all' };
}

function reportLongModeNames(
  { modes, source }: TokenCollection,
  layout: Layout,
): void {
  for (const mode of modes) {
    const shortened = legalModeName(mode);
    if (shortened === mode) continue;
    layout.findings.push({
      code: 'MODE_NAME_SHORTENED',
      severity: 'info',
      message: `Figma allows 40 characters in a mode's name, so "${mode}" is called "${shortened}" there.`,
      mode,
      ...placeOf(source),
    });
  }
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
  const byName = groupBy(pushable, (at) => `${at.collection}{${at.name}`);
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
  set: TokenSet,
  file: FileIndex,
  { remBase, fits, withoutMotion }: LayoutOptions,
): Layout {
  const layout: Layout = {
    collections: set.collections.map(({ name, modes }) => ({
      name,
      modes,
      tokenModes: modes,
      fit: fits?.get(name) ?? rememberedFit(file, name),
    })),
    variables: new Map(),
    imports: new Map(),
    incomplete: set.incomplete,
    remBase,
    findings: [],
  };
  const context: ValueContext = {
    colorProfile: file.colorProfile,
    remBase,
    tokens: set.tokens,
    opacities: opacityTokens(set.tokens),
    findOutside: outsideVariables(file),
    reportBroken: brokenReferences(set.tokens),
    imports: layout.imports,
    findings: layout.findings,
  };

  const loops = new Map(aliasLoops(set.tokens).map((at) => [at.path, at]));
  const modesOf = new Map(set.collections.map((at) => [at.name, at.modes]));
  const variables = [...set.tokens.values()].flatMap((token) =>
    tokenVariables(token, context),
  );
  for (const variable of variables) {
    variable.leftOut = loops.get(variable.token.path) ?? variable.leftOut;
    if (withoutMotion) leaveOutMotion(variable);
    if (variable.leftOut) continue;
    if (!variable.helper) addMetadata(variable, layout.findings);
    const modes = modesOf.get(variable.collection) ?? [];
    addCoverage(variable, modes, layout.findings);
  }

  place(variables, layout);
  for (const collection of set.collections) {
    reportLongModeNames(collection, layout);
  }
  breakCrossModeLoops(layout);
  fitModes(layout);
  return layout;
}
