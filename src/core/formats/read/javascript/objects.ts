import { LIMITS } from '../../../model/data/limits';
import type { Place } from '../../../model/findings/finding';
import {
  isUndefined,
  objectOf,
  readAt,
  scalar,
  spoil,
  unknown,
  type CodeValue,
  type ObjectValue,
  type Unknown,
} from './code-value';

const INDEX = /^(0|[1-9]\d*)$/;

export function memberOf(
  owner: CodeValue,
  key: string,
  place: Place,
): CodeValue {
  if (owner.kind === 'unknown') return { ...owner, via: undefined };
  if (owner.kind === 'function' && owner.members)
    return memberOf(owner.members(), key, place);
  if (owner.kind === 'object') {
    const member = owner.members.get(key);
    if (member) return readAt(member.value, place);
    if (owner.gap) return { ...owner.gap };
    return owner.hasDefaults
      ? unknown(`"${key}" is one of a library's defaults`, place)
      : scalar(undefined, place);
  }
  if (owner.kind === 'array') {
    const item = INDEX.test(key) ? owner.items[Number(key)] : undefined;
    if (item) return readAt(item, place);
    if (owner.gap) return { ...owner.gap };
    if (key === 'length') return scalar(owner.items.length, place);
    if (INDEX.test(key)) return scalar(undefined, place);
  }
  return unknown(`"${key}" is no member of an object in these files`, place);
}

export function setMember(
  owner: CodeValue,
  key: string,
  value: CodeValue,
  place: Place,
): void {
  if (owner.kind === 'object') {
    owner.members.set(key, { value, place });
  } else if (owner.kind === 'array' && INDEX.test(key)) {
    if (Number(key) < owner.items.length) owner.items[Number(key)] = value;
    else owner.gap = changedAt(place);
  } else if (owner.kind === 'unknown' || key === 'length') {
    spoil(owner, changedAt(place));
  }
}

export function changedAt(place: Place): Unknown {
  return unknown('the code here may change it', place);
}

/** Anything may replace the members that an object has so far. */
export function overwriteAll(target: ObjectValue, cause: Unknown): void {
  for (const [key, member] of target.members) {
    const value = spoil(copyOf(member.value), cause);
    target.members.set(key, { ...member, value });
  }
  target.gap = cause;
}

/** Shares no object with the original, and each only once within itself. */
function copyOf(
  value: CodeValue,
  copies = new Map<CodeValue, CodeValue>(),
): CodeValue {
  if (value.kind !== 'object') return scalar(null, value.place);
  const known = copies.get(value);
  if (known) return known;
  const copy = objectOf([], value.place);
  copies.set(value, copy);
  for (const [key, member] of value.members)
    copy.members.set(key, { ...member, value: copyOf(member.value, copies) });
  return copy;
}

/** As `...source` does. */
export function spreadInto(target: ObjectValue, source: CodeValue): void {
  if (source.kind === 'unknown') return overwriteAll(target, source);
  if (source.kind !== 'object' && source.kind !== 'array') return;
  if (source.gap) overwriteAll(target, source.gap);
  const { members } =
    source.kind === 'object'
      ? source
      : objectOf(
          source.items.map((item, index) => [String(index), item]),
          source.place,
        );
  if (source.kind === 'object' && source.hasDefaults) target.hasDefaults = true;
  for (const [key, member] of members)
    target.members.set(key, { ...member, isBorrowed: true });
}

/** Later objects add to earlier ones at every depth, as themes are extended. */
export function merged(
  sources: readonly CodeValue[],
  place: Place,
  depth = 0,
): ObjectValue {
  const result = objectOf([], place);
  for (const source of sources) {
    const before = new Map(result.members);
    spreadInto(result, source);
    if (source.kind !== 'object') continue;
    for (const [key, member] of source.members) {
      const old = before.get(key)?.value;
      const { value } = member;
      const adds =
        value.kind === 'object' &&
        (old?.kind === 'object' || old?.kind === 'unknown') &&
        old !== value &&
        depth < LIMITS.nesting;
      if (old && isUndefined(value)) setMember(result, key, old, member.place);
      else
        result.members.set(key, {
          ...member,
          value: adds ? merged([old, value], value.place, depth + 1) : value,
        });
    }
  }
  return result;
}
