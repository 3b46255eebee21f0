import type { ApiObject } from './api-object';
import type { Session } from './session';

export interface Property<Self, Value = unknown> {
  get(self: Self): Value;
  set?(self: Self, value: unknown): void;
}

type Method<Self> = (self: Self, ...args: never[]) => unknown;

/** Members of one of Figma's interfaces, as functions of the object's state. */
export type Members<Self, Api> = {
  [K in keyof Api]?: Api[K] extends (...args: never[]) => unknown
    ? Method<Self>
    : Property<Self, Api[K]>;
};

export type MemberTable<Self> = Record<string, Property<Self> | Method<Self>>;

export type ObjectClass<T> = new (session: Session, id: string) => T;

/**
 * Gives a class its members from a table. Nodes and styles are built this way
 * because `'fills' in node` must be true for just the types that have fills.
 */
export function withMembers<T extends ApiObject, Self>(
  kind: ObjectClass<T>,
  name: string,
  selfOf: (object: T) => Self,
  members: MemberTable<Self>,
): ObjectClass<T> {
  Object.defineProperty(kind, 'name', { value: name });
  for (const [key, member] of Object.entries(members)) {
    Object.defineProperty(kind.prototype, key, describe(member, selfOf));
  }
  return kind;
}

function describe<T, Self>(
  member: Property<Self> | Method<Self>,
  selfOf: (object: T) => Self,
): PropertyDescriptor {
  if (typeof member === 'function') {
    return {
      value(this: T, ...args: never[]) {
        return member(selfOf(this), ...args);
      },
    };
  }
  function get(this: T): unknown {
    return (member as Property<Self>).get(selfOf(this));
  }
  function set(this: T, value: unknown): void {
    (member as Property<Self>).set?.(selfOf(this), value);
  }
  return member.set ? { get, set } : { get };
}
