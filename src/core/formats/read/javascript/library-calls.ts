import type { Place } from '../../../model/findings/finding';
import { spoil, unknown, type CodeValue } from './code-value';
import { changedAt, merged } from './objects';
import { CHANGES_ARGUMENT, CHANGES_RECEIVER } from './skipped-code';

/** Such as `createTheme` and `defineConfig`, which keep the values that they are given. */
const WRAPPER =
  /^(create|extend|define|make)(Mui|Global|Base|Semantic)?(Theme|Config|Tokens|Preset|Vars|Consts|Stitches|Palette|Breakpoints)$|^deepFreeze$/;

export interface UnfollowedCall {
  name: string;
  args: CodeValue[];
  receiver?: CodeValue;
  isForEffect: boolean;
  place: Place;
}

/** The result of a function that is not in the input, or that cannot be followed. */
export function libraryResult(call: UnfollowedCall): CodeValue {
  const { name, args, receiver, place } = call;
  const start = args.findIndex(({ kind }) => kind === 'object');
  if (WRAPPER.test(name) && start >= 0 && !args.some(isCode)) {
    // What comes before the team's own object is a selector or a library's base.
    return { ...merged(args.slice(start), place), hasDefaults: true };
  }

  const reached = receiver ? [receiver, ...args] : args;
  const changed = call.isForEffect ? args.filter((arg) => !isCode(arg)) : [];
  if (args[0] && CHANGES_ARGUMENT.test(name)) changed.push(args[0]);
  const isReduce = name === 'reduce' && args.length > 1;
  if (isReduce) changed.push(...args.slice(1));
  for (const value of changed) spoil(value, changedAt(place));
  // Only the list itself changes, which may be a new one of another's values.
  if (receiver?.kind === 'array' && CHANGES_RECEIVER.test(name)) {
    receiver.items = receiver.items.map(() => changedAt(place));
    receiver.gap = changedAt(place);
  }
  for (const arg of args)
    if (arg.kind === 'function') arg.spoil?.(reached, isReduce);
  return unknown(`it needs the result of ${name}()`, place, reached);
}

function isCode({ kind }: CodeValue): boolean {
  return kind === 'function';
}
