import type { Place } from '../../../model/findings/finding';
import type { Signature } from './signature';

interface Made {
  place: Place;
  /** The constant or member that the value was read from, unchanged. */
  via?: CodeValue;
}

export interface Scalar extends Made {
  kind: 'scalar';
  value: string | number | boolean | null | undefined;
}

/** What only running the code would tell. */
export interface Unknown extends Made {
  kind: 'unknown';
  /** Completes "This value cannot be worked out: ". */
  reason: string;
  /** Objects that it may be, or be a part of. A change to it may reach them. */
  mayBe?: CodeValue[];
}

export interface Member {
  value: CodeValue;
  /** Of the key. */
  place: Place;
  /** The value is written elsewhere, under another name. */
  isBorrowed?: boolean;
}

export interface ObjectValue extends Made {
  kind: 'object';
  members: Map<string, Member>;
  /** Why it may have more members. */
  gap?: Unknown;
  /** A library adds its defaults to it, which are not the team's tokens. */
  hasDefaults?: boolean;
}

export interface ArrayValue extends Made {
  kind: 'array';
  items: CodeValue[];
  /** Why it may have more items after these. */
  gap?: Unknown;
}

export interface FunctionValue extends Made {
  kind: 'function';
  call(args: CodeValue[], place: Place, receiver?: CodeValue): CodeValue;
  /** For a function of the input's own. */
  signature?(): Signature;
  /** What its calls so far began with. Undefined stands for all but a scalar. */
  firstArguments?: Set<Scalar['value']>;
  /** Its own properties. */
  members?(): ObjectValue;
  /** Gives up on all that a call may change, where the call cannot be followed. */
  spoil?(args: CodeValue[], isReducer?: boolean): void;
}

/** A value in code, as far as it can be told without running the code. */
export type CodeValue =
  Scalar | Unknown | ObjectValue | ArrayValue | FunctionValue;

export function scalar(value: Scalar['value'], place: Place): Scalar {
  return { kind: 'scalar', value, place };
}

export function unknown(
  reason: string,
  place: Place,
  mayBe?: CodeValue[],
): Unknown {
  return { kind: 'unknown', reason, place, mayBe };
}

export function arrayOf(items: CodeValue[], place: Place): ArrayValue {
  return { kind: 'array', items, place };
}

export function objectOf(
  entries: Iterable<readonly [string, CodeValue]>,
  place: Place,
): ObjectValue {
  const members = new Map<string, Member>();
  for (const [key, value] of entries)
    members.set(key, { value, place: value.place });
  return { kind: 'object', members, place };
}

export function isUnknown(value: CodeValue): value is Unknown {
  return value.kind === 'unknown';
}

export function isUndefined(value: CodeValue): boolean {
  return value.kind === 'scalar' && value.value === undefined;
}

/** Undefined if it cannot be told. */
export function truthOf(value: CodeValue): boolean | undefined {
  if (value.kind === 'unknown') return undefined;
  return value.kind !== 'scalar' || Boolean(value.value);
}

export function textOf(value: CodeValue | undefined): string | undefined {
  const isText = value?.kind === 'scalar' && typeof value.value === 'string';
  return isText ? String(value.value) : undefined;
}

/** A use of a value, which remembers where it came from. An object is itself wherever it is used. */
export function readAt(value: CodeValue, place: Place): CodeValue {
  if (value.kind === 'scalar') return { ...value, place, via: value };
  return value.kind === 'unknown' ? { ...value, via: value } : value;
}

export function valueAt(
  value: CodeValue | undefined,
  ...keys: string[]
): CodeValue | undefined {
  return keys.reduce(
    (outer, key) =>
      outer?.kind === 'object' ? outer.members.get(key)?.value : undefined,
    value,
  );
}

/** Marks all that an object holds as unknown. Its keys stay, so that no token looks removed. */
export function spoil(
  value: CodeValue,
  cause: Unknown,
  seen = new Set<CodeValue>(),
): CodeValue {
  if (value.kind === 'scalar') return { ...cause };
  if (seen.has(value)) return value;
  seen.add(value);
  if (value.kind === 'unknown') {
    for (const each of value.mayBe ?? []) spoil(each, cause, seen);
  } else if (value.kind === 'array') {
    value.items = value.items.map((item) => spoil(item, cause, seen));
    value.gap = cause;
  } else if (value.kind === 'object') {
    for (const [key, member] of value.members) {
      const spoiled = spoil(member.value, cause, seen);
      value.members.set(key, { ...member, value: spoiled });
    }
    value.gap = cause;
  }
  return value;
}
