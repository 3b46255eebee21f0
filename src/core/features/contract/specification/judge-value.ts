import type { Declaration } from '../../../formats/assemble/declaration';
import {
  childOf,
  keySourceOf,
  stringOf,
  type ArrayNode,
  type ObjectNode,
  type TreeNode,
} from '../../../formats/parse/tree';
import { excerptOf } from '../../../formats/values/value-context';
import type { Breach } from './breach';
import { isReference, malformedReference } from './reference-forms';
import type { Resolution } from './resolution';
import { isSpecifiedType, SHAPES, type Shape } from './value-shapes';

/** A part of a value, and what a requirement calls it. */
interface Part {
  node: TreeNode;
  shape: Shape;
  name: string;
}

const requirementOf = ({ name, shape }: Part): string =>
  `${name} must be ${shape.wanted}.`;

function misfit(part: Part): Breach[] {
  const { node } = part;
  if (/^\{|\}$/.test(stringOf(node) ?? '') && !isReference(node))
    return [malformedReference(node)];
  const fact = `${excerptOf(node)} is not allowed here.`;
  const requirement = requirementOf(part);
  return [
    { code: 'UNREADABLE_VALUE', place: node.position, fact, requirement },
  ];
}

function judgeList(list: ArrayNode, part: Part, scope: Resolution): Breach[] {
  const { items } = part.shape;
  if (!items) return misfit(part);
  const isUniform = 'wanted' in items;
  const shapes = isUniform ? list.items.map(() => items) : items;
  if (list.items.length === 0 || shapes.length !== list.items.length)
    return misfit(part);
  const whole = part.name.replace(/^[A-Z]/, (first) => first.toLowerCase());
  return list.items.flatMap((node, index) => {
    const name = `${isUniform ? 'Each item' : `Item ${index + 1}`} of ${whole}`;
    return judgePart({ node, name, shape: shapes[index] ?? part.shape }, scope);
  });
}

function judgeObject(
  node: ObjectNode,
  part: Part,
  scope: Resolution,
): Breach[] {
  const { members, optional = [], type } = part.shape;
  const shapes = members?.((key) => {
    const member = node.members.get(key);
    return stringOf(member && scope.literal(member));
  });
  const keys = Object.keys(shapes ?? {});
  if (!shapes || !keys.some((key) => node.members.has(key)))
    return misfit(part);

  const breaches = keys
    .filter((key) => !node.members.has(key) && !optional.includes(key))
    .map((key): Breach => ({
      code: 'MISSING_PART',
      place: node.position,
      fact: 'A part is missing.',
      requirement: `A ${type} value must have "${key}".`,
    }));
  for (const [key, member] of node.members) {
    const shape = keys.includes(key) ? shapes[key] : undefined;
    const name = `The "${key}" of a ${type} value`;
    if (shape)
      breaches.push(...judgePart({ node: member, shape, name }, scope));
    else
      breaches.push({
        code: 'UNKNOWN_KEY',
        place: keySourceOf(member),
        fact: 'This part is unknown.',
        requirement: `A ${type} value must not have "${key}".`,
      });
  }
  return breaches;
}

function judgeReference(part: Part, scope: Resolution): Breach[] {
  const { node, shape } = part;
  const pointer = childOf(node, '$ref');
  if (!pointer && !shape.type) return misfit(part);
  if (node.kind === 'object' && node.members.size > 1)
    return [malformedReference(node)];
  const target = scope.target(node);
  if (!target) return [];
  if ('code' in target) return [target];

  const mismatch = (found: string): Breach[] => [
    {
      code: 'REFERENCE_TYPE',
      place: (pointer ?? node).position,
      fact: `${excerptOf(pointer ?? node)} leads to ${found}.`,
      requirement: shape.type
        ? `${part.name} must refer to a ${shape.type}.`
        : requirementOf(part),
    },
  ];
  if (target.token) {
    const type = scope.typeOf(target.token) ?? undefined;
    // What is wrong with that token is told there.
    if (type === shape.type || !isSpecifiedType(type)) return [];
    if (target.isAlias && shape.type) return mismatch(`a ${type} token`);
  }
  const literal = scope.literal(target.node);
  if (!literal) return [];
  const faults = scope.following(node, () =>
    judgePart({ ...part, node: literal }, scope),
  );
  const fits = faults?.every(({ code }) => code === 'BROKEN_REFERENCE') ?? true;
  return fits ? [] : mismatch(excerptOf(literal));
}

function judgePart(part: Part, scope: Resolution): Breach[] {
  const { node, shape } = part;
  if (isReference(node)) return judgeReference(part, scope);
  if (node.kind === 'array') return judgeList(node, part, scope);
  if (node.kind === 'object') return judgeObject(node, part, scope);
  return shape.scalar?.(node.value) ? [] : misfit(part);
}

function referencesIn(node: TreeNode): TreeNode[] {
  if (isReference(node)) return [node];
  if (node.kind === 'scalar') return [];
  const parts = node.kind === 'array' ? node.items : [...node.members.values()];
  return parts.flatMap(referencesIn);
}

/** Those of a value's references that lead back to themselves. */
function circularIn(value: TreeNode, scope: Resolution): TreeNode[] {
  const done = new Set<TreeNode>();
  function follow(reference: TreeNode): void {
    if (done.has(reference)) return;
    const target = scope.target(reference);
    if (!target || 'code' in target) return;
    scope.following(reference, () => referencesIn(target.node).forEach(follow));
    done.add(reference);
  }
  const own = referencesIn(value);
  own.forEach(follow);
  return own.filter((reference) => scope.circular.has(reference));
}

/** What is wrong with a token's type and value. */
export function judgeValue(token: Declaration, scope: Resolution): Breach[] {
  const node = token.written?.value ?? token.node;
  const circular = circularIn(node, scope);
  if (circular.length > 0) {
    return circular.map((reference) => ({
      code: 'ALIAS_CYCLE',
      place: reference.position,
      fact: `${excerptOf(reference)} leads back to ${token.path}.`,
      requirement: 'References must not be circular.',
    }));
  }

  const type = scope.typeOf(token);
  if (type === null) {
    const fact = `${token.path} has no type.`;
    const requirement =
      'A token must have a "$type", or get one from a group or from the token that it refers to.';
    const place = keySourceOf(token.node);
    return [{ code: 'MISSING_TYPE', place, fact, requirement }];
  }
  if (isSpecifiedType(type)) {
    const name = `A ${type} value`;
    return judgePart({ node, shape: SHAPES[type], name }, scope);
  }
  const target = isReference(node) ? scope.target(node) : undefined;
  return target && 'code' in target ? [target] : [];
}
