import jsep from 'jsep';
import { count, LIMITS } from '../../../model/data/limits';
import { parseStudioColor } from './color-operations';
import {
  asQuantity,
  call,
  ExpressionFault,
  quantity,
  remsAsPixels,
  sharedUnit,
  type Operand,
  type Quantity,
} from './functions';

/** What jsep cannot parse: a reference, a CSS colour, or a number with a unit. */
const OPERAND =
  /\{([^{}]+)\}([a-z]+|%)?|(#\w+|\b(?:rgba?|hsla?|(?:ok)?l(?:ch|ab))\([^(){}#]*\))|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]+|%)?/gi;

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['**', (a, b) => a ** b],
]);

/** Whether a text lists values as a CSS shorthand does: `4 8`, but not `4 - 8`. */
export function listsValues(text: string): boolean {
  return /[\w)%]\s+-?[\w(.]/.test(text.replace(OPERAND, '1'));
}

/** Walks the parsed text, which is never run. Throws an `ExpressionFault`. */
export function evaluate(
  text: string,
  remBase: number,
  operandAt: (path: string) => Operand,
): Operand {
  if (text.length > LIMITS.expressionLength)
    throw new ExpressionFault(
      `it is over ${count(LIMITS.expressionLength)} characters long, which is the limit`,
    );
  const operands = new Map<string, Operand | undefined>();
  const named = text.replace(
    OPERAND,
    (_, ...groups: (string | undefined)[]) => {
      const [path, suffix, color, numeral, unit = ''] = groups;
      let operand: Operand | undefined;
      if (path) operand = operandAt(path.trim());
      else if (color) operand = parseStudioColor(color);
      else operand = quantity(Number(numeral), unit.toLowerCase());
      if (suffix)
        operand = quantity(asQuantity(operand).value, suffix.toLowerCase());
      const name = `$${operands.size}$`;
      operands.set(name, operand);
      return name;
    },
  );

  function walk(expression: jsep.Expression): Operand {
    const node = expression as jsep.CoreExpression;
    let result: Operand | undefined;
    if (node.type === 'Identifier') {
      result = operands.get(node.name);
    } else if (node.type === 'UnaryExpression' && /[+-]/.test(node.operator)) {
      const { value, unit } = asQuantity(walk(node.argument));
      result = quantity(node.operator === '-' ? 0 - value : value, unit);
    } else if (node.type === 'BinaryExpression') {
      const sides = [walk(node.left), walk(node.right)];
      const isSum = ['+', '-', '%'].includes(node.operator);
      const [left, right] = isSum ? remsAsPixels(sides, remBase) : sides;
      result = operate(node.operator, asQuantity(left), asQuantity(right));
    } else if (node.type === 'CallExpression') {
      const { name } = node.callee;
      if (typeof name === 'string')
        result = call(name, remsAsPixels(node.arguments.map(walk), remBase));
    }
    if (!result) throw new ExpressionFault('it is no number, colour or sum');
    if (result.kind === 'quantity' && !Number.isFinite(result.value))
      throw new ExpressionFault('it gives no finite number');
    return result;
  }
  // To jsep, ^ is a bitwise operator that binds weakly.
  return walk(parse(named.replace(/\^/g, '**')));
}

function parse(text: string): jsep.Expression {
  try {
    // jsep knows only ASCII spaces.
    return jsep(text.replace(/\s/g, ' '));
  } catch {
    throw new ExpressionFault('a bracket or an operator is out of place');
  }
}

function operate(operator: string, a: Quantity, b: Quantity): Operand {
  const value = OPERATORS.get(operator)?.(a.value, b.value);
  if (value === undefined)
    throw new ExpressionFault(`${operator} is not known`);
  // A bare factor kept as a dimension has come to us as pixels.
  const others = [a, b].filter(({ unit }) => unit !== '' && unit !== 'px');
  const isScaled = operator === '*' || (operator === '/' && others[0] === a);
  const [other] = others;
  if (
    other?.unit === '%' &&
    isScaled &&
    [a, b].some((quantity) => quantity.unit === 'px')
  )
    throw new ExpressionFault('it mixes px and %');
  return quantity(value, sharedUnit(isScaled && other ? others : [a, b]));
}
