import { baseName, folderOf } from '../../../model/data/file-paths';
import type { Place } from '../../../model/findings/finding';
import { pathWords } from '../../../model/tokens/token-paths';
import { isTopic } from '../../input/code-names';
import {
  scalar,
  type CodeValue,
  type FunctionValue,
  type ObjectValue,
} from '../javascript/code-value';
import type { Module } from '../javascript/follow-module';

/** What an exported function gives. */
export interface Made {
  /** What the function's name says that it makes. Empty for a default export that has none. */
  name: string;
  value: ObjectValue;
  mode?: string;
}

const VERB = /^(get|create|make|build|generate)(?=[A-Z])/;
/** A hook, or a function that works on tokens. */
const OTHER_VERB =
  /^(use|set|with|parse|is|to|apply|configure|merge|extend)[A-Z]/;

function isFactory(name: string, isDefault: boolean): boolean {
  const noun =
    pathWords(name).findLast((word) => !/^(settings|options)$/.test(word)) ??
    '';
  return !OTHER_VERB.test(name) && (isDefault || isTopic(noun));
}

/** Not Material UI's styles of a component, which such functions often give. */
function mayBeTokens(value: CodeValue): value is ObjectValue {
  if (value.kind !== 'object') return false;
  return [...value.members.keys()].some((key) => !/^Mui[A-Z]/.test(key));
}

/**
 * The objects of a function that needs no arguments and that no code here
 * calls, or of one that takes light or dark and is not called with each.
 */
export function madeBy(
  factory: FunctionValue,
  name: string,
  isDefault: boolean,
): Made[] {
  const { place, firstArguments: given } = factory;
  const signature = isFactory(name, isDefault) && factory.signature?.();
  if (!signature || signature.hasEffects || !given) return [];
  const { required, modes } = signature;
  const noun = name
    .replace(VERB, '')
    .replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  const made = (args: CodeValue[], mode?: string): Made[] => {
    const value = factory.call(args, place);
    return mayBeTokens(value) ? [{ name: noun, value, mode }] : [];
  };
  if (!modes) return required.length + given.size === 0 ? made([]) : [];
  if (
    required.length > 1 ||
    [...modes.values()].every((each) => given.has(each))
  )
    return [];
  return [...modes].flatMap(([mode, argument]) =>
    made([scalar(argument, place)], mode),
  );
}

/** `z-index` for `z-index.ts` and `z-index/index.ts`. */
export function subjectOf(file: string): string {
  const stem = baseName(file).replace(/\.\w+$/, '');
  return stem === 'index' ? baseName(folderOf(file)) : stem;
}

/** An exported function that waits for arguments which no code here gives, and how to get its tokens. */
export function idleFactory({
  exports,
}: Module): { name: string; place: Place; advice: string } | undefined {
  for (const [key, entry] of exports) {
    const value = entry.value();
    if (value.kind !== 'function' || value.firstArguments?.size !== 0) continue;
    const { required = [], givesObject } = value.signature?.() ?? {};
    const name = entry.localName ?? '';
    if (
      !givesObject ||
      required.length === 0 ||
      !isFactory(name, key === 'default')
    )
      continue;
    const advice = `Its function needs ${required.join(' and ')}, which no token file gives it. Call it in a theme.ts, and export the result for each mode, such as lightTheme and darkTheme.`;
    return { name, place: value.place, advice };
  }
  return undefined;
}
