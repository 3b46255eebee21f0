import { withoutNoise } from '../../../model/data/decimals';

interface Quantity {
  value: number;
  unit: string;
}

const SYMBOL = /(?:\d*\.)?\d+(?:e[+-]?\d+)?(?:[a-z]+|%)?|calc\(|\S/g;
const QUANTITY = /^((?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z]*|%)$/;

const INVALID: Quantity = { value: NaN, unit: '' };

/** In the unit that it can be added in. */
function converted({ value, unit }: Quantity, remBase: number): Quantity {
  if (unit === 'rem') return { value: value * remBase, unit: 'px' };
  return unit === 's' ? { value: value * 1000, unit: 'ms' } : { value, unit };
}

function operate(
  operator: string,
  left: Quantity,
  right: Quantity,
  remBase: number,
): Quantity {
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
      : [converted(left, remBase), converted(right, remBase)];
  if (a.unit !== b.unit) return INVALID;
  if (operator === '/') return { value: a.value / b.value, unit: '' };
  const sign = operator === '+' ? 1 : -1;
  return { value: a.value + sign * b.value, unit: a.unit };
}

/** The result of CSS arithmetic, unless it depends on the page. */
export function calculate(
  expression: string,
  remBase: number,
): string | undefined {
  const symbols = [...(expression.toLowerCase().match(SYMBOL) ?? [])].reverse();

  function chain(operators: string[], operand: () => Quantity): Quantity {
    let result = operand();
    while (operators.includes(symbols.at(-1) ?? '')) {
      result = operate(symbols.pop() ?? '', result, operand(), remBase);
    }
    return result;
  }
  const sum = (): Quantity => chain(['+', '-'], () => chain(['*', '/'], term));

  function term(): Quantity {
    let sign = 1;
    while (symbols.at(-1) === '+' || symbols.at(-1) === '-') {
      if (symbols.pop() === '-') sign = -sign;
    }
    const { value, unit } = unsigned();
    return { value: sign * value, unit };
  }

  function unsigned(): Quantity {
    const symbol = symbols.pop() ?? '';
    if (symbol.endsWith('(')) {
      const inner = sum();
      return symbols.pop() === ')' ? inner : INVALID;
    }
    const [, numeral, unit = ''] = QUANTITY.exec(symbol) ?? [];
    return { value: Number(numeral), unit };
  }

  const { value, unit } = sum();
  if (symbols.length > 0 || !Number.isFinite(value)) return undefined;
  return `${withoutNoise(value)}${unit}`;
}
