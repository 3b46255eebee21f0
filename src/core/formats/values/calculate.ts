import jsep from 'jsep';
import { withoutNoise } from '../../model/data/decimals';
import type { ColorValue } from '../../model/tokens/token-value';
import { parseLooseColor } from './css-color';
import { callIn, replaceCalls } from './css-syntax';
import { callMath, isMathFunction, ROUNDINGS } from './math-functions';
import {
  ExpressionFault,
  inOneUnit,
  product,
  quantity,
  quotient,
  type Quantity,
  type UnitRules,
} from './quantity';

export type Operand = Quantity | ColorValue;

/** A format's own functions. Undefined for a name that is none of them. */
export type Functions = (
  name: string,
  operands: readonly Operand[],
) => Operand | undefined;

export interface Calculation extends UnitRules {
  /** The operand that `{path}` stands for. */
  operandAt?: (path: string) => Operand;
  functions?: Functions;
}

/** What jsep cannot parse: a reference, a CSS colour, or a number with a unit. */
const OPERAND =
  /\{([^{}]+)\}([a-z]+|%)?|(#\w+|\b(?:rgba?|hsla?|(?:ok)?l(?:ch|ab))\([^(){}#]*\))|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]+|%)?/gi;

const RATIO = /^[\d.]+\s*\/\s*[\d.]+$/;

const SUMS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['%', (a, b) => a % b],
]);

export function asQuantity(operand: Operand | undefined): Quantity {
  if (operand?.kind === 'quantity') return operand;
  throw new ExpressionFault('a number is expected');
}

/** Whether a text lists values as a CSS shorthand does: `4 8`, but not `4 - 8`. */
export function listsValues(text: string): boolean {
  return /[\w)%]\s+-?[\w(.]/.test(text.replace(OPERAND, '1'));
}

/** The units of a text's numbers, each once. */
export function unitsIn(text: string): string[] {
  const units = Array.from(text.matchAll(OPERAND), (match) => match[5] ?? '');
  return [...new Set(units.filter(Boolean).map((unit) => unit.toLowerCase()))];
}

/** Walks the parsed text, which is never run. Throws an `ExpressionFault`. */
export function calculate(text: string, rules: Calculation): Operand {
  const operands = new Map<string, Operand | undefined>();
  const named = text.replace(
    OPERAND,
    (_, ...groups: (string | undefined)[]) => {
      const [path, suffix, color, numeral, unit = ''] = groups;
      let operand: Operand | undefined;
      if (path) operand = rules.operandAt?.(path.trim());
      else if (color) operand = parseLooseColor(color);
      else operand = quantity(Number(numeral), unit.toLowerCase());
      if (suffix)
        operand = quantity(asQuantity(operand).value, suffix.toLowerCase());
      const name = `$${operands.size}$`;
      operands.set(name, operand);
      return name;
    },
  );

  function walk(expression: jsep.Expression): Operand {
    const result = operandOf(expression as jsep.CoreExpression);
    if (!result) throw new ExpressionFault('it is no number, colour or sum');
    if (result.kind === 'quantity' && !Number.isFinite(result.value))
      throw new ExpressionFault('it gives no finite number');
    return result;
  }

  function operandOf(node: jsep.CoreExpression): Operand | undefined {
    switch (node.type) {
      case 'Identifier':
        return operands.get(node.name);
      case 'UnaryExpression': {
        const given = asQuantity(walk(node.argument));
        if (node.operator === '-') return { ...given, value: 0 - given.value };
        return node.operator === '+' ? given : undefined;
      }
      case 'BinaryExpression':
        return binary(node);
      case 'CallExpression':
        return call(node);
      default:
        return undefined;
    }
  }

  function binary(node: jsep.BinaryExpression): Operand {
    const { operator, left } = node;
    // jsep binds a sign more tightly than a power, but -4^2 is -16.
    if (operator === '**' && left.type === 'UnaryExpression') {
      const power = { ...node, left: (left as jsep.UnaryExpression).argument };
      return walk({ ...left, argument: power });
    }
    const [a, b] = [asQuantity(walk(left)), asQuantity(walk(node.right))];
    const sum = SUMS.get(operator);
    if (sum) return inOneUnit([a, b], rules, sum);
    if (operator === '*') return product(a, b, rules);
    if (operator === '/') return quotient(a, b, rules);
    if (operator === '**') return callMath('pow', [a, b], rules);
    throw new ExpressionFault(`${operator} is not known`);
  }

  function call(node: jsep.CallExpression): Operand {
    const written = nameOf(node.callee);
    const name = written.toLowerCase();
    const strategy = nameOf(node.arguments[0]).replace('_', '-');
    const rounding = name === 'round' ? ROUNDINGS.get(strategy) : undefined;
    const given = node.arguments.slice(rounding ? 1 : 0).map(walk);
    const result = isMathFunction(name)
      ? callMath(name, given.map(asQuantity), rules, rounding)
      : rules.functions?.(name, given);
    if (result) return result;
    throw new ExpressionFault(`${written}() is not known`);
  }

  const result = walk(parse(named));
  return result.kind === 'quantity'
    ? { ...result, value: withoutNoise(result.value) + 0 }
    : result;
}

function nameOf(node: jsep.Expression | undefined): string {
  return typeof node?.name === 'string' ? node.name : '';
}

function parse(text: string): jsep.Expression {
  const spelled = text
    // jsep knows only ASCII spaces.
    .replace(/\s/g, ' ')
    // To jsep, ^ is a bitwise operator that binds weakly.
    .replace(/\^/g, '**')
    .replace(/to-zero/g, 'to_zero')
    .replace(/[+-][ +-]*/g, (signs) =>
      signs.split('-').length % 2 === 0 ? '-' : '+',
    )
    // jsep keeps no trace of brackets, which (-4)^2 needs.
    .replace(/\((?<![\w$] *\()/g, 'calc(');
  try {
    return jsep(spelled);
  } catch {
    throw new ExpressionFault('a bracket or an operator is out of place');
  }
}

/** The result of CSS arithmetic as text, unless it depends on the page. */
function resultOf(text: string, remBase: number): string | undefined {
  try {
    const rules = { remBase, isLenient: false };
    const { value, unit } = asQuantity(calculate(text, rules));
    return `${value}${unit}`;
  } catch (error) {
    if (error instanceof ExpressionFault) return undefined;
    throw error;
  }
}

/** The text with each `calc()`, `round()` and the like that has one result replaced by it. */
export function withResults(
  text: string,
  remBase: number,
  isCss = false,
): string {
  if (isCss && RATIO.test(text)) return resultOf(text, remBase) ?? text;
  const names = text.includes('(')
    ? text.toLowerCase().match(/(?<![\w-])[\w-]+(?=\()/g)
    : null;
  if (!names?.some(isMathFunction)) return text;
  return replaceCalls(text, (call) =>
    isMathFunction(callIn(call)?.name ?? '')
      ? resultOf(call, remBase)
      : undefined,
  );
}

/** Whether a call such as `calc()` has a result once the page gives its units and variables a size. */
export function isSoundMath(call: string): boolean {
  let standIn = 1000;
  const plain = replaceCalls(call, (inner) => {
    const name = callIn(inner)?.name;
    return name && !isMathFunction(name) ? '1' : undefined;
  })
    .replace(/\b(pi|e|infinity|none)\b/gi, '1')
    // Falling numbers keep a difference above zero.
    .replace(OPERAND, () => String((standIn *= 0.9)));
  return resultOf(plain, 1) !== undefined;
}
