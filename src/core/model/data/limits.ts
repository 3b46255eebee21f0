import type { Place } from './place';

export const MEGABYTE = 1024 * 1024;

/** How much input is read. docs/limits.md explains each. */
export const LIMITS = {
  /** Of one file of plain JSON. */
  fileBytes: 64 * MEGABYTE,
  /** Of one text in another syntax, whose parser takes far more memory. */
  textLength: 5 * MEGABYTE,
  /** Of all the files of an input, zips unpacked. */
  inputBytes: 256 * MEGABYTE,
  zipEntries: 50_000,
  /** Objects, lists and scalars in all JSON and YAML, with YAML's aliases expanded. */
  values: 3_000_000,
  /** Those that the aliases of one YAML file repeat. */
  repeatedValues: 200_000,
  /** Of objects, blocks, lists, brackets and the groups in a name. */
  nesting: 64,
  /** Aliases from a token to its literal. */
  aliasChain: 100,
  /** The parts of a composite, with those of the composites that it refers to. */
  compositeParts: 10_000,
  /** Links in a row that are followed while reading: computed values, `$ref` and `$extends`. */
  referenceDepth: 100,
  /** References followed to work out one value. */
  referenceSteps: 20_000,
  /** Of one value in CSS notation, or one text with its references filled in. */
  valueLength: 20_000,
  /** Of one Tokens Studio expression. */
  expressionLength: 1000,
  /** Expressions and statements that are worked out in all the code of an input. */
  codeSteps: 2_000_000,
  /** Functions in code that call one another, and files that import one another. */
  codeDepth: 32,
  /** Turns of one loop in code. */
  codeTurns: 1000,
  /** Groups with `$extends` or `$ref`. */
  extendingGroups: 2000,
  inheritedTokens: 200_000,
  /** Tokens and groups, counted again for each context that names their source. */
  declarations: 1_000_000,
  /** Of one collection. */
  modes: 200,
  /** The combinations of contexts that one token depends on. */
  combinations: 4096,
  /** The modifiers that one token depends on. */
  modifiers: 64,
} as const;

/** For example "20,000", the same in every locale. */
export function count(limit: number): string {
  return String(limit).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function megabytes(limit: number): string {
  return `${limit / MEGABYTE} MB`;
}

export const TOO_DEEP_TO_COMPUTE = `This value is computed through more than ${LIMITS.referenceDepth} references in a row, which is the limit. Replace one with a value.`;
export const TOO_LONG_A_VALUE = `With its references filled in, this value has more than ${count(LIMITS.valueLength)} characters, which is the limit. Shorten it.`;

/** Abandons a file, or the whole reading. */
export class LimitFault extends Error {
  constructor(
    message: string,
    readonly position?: Place,
    readonly path?: string,
  ) {
    super(message);
  }
}

/** Does some work, and places at a token any limit that it hits with no place of its own. */
export function atToken<T>(
  position: Place | undefined,
  path: string | undefined,
  work: () => T,
): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LimitFault) || error.position) throw error;
    throw new LimitFault(error.message, position, path);
  }
}

export function nestedTooDeeply(position?: Place): LimitFault {
  const message = `This is nested more than ${LIMITS.nesting} levels deep, which is the limit. Flatten it.`;
  return new LimitFault(message, position);
}
