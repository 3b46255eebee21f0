import { ApiObject } from '../api/api-object';
import type { Shape } from './guest/protocol';

/** Lists what a plugin may use on an API object, by looking at its class. */
export function shapeOf(object: ApiObject): Shape {
  const members: Shape['members'] = {};
  for (
    let level: object = object;
    level !== ApiObject.prototype;
    level = Object.getPrototypeOf(level)
  ) {
    const descriptors = Object.getOwnPropertyDescriptors(level);
    for (const [name, { value, set }] of Object.entries(descriptors)) {
      if (name === 'constructor' || Object.hasOwn(members, name)) continue;
      if (typeof value === 'function') members[name] = 'method';
      else members[name] = set ? 'writable' : 'readonly';
    }
  }
  const name = object.constructor.name.replace(/^_|(Api|Object)$/g, '');
  return { name: name.charAt(0).toLowerCase() + name.slice(1), members };
}
