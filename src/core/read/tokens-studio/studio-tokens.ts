import { graphOrder } from '../../data/graph-order';
import { targetsOfToken } from '../../tokens/mode-combinations';
import {
  definitionsIn,
  isSimpleType,
  UNNAMED_MODE,
  type Definition,
  type ModeValues,
  type Token,
  type TokenCollection,
  type TokenType,
  type Variation,
} from '../../tokens/token-set';
import type { TokenValue } from '../../tokens/token-value';
import type { Declaration, Layer, ModeChoice } from '../assemble/declaration';
import { explore, inEveryMode } from '../assemble/explore';
import { MergedSources } from '../assemble/merged-sources';
import {
  childOf,
  keySourceOf,
  plainOf,
  sourceOf,
  stringOf,
  type TreeNode,
} from '../parse/tree';
import type { Report } from '../report';
import { ValueFault } from '../values/value-context';
import { modifierOf } from './read-sets';
import { StudioEvaluation } from './studio-evaluation';
import { declaredType, studioType } from './type-names';
import { NoMeaning } from './value-scope';

type Entry = Definition | Variation | undefined;

const UNREADABLE: TokenValue = { kind: 'unreadable' };
const NUMERIC: readonly TokenType[] = ['number', 'dimension', 'fontWeight'];

/** The tokens that layers of Tokens Studio sets come to, by path. */
export function studioTokens(
  layers: readonly Layer[],
  report: Report,
): Map<string, Token> {
  const sources = new MergedSources(layers, report);
  const tokens = new Map<string, Token>();
  const opacities: Token[] = [];
  for (const [path, { segments, home }] of sources.slots) {
    const all = inEveryMode((choice) => sources.declaration(path, choice));
    const [first] = all;
    if (!first) continue;
    const token: Token = {
      path,
      segments,
      type: 'unknown',
      ...placedIn(home, (choice) => define(path, sources, choice, report)),
      source: keySourceOf(first.node),
    };
    // A variable has one description for all modes; the default mode's leads.
    for (const { details, deprecated } of all.reverse()) {
      const figma = details.figma && { ...token.figma, ...details.figma };
      Object.assign(token, details, figma && { figma });
      if (deprecated) token.deprecated = deprecated;
    }
    settleType(token, first, sources, report);
    if (studioType(stringOf(first.type)) === 'opacity') opacities.push(token);
    tokens.set(path, token);
  }
  markOpacities(opacities, tokens);
  return tokens;
}

/** A token of a modeless collection moves to one that it varies with. */
function placedIn(
  home: TokenCollection,
  definition: (choice: ModeChoice) => Entry,
): Pick<Token, 'collection' | 'values'> {
  const values = modeValues(
    home.modes.map((mode) => [
      mode,
      explore<Entry>(
        (choice) => definition((one) => (one === home ? mode : choice(one))),
        variation,
      ),
    ]),
  );
  const only = home.modes.length === 1 && values.get(UNNAMED_MODE);
  return only && only.kind === 'variation'
    ? { collection: only.collection, values: only.values }
    : { collection: home.name, values };
}

function variation(
  { name }: TokenCollection,
  byMode: [string, Entry][],
): Entry {
  const keys = byMode.map(([, entry]) =>
    JSON.stringify(entry, (_, at: unknown) =>
      at instanceof Map ? [...at] : at,
    ),
  );
  if (new Set(keys).size === 1) return byMode[0]?.[1];
  return { kind: 'variation', collection: name, values: modeValues(byMode) };
}

function modeValues(byMode: [string, Entry][]): ModeValues {
  const values: ModeValues = new Map();
  for (const [mode, entry] of byMode) if (entry) values.set(mode, entry);
  return values;
}

function define(
  path: string,
  sources: MergedSources,
  choice: ModeChoice,
  report: Report,
): Definition | undefined {
  const declaration = sources.declaration(path, choice);
  const node = declaration?.written?.value;
  if (!declaration || !node) return undefined;
  const source = sourceOf(node);
  const evaluation = new StudioEvaluation(sources, choice);
  try {
    const value = evaluation.token(declaration);
    for (const { code, message, node: about } of evaluation.warnings)
      report.warning(code, message, about.at, path);
    const definition: Definition = { kind: 'definition', value, source };
    const modifier = modifierOf(declaration);
    if (evaluation.computed || (modifier && value.kind === 'color'))
      definition.expression = expressionOf(node, modifier);
    return definition;
  } catch (error) {
    if (!(error instanceof ValueFault)) throw error;
    const { message, node: about } = error;
    if (error instanceof NoMeaning)
      report.warning('VALUE_NOT_KEPT', message, about.at, path);
    else report.error('UNREADABLE_VALUE', message, about.at, path);
    return { kind: 'definition', value: UNREADABLE, source };
  }
}

/** A modifier is written as a call: `darken({blue}, 0.2, lch)`. */
function expressionOf(node: TreeNode, modifier?: TreeNode): string {
  const textOf = (at: TreeNode): string =>
    stringOf(at) ?? JSON.stringify(plainOf(at));
  if (!modifier) return textOf(node);
  const [name, ...rest] = ['type', 'color', 'value', 'space']
    .flatMap((key) => childOf(modifier, key) ?? [])
    .map(textOf);
  return `${name}(${[textOf(node), ...rest].join(', ')})`;
}

/** Tokens Studio's types are loose, so the value behind any aliases decides. */
function settleType(
  token: Token,
  first: Declaration,
  sources: MergedSources,
  report: Report,
): void {
  const declared = declaredType(studioType(stringOf(first.type)));
  const alias = { kind: 'alias', path: token.path } as const;
  const [type = declared, ...others] = inEveryMode((choice) => {
    const value = new StudioEvaluation(sources, choice).peek(alias, first.node);
    if (!value) return undefined;
    if (declared === 'color' && value.kind === 'list') return 'gradient';
    if (declared === 'strokeStyle') return declared;
    return isSimpleType(value.kind) ? value.kind : declared;
  });
  token.type = type;
  const rival = others.find(
    (other) =>
      other !== type && !(NUMERIC.includes(type) && NUMERIC.includes(other)),
  );
  if (!rival) return;
  const message = `${token.path} is a ${type} in one theme and a ${rival} in another, and Figma needs one type. Make it the same in all.`;
  report.error('TYPE_VARIES', message, token.source, token.path);
  for (const definition of definitionsIn(token.values))
    definition.value = UNREADABLE;
}

/** An alias shows its target's number, so the targets are scaled too. */
function markOpacities(
  opacities: readonly Token[],
  tokens: ReadonlyMap<string, Token>,
): void {
  const isFraction = ({ value }: Definition): boolean =>
    value.kind === 'alias' || (value.kind === 'number' && value.value <= 1);
  for (const opacity of opacities) {
    const chain = graphOrder([opacity], (at) =>
      targetsOfToken(at, { tokens }),
    ).order;
    if (!chain.every((at) => definitionsIn(at.values).every(isFraction)))
      continue;
    for (const token of chain) token.figma = { ...token.figma, percent: true };
  }
}
