import { graphOrder } from '../../../model/data/graph-order';
import { indexFile } from '../../../figma/ledger/file-index';
import { EMPTY_SNAPSHOT } from '../../../figma/file/snapshot';
import { isStyleType } from '../../../figma/file/style-value';
import { aliasIds } from '../../../figma/file/variable-value';
import type { Finding } from '../../../model/findings/finding';
import { layOut } from '../../../sync/desired/lay-out';
import type {
  DesiredCollection,
  DesiredVariable,
} from '../../../sync/desired/layout';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Token, TokenSet } from '../../../model/tokens/token-set';

export interface Importable {
  collections: DesiredCollection[];
  /** By key. Each has a value in every mode, the default first, and every alias leads to one of them. */
  variables: Map<string, DesiredVariable>;
  findings: Finding[];
}

function withFillers(token: Token): Token {
  const values = new Map(token.values);
  for (const [mode, value] of token.fillers ?? []) {
    if (!values.has(mode)) values.set(mode, { kind: 'definition', value });
  }
  return { ...token, values };
}

/** Figma's import drops a token that any mode's file lacks. */
function fillModes(variable: DesiredVariable, modes: readonly string[]): void {
  const { values, fallback } = variable;
  const [first] = values.values();
  const filler = values.get(fallback?.mode ?? modes[0] ?? '') ?? first;
  if (filler === undefined) return;
  variable.values = new Map(
    modes.map((mode) => [mode, values.get(mode) ?? filler]),
  );
}

function targetKeys(variable: DesiredVariable): string[] {
  return [...variable.values.values()].flatMap(aliasIds);
}

function ownRefusal(variable: DesiredVariable): Finding | undefined {
  const { token, type, leftOut, values } = variable;
  const isStyle = isStyleType(type);
  if (leftOut && !isStyle) {
    const severity = leftOut.severity === 'error' ? 'error' : 'warning';
    return { ...leftOut, code: 'NOT_WRITTEN', severity };
  }
  if (type && !isStyle && type !== 'EASING' && values.size > 0)
    return undefined;
  const message = `${token.path} is not written, because Figma’s import takes no ${token.type} token.`;
  return tokenFinding(token, 'NOT_WRITTEN', 'warning', message);
}

/** Why each variable is left out, be it only for what it aliases. */
function refusals(
  all: ReadonlyMap<string, DesiredVariable>,
): Map<DesiredVariable, Finding> {
  const refused = new Map<DesiredVariable, Finding>();
  const { order } = graphOrder(all.values(), (variable) =>
    targetKeys(variable).flatMap((key) => all.get(key) ?? []),
  );
  for (const variable of order) {
    const own = ownRefusal(variable);
    const stranded = targetKeys(variable).some((key) => {
      const target = all.get(key);
      return !target || refused.has(target);
    });
    if (own) {
      refused.set(variable, own);
    } else if (stranded) {
      const { token } = variable;
      const message = `${token.path} is not written, because it refers to a token that is not.`;
      const finding = tokenFinding(token, 'NOT_WRITTEN', 'warning', message);
      refused.set(variable, finding);
    }
  }
  return refused;
}

function fillerFinding(token: Token, modes: readonly string[]): Finding[] {
  const lacking = modes.filter((mode) => !token.values.has(mode));
  if (lacking.length === 0) return [];
  const message = `${token.path} has no value of its own in ${lacking.join(', ')}. Figma’s import needs one, so the value shown there is written.`;
  return [tokenFinding(token, 'APPROXIMATED', 'info', message)];
}

/** The variables that Figma's import can make of some tokens. */
export function importableVariables(
  set: TokenSet,
  remBase: number,
): Importable {
  const tokens = new Map(
    Array.from(set.tokens, ([path, token]) => [path, withFillers(token)]),
  );
  const layout = layOut({ ...set, tokens }, indexFile(EMPTY_SNAPSHOT), {
    remBase,
  });
  const collections = layout.collections.filter(({ styles }) => !styles);
  const modesOf = new Map(
    collections.map((collection) => [collection.name, collection.modes]),
  );
  const refused = refusals(layout.variables);
  const variables = new Map<string, DesiredVariable>();
  const findings: Finding[] = [];

  for (const [key, variable] of layout.variables) {
    const refusal = refused.get(variable);
    const modes = modesOf.get(variable.collection) ?? [];
    if (!refusal) {
      fillModes(variable, modes);
      variables.set(key, variable);
    }
    const token = set.tokens.get(variable.token.path);
    if (variable.helper || !token) continue;
    findings.push(...(refusal ? [refusal] : fillerFinding(token, modes)));
  }
  for (const finding of layout.findings) {
    if (finding.code === 'GAMUT_MAPPED') {
      const message = `${finding.path} is more vivid than sRGB, which Figma’s import needs, so the nearest colour is written.`;
      findings.push({ ...finding, code: 'APPROXIMATED', message });
    } else if (
      !['MISSING_MODE_VALUES', 'PART_NOT_BOUND'].includes(finding.code)
    ) {
      findings.push(finding);
    }
  }
  return { collections, variables, findings };
}
