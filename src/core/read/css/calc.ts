interface Quantity {
  value: number;
  unit: string;
}

const SYMBOL = /(?:\d*\.)?\d+(?:e[+-]?\d+)?(?:[a-z]+|%)?|calc\(|\S/g;
const QUANTITY = /^((?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z]*|%)$/;

/** Units that can be added to another. A rem is the browser's default. */
const CONVERSIONS = new Map<string, Quantity>([
  ['rem', { value: 16, unit: 'px' }],
  ['s', { value: 1000, unit: 'ms' }],
]);

const INVALID: Quantity = { value: NaN, unit: '' };

function converted(quantity: Quantity): Quantity {
  const to = CONVERSIONS.get(quantity.unit);
  return to ? { value: quantity.value * to.value, unit: to.unit } : quantity;
}

function operate(operator: string, left: Quantity, right: Quantity): Quantity {
  if (operator === '*') {
    if (left.unit && right.unit) return INVALID;
    return { value: left.value * right.value, unit: left.unit || right.unit };
  }
  if (operator === '/' && !right.unit) {
    return { value: left.value / right.value, unit: left.unit };
  }
  const [a, b] =
    left.unit === right.unit
      ? [left, right]
      : [converted(left), converted(right)];
  if (a.unit !== b.unit) return INVALID;
  if (operator === '/') return { value: a.value / b.value, unit: '' };
  const sign = operator === '+' ? 1 : -1;
  return { value: a.value + sign * b.value, unit: a.unit };
}

/** The result of CSS arithmetic, unless it depends on the page. */
export function calculate(expression: string): string | undefined {
  const symbols = [...(expression.toLowerCase().match(SYMBOL) ?? [])].reverse();

  function chain(operators: string[], operand: () => Quantity): Quantity {
    let result = operand();
    while (operators.includes(symbols.at(-1) ?? '')) {
      result = operate(symbols.pop() ?? '', result, operand());
    }
    return result;
  }
  const sum = (): Quantity => chain(['+', '-'], () => chain(['*', '/'], term));

  function term(): Quantity {
    const symbol = symbols.pop() ?? '';
    if (symbol === '+') return term();
    if (symbol === '-') return operate('*', { value: -1, unit: '' }, term());
    if (symbol.endsWith('(')) {
      const inner = sum();
      return symbols.pop() === ')' ? inner : INVALID;
    }
    const [, numeral, unit = ''] = QUANTITY.exec(symbol) ?? [];
    return { value: Number(numeral), unit };
  }

  const { value, unit } = sum();
  if (symbols.length > 0 || !Number.isFinite(value)) return undefined;
  return `${Number(value.toPrecision(12))}${unit}`;
}
