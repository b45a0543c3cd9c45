import { ValueError } from './errors';
import { quote, tableOf } from './json';
import { REM, tidy, toQuantity } from './values/measures';

type Quantity = [amount: number, unit: string];

const LONGEST = 500;
const PIECE = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?:[a-z]+|%)?|[a-z]+|\S/gi;
const FUNCTIONS = tableOf<(...amounts: number[]) => number>({
  abs: Math.abs,
  ceil: Math.ceil,
  floor: Math.floor,
  max: Math.max,
  min: Math.min,
  round: Math.round,
  roundTo: (amount, digits = 0) => Math.round(amount * 10 ** digits) / 10 ** digits,
  sqrt: Math.sqrt,
});
const OPERATORS = tableOf<[precedence: number, apply: (left: number, right: number) => number]>({
  '+': [1, (left, right) => left + right],
  '-': [1, (left, right) => left - right],
  '*': [2, (left, right) => left * right],
  '/': [2, (left, right) => left / right],
  '^': [3, (left, right) => left ** right],
});

class NotMaths extends Error {}

/** Works out the maths of Tokens Studio, such as `8px * 2`. Text that is not maths comes back as it is. */
export function evaluate(text: string): string | number {
  // "0 -4px" is a list of two lengths.
  if (text.length > LONGEST || toQuantity(text) || !/.[-+*/^()]/.test(text) || /[\w%)]\s+-[\d.]/.test(text))
    return text;
  const pieces = text.match(PIECE) ?? [];
  let at = 0;

  function combine(operands: Quantity[], apply: (...amounts: number[]) => number): Quantity {
    const units = [...new Set(operands.map(([, unit]) => unit).filter(Boolean))];
    if (units.length < 2) return [apply(...operands.map(([amount]) => amount)), units[0] ?? ''];
    if (units.some((unit) => unit !== 'px' && unit !== 'rem')) {
      // Only a browser can work out min(100%, 40rem).
      throw new NotMaths();
    }
    return [apply(...operands.map(([amount, unit]) => (unit === 'rem' ? amount * REM : amount))), 'px'];
  }

  function take(piece: string): boolean {
    if (pieces[at] !== piece) return false;
    at++;
    return true;
  }

  function operand(): Quantity {
    if (take('-')) return combine([expression(3)], (amount) => -amount);
    const piece = pieces[at] ?? '';
    const number = toQuantity(piece);
    const apply = FUNCTIONS[piece];
    if (number || apply) at++;
    if (number) return number;
    if (!take('(')) throw new NotMaths();
    const operands = [expression(1)];
    while (apply && take(',')) operands.push(expression(1));
    if (!take(')')) throw new NotMaths();
    return apply ? combine(operands, apply) : operands[0];
  }

  function expression(weakest: number): Quantity {
    let left = operand();
    for (let found; (found = OPERATORS[pieces[at]]) && found[0] >= weakest;) {
      const operator = pieces[at++];
      const right = expression(operator === '^' ? found[0] : found[0] + 1);
      if (operator === '*' && left[1] && right[1] === '%') left = [(left[0] * right[0]) / 100, left[1]];
      else left = combine([left, right], found[1]);
    }
    return left;
  }

  try {
    const [amount, unit] = expression(1);
    if (at < pieces.length) return text;
    if (!Number.isFinite(amount)) throw new ValueError(`${quote(text)} gives no number. Does it divide by zero?`);
    return unit ? `${tidy(amount)}${unit}` : tidy(amount);
  } catch (error) {
    if (error instanceof NotMaths) return text;
    throw error;
  }
}
