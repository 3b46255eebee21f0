import type { Place } from '../../../model/findings/finding';
import {
  arrayOf,
  isUnknown,
  objectOf,
  readAt,
  scalar,
  truthOf,
  unknown,
  type CodeValue,
} from './code-value';
import { spreadInto } from './objects';
import { computed, joined } from './operators';

/** Undefined if it cannot be followed with these arguments. */
type BuiltIn = (args: CodeValue[], place: Place) => CodeValue | undefined;

/** In JavaScript's order, which has whole numbers first. */
function listing(
  item: (key: CodeValue, value: CodeValue, place: Place) => CodeValue,
): BuiltIn {
  return ([owner], place) => {
    if (owner?.kind !== 'object' || owner.gap || owner.hasDefaults)
      return undefined;
    const items = Object.entries(Object.fromEntries(owner.members)).map(
      ([key, { value }]) =>
        item(scalar(key, place), readAt(value, place), place),
    );
    return arrayOf(items, place);
  };
}

const fromEntries: BuiltIn = ([list], place) => {
  if (list?.kind !== 'array' || list.gap) return undefined;
  const entries: [string, CodeValue][] = [];
  for (const pair of list.items) {
    const [key, value] = pair.kind === 'array' ? pair.items : [];
    if (key?.kind !== 'scalar' || !value) return undefined;
    entries.push([String(key.value), value]);
  }
  return objectOf(entries, place);
};

const assign: BuiltIn = ([target, ...sources]) => {
  if (target?.kind !== 'object') return undefined;
  for (const source of sources) spreadInto(target, source);
  return target;
};

const MATH = [
  'round',
  'floor',
  'ceil',
  'abs',
  'min',
  'max',
  'pow',
  'sqrt',
] as const;

/** Those of JavaScript's own functions that depend on nothing but their arguments. */
export const BUILT_INS = new Map<string, BuiltIn>([
  ['Object.freeze', ([value]) => value],
  ['Object.seal', ([value]) => value],
  ['Object.assign', assign],
  ['Object.keys', listing((key) => key)],
  ['Object.values', listing((_, value) => value)],
  ['Object.entries', listing((key, value, at) => arrayOf([key, value], at))],
  ['Object.fromEntries', fromEntries],
  ['String', (args, place) => joined(args.slice(0, 1), place)],
  ['Number', (args, place) => computed(args, place, (value) => Number(value))],
  [
    'parseFloat',
    (args, place) => computed(args, place, (text) => parseFloat(String(text))),
  ],
  [
    'parseInt',
    (args, place) =>
      computed(args, place, (text, radix) =>
        parseInt(String(text), Number(radix ?? 0)),
      ),
  ],
  ...MATH.map((name): [string, BuiltIn] => [
    `Math.${name}`,
    (args, place) =>
      computed(args, place, (...values) => {
        const compute: (...numbers: number[]) => number = Math[name];
        return compute(...values.map(Number));
      }),
  ]),
]);

/** One that is passed on as a value, as in `const n = parseFloat`. */
export function builtInFunction(
  name: string,
  place: Place,
): CodeValue | undefined {
  const builtIn = BUILT_INS.get(name);
  if (!builtIn) return undefined;
  const reason = `it needs the result of ${name}()`;
  return {
    kind: 'function',
    place,
    call: (args, at) => builtIn(args, at) ?? unknown(reason, at),
  };
}

/** The same for methods of lists, texts and numbers. */
export function methodResult(
  receiver: CodeValue,
  name: string,
  args: CodeValue[],
  place: Place,
): CodeValue | undefined {
  const [first] = args;
  if (receiver.kind === 'scalar') {
    const result = computed([receiver, ...args], place, (value, a, b) => {
      if (name === 'toString' && a === undefined) return String(value);
      if (typeof value === 'number' && name === 'toString' && a === 16)
        return value.toString(a);
      if (typeof value === 'number' && name === 'toFixed') {
        const digits = Number(a ?? 0);
        return digits >= 0 && digits <= 100 ? value.toFixed(digits) : undefined;
      }
      if (typeof value !== 'string') return undefined;
      if (name === 'slice')
        return value.slice(Number(a ?? 0), Number(b ?? value.length));
      if (name === 'substring')
        return value.substring(Number(a ?? 0), Number(b ?? value.length));
      if (name === 'padStart' && Number(a) <= 100)
        return value.padStart(Number(a), String(b ?? ' '));
      if (typeof a === 'string') {
        const asks =
          name === 'includes' || name === 'startsWith' || name === 'endsWith';
        if (asks && b === undefined) return value[name](a);
        // A "$" in the new text may stand for parts of the old.
        if (name === 'replace' && typeof b === 'string' && !b.includes('$'))
          return value.replace(a, b);
      }
      const isPlain =
        name === 'trim' || name === 'toLowerCase' || name === 'toUpperCase';
      return isPlain ? value[name]() : undefined;
    });
    return isUnknown(result) ? undefined : result;
  }
  if (receiver.kind !== 'array' || receiver.gap) return undefined;
  if (name === 'join' && (!first || first.kind === 'scalar'))
    return joined(receiver.items, place, String(first?.value ?? ','));
  if (first?.kind !== 'function') return undefined;
  const given = receiver.items.map((item, index) => [
    readAt(item, place),
    scalar(index, place),
    receiver,
  ]);
  if (name === 'reduce' && args[1])
    return given.reduce(
      (total, each) => first.call([total, ...each], place),
      args[1],
    );
  if (name === 'filter') {
    const kept = given.map((each) => truthOf(first.call(each, place)));
    if (kept.includes(undefined)) return undefined;
    return arrayOf(
      receiver.items.filter((_, index) => kept[index]),
      place,
    );
  }
  if (name !== 'map' && name !== 'forEach') return undefined;
  const items = given.map((each) => first.call(each, place));
  return arrayOf(items, place);
}
