import {
  definitionsIn,
  isSimpleType,
  type Definition,
  type Token,
  type TokenType,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type {
  Declaration,
  Layer,
  ModeChoice,
} from '../../assemble/declaration';
import { inEveryMode } from '../../assemble/explore';
import { MergedSources } from '../../assemble/merged-sources';
import { placedValues, sharedDefinition } from '../../assemble/placed-values';
import {
  childOf,
  keySourceOf,
  plainOf,
  sourceOf,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import { NoMeaning, ValueFault } from '../../values/value-context';
import { modifierOf } from './read-sets';
import { StudioEvaluation } from './studio-evaluation';
import { declaredType, studioType } from './type-names';
import {
  referencesIn,
  replaceReferences,
} from '../../../model/tokens/raw-text';

const UNREADABLE: TokenValue = { kind: 'unreadable' };
const NUMERIC: readonly TokenType[] = ['number', 'dimension', 'fontWeight'];

/** The tokens that layers of Tokens Studio sets come to, by path. */
export function studioTokens(
  layers: readonly Layer[],
  remBase: number,
  report: Report,
): Map<string, Token> {
  const sources = new MergedSources(layers, report);
  const tokens = new Map<string, Token>();
  sources.forEachSlot((path, slot) => {
    const { segments, home } = slot;
    const all = sources.declarationsOf(slot);
    const [first] = all;
    if (!first) return;
    const known = new Map<string, Definition>();
    const token: Token = {
      path,
      segments,
      type: 'unknown',
      ...placedValues(home, (choice) => {
        const definition = define(path, sources, choice, remBase, report);
        return definition && sharedDefinition(definition, known);
      }),
      source: keySourceOf(first.node),
    };
    // A variable has one description for all modes; the default mode's leads.
    for (const { details, deprecated } of all.toReversed()) {
      const figma = details.figma && { ...token.figma, ...details.figma };
      Object.assign(token, details, figma && { figma });
      if (deprecated) token.deprecated = deprecated;
    }
    settleType(token, first, sources, remBase, report);
    if (studioType(stringOf(first.type)) === 'opacity')
      token.typedAsOpacity = true;
    tokens.set(path, token);
  });
  return tokens;
}

function define(
  path: string,
  sources: MergedSources,
  choice: ModeChoice,
  remBase: number,
  report: Report,
): Definition | undefined {
  const declaration = sources.declaration(path, choice);
  const node = declaration?.written?.value;
  if (!declaration || !node) return undefined;
  const source = sourceOf(node);
  const evaluation = new StudioEvaluation(sources, choice, remBase);
  try {
    const value = evaluation.token(declaration);
    for (const { code, message, node: about } of evaluation.warnings)
      report.warning(code, message, about.position, path);
    const definition: Definition = { kind: 'definition', value, source };
    const modifier = modifierOf(declaration);
    if (evaluation.computed || (modifier && value.kind === 'color'))
      definition.expression = expressionOf(node, modifier);
    return definition;
  } catch (error) {
    if (!(error instanceof ValueFault)) throw error;
    const { message, node: about } = error;
    if (error instanceof NoMeaning) {
      report.warning('VALUE_NOT_KEPT', message, about.position, path);
      return {
        kind: 'definition',
        value: asWritten(declaration, node, sources),
        source,
      };
    }
    report.error('UNREADABLE_VALUE', message, about.position, path);
    return { kind: 'definition', value: UNREADABLE, source };
  }
}

function asWritten(
  { type }: Declaration,
  node: TreeNode,
  sources: MergedSources,
): TokenValue {
  const given = stringOf(node)?.replace(/;\s*$/, '');
  const isToken = (path: string): boolean =>
    sources.slots.has(sources.targetOf(path.trim()));
  if (given === undefined || !referencesIn(given).every(isToken))
    return { kind: 'raw', text: JSON.stringify(plainOf(node)) };
  const text = replaceReferences(
    given,
    (path) => `{${sources.targetOf(path.trim())}}`,
  ).replace(/(?<=^|\s)-(\{[^{}]+\})/g, 'calc(-1 * $1)');
  // A bare number in a list of lengths is pixels, as it is on its own.
  return studioType(stringOf(type)) === 'dimension'
    ? { kind: 'raw', text: text.replace(/(?<=^|\s)-?[\d.]+(?=\s|$)/g, '$&px') }
    : { kind: 'raw', text };
}

/** A modifier is written as a call: `darken({blue}, 0.2, lch)`. */
function expressionOf(node: TreeNode, modifier?: TreeNode): string {
  const textOf = (other: TreeNode): string =>
    stringOf(other) ?? JSON.stringify(plainOf(other));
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
  remBase: number,
  report: Report,
): void {
  const declared = declaredType(studioType(stringOf(first.type)));
  const alias = { kind: 'alias', path: token.path } as const;
  const [type = declared, ...others] = inEveryMode((choice) => {
    const value = new StudioEvaluation(sources, choice, remBase).peek(
      alias,
      first.node,
    );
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
