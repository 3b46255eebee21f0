import { typesNamedIn } from '../../model/tokens/purposes';
import { isSimpleType } from '../../model/tokens/token-set';
import { stringOf, type TreeNode } from '../parse/tree';
import { tokenTypeOf, type ReadableType } from '../values/composite-parts';
import { parseCssColor, startsAsColor } from '../values/css-color';
import { guessType } from '../values/guess-type';
import { measureOf } from '../values/measures';
import { dependsOnPage } from '../values/raw-values';
import { withShadowKeys } from '../values/shadow-keys';
import { ValueFault } from '../values/value-context';
import type { Written } from './declaration';
import type { Evaluation, Typed } from './evaluation';

/** What one value shows of its token's type. */
export interface Clue {
  node: TreeNode;
  type?: ReadableType;
  /** The token that it aliases, whose type it has. */
  target?: string;
  /** The type to give the token if nothing shows another. */
  likely?: ReadableType;
  fault?: ValueFault;
}

/** A format's word for a type may be loose, so the value has the last say. */
export function shownBy({ type, value }: Typed): Omit<Clue, 'node'> {
  const likely = type && tokenTypeOf(type);
  if (value.kind === 'raw') return { likely };
  // A stroke style's value is a plain string.
  if (type === 'strokeStyle') return { type };
  if (value.kind === 'alias')
    return value.unit ? { type: 'dimension' } : { target: value.path, likely };
  return { type: isSimpleType(value.kind) ? value.kind : likely };
}

/** Only a form that leaves no doubt counts, or a name that the value fits. */
function strictClue(
  node: TreeNode,
  names: readonly string[],
  evaluation: Evaluation,
): Clue {
  const target = evaluation.alias(node)?.path;
  if (target !== undefined) return { node, target };
  const guess = guessType(node, [], evaluation);
  const text = stringOf(evaluation.literal(node));
  // A percentage that is an opacity becomes a number later, with all opacities.
  const isSure =
    guess?.basis === 'form' ||
    text === undefined ||
    measureOf(text)?.unit === '%';
  if (isSure) return { node, type: guess?.type };
  const named = guessType(node, names, evaluation);
  if (named?.basis === 'name' || named?.type === 'number')
    return { node, type: named.type };
  // A colour's name may be a weight too, and a slip must not become a text.
  const mayBeValue =
    startsAsColor(text) ||
    !!parseCssColor(text) ||
    /^-?[\d.]+[a-z]+$/i.test(text);
  const isText =
    dependsOnPage(text) ||
    (named?.type === 'string' &&
      (typesNamedIn(names).length > 0 || !mayBeValue));
  return { node, likely: isText ? 'string' : undefined };
}

/** Other tools' names for a token that may hold anything. */
const VAGUE_TYPE = /^(text|other|content|font)$/i;

/** For a token whose type has another tool's name: the type that its value shows, or that fits the names. */
export function foreignTypeOf(
  node: TreeNode,
  typeName: string,
  segments: readonly string[],
  evaluation: Evaluation,
): ReadableType | undefined {
  const literal = evaluation.trial(() => evaluation.literal(node));
  if (!literal) return undefined;
  const isVague = VAGUE_TYPE.test(typeName);
  const names = isVague ? [typeName, ...segments] : [...segments, typeName];
  const guess = evaluation.trial(() =>
    guessType(withShadowKeys(literal), names, evaluation),
  );
  if (guess && guess.basis !== 'none') return guess.type;
  if (!isVague || literal.kind !== 'scalar') return undefined;
  return guess?.type === 'number' ? 'number' : 'string';
}

export function clueIn(
  written: Written,
  names: readonly string[],
  evaluation: Evaluation,
): Clue {
  const { value: node, type } = written;
  try {
    return evaluation.dialect.isStrict
      ? strictClue(node, names, evaluation)
      : { node, ...shownBy(evaluation.read(written)) };
  } catch (fault) {
    if (!(fault instanceof ValueFault)) throw fault;
    return { node, fault, likely: type && tokenTypeOf(type) };
  }
}

/** `0` and `none` fit many types, so a number or a string gives way to any other. */
export function sharedType(
  types: readonly ReadableType[],
): ReadableType | undefined {
  // A gradient that no paint style can follow is text, and so are its other modes then.
  if (types.includes('gradient') && types.includes('string')) return 'string';
  return types.find((one) => one !== 'number' && one !== 'string') ?? types[0];
}
