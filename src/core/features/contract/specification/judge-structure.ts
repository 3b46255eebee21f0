import type {
  GroupDeclaration,
  Inheritable,
} from '../../../formats/assemble/declaration';
import type { Report } from '../../../formats/parse/report';
import {
  keySourceOf,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../../formats/parse/tree';
import type { DtcgDocument } from '../../../formats/read/dtcg/read-document';
import { referenceOnly } from '../../../formats/read/dtcg/read-token';
import { excerptOf } from '../../../formats/values/value-context';
import type { FindingCode } from '../../../model/findings/finding';
import { reportBreach } from './breach';
import { exactCurlyPath, exactPointerKeys } from './reference-forms';
import { isSpecifiedType, SHAPES } from './value-shapes';

const isText = (node: TreeNode): boolean => stringOf(node) !== undefined;

/** What tokens and groups alike may have, besides a type. */
const PROPERTIES = new Map<string, [string, (node: TreeNode) => boolean]>([
  ['$description', ['a string', isText]],
  ['$extensions', ['an object', (node) => node.kind === 'object']],
  [
    '$deprecated',
    [
      'true, false or a string',
      (node) =>
        isText(node) ||
        (node.kind === 'scalar' && typeof node.value === 'boolean'),
    ],
  ],
]);

const isProperty = (key: string): boolean =>
  key === '$type' || PROPERTIES.has(key);

const isChild = ({ kind, position: { key } }: TreeNode): boolean =>
  kind === 'object' && (key === '$root' || !key.startsWith('$'));

/** With children, a `$ref` stands for `$extends`. */
function isToken({ members }: ObjectNode): boolean {
  if (members.has('$value')) return true;
  return members.has('$ref') && ![...members.values()].some(isChild);
}

/** Judges the names and properties under a root group, and lists its tokens and groups. */
export function judgeStructure(root: ObjectNode, report: Report): DtcgDocument {
  const { file } = root.position;
  const document: DtcgDocument = { file, tokens: [], groups: [] };

  function refuse(
    code: FindingCode,
    node: TreeNode,
    path: string,
    fact: string,
    requirement: string,
  ): void {
    const place = keySourceOf(node);
    const { key } = node.position;
    const cause = code === 'UNKNOWN_KEY' ? `${fact} ${requirement}` : undefined;
    const breach = { code, place, fact, requirement, cause };
    if (code === 'UNKNOWN_TYPE')
      breach.cause = `"${key}" is ${excerptOf(node)}.`;
    reportBreach(report, breach, path);
  }

  function judgeProperties(node: ObjectNode, path: string): Inheritable {
    for (const [key, [wanted, fits]] of PROPERTIES) {
      const member = node.members.get(key);
      if (!member || fits(member)) continue;
      const fact = `${excerptOf(member)} is not allowed here.`;
      refuse(
        'INVALID_PROPERTY',
        member,
        path,
        fact,
        `"${key}" must be ${wanted}.`,
      );
    }
    const type = node.members.get('$type');
    if (!type) return {};
    if (!isSpecifiedType(stringOf(type))) {
      const fact = `${excerptOf(type)} is not a type of the specification.`;
      const types = Object.keys(SHAPES).join(', ');
      refuse(
        'UNKNOWN_TYPE',
        type,
        path,
        fact,
        `"$type" must be one of ${types}.`,
      );
    }
    return { type };
  }

  function judgeToken(
    node: ObjectNode,
    segments: readonly string[],
    enclosing: Inheritable | undefined,
  ): void {
    const path = segments.join('.');
    const given = node.members.get('$value');
    for (const [key, member] of node.members) {
      if (isProperty(key) || key === (given ? '$value' : '$ref')) continue;
      if (isChild(member)) {
        const fact = `The token "${path}" holds "${key}".`;
        const requirement =
          'A token must not hold tokens or groups: move its own value to "$root".';
        refuse('TOKEN_INSIDE_TOKEN', member, path, fact, requirement);
      } else if (key === '$ref') {
        const requirement = 'A token must have "$value" or "$ref", not both.';
        refuse(
          'INVALID_PROPERTY',
          member,
          path,
          'This is a second value.',
          requirement,
        );
      } else {
        const fact = `"${key}" is not a property of a token.`;
        refuse(
          'UNKNOWN_KEY',
          member,
          path,
          fact,
          'Other data must be under "$extensions".',
        );
      }
    }
    document.tokens.push({
      path,
      segments,
      node,
      enclosing,
      ...judgeProperties(node, path),
      written: { value: given ?? referenceOnly(node) },
      details: {},
    });
  }

  function baseOf(group: ObjectNode, path: string): GroupDeclaration['base'] {
    const node = group.members.get('$extends') ?? group.members.get('$ref');
    if (!node) return undefined;
    const curly = node.position.key === '$extends' && exactCurlyPath(node);
    const base = curly || exactPointerKeys(node)?.join('.');
    if (base) return { path: base, node };
    const requirement =
      'A group extends another of the document, as "{button.base}" or "#/button/base".';
    refuse(
      'INVALID_EXTENDS',
      node,
      path,
      `${excerptOf(node)} names no group.`,
      requirement,
    );
    return undefined;
  }

  function judgeName(node: ObjectNode, path: string): void {
    const { key } = node.position;
    if (key === '$root' ? isToken(node) : /^[^${}.][^{}.]*$/.test(key)) return;
    const requirement =
      'A name must not be empty, start with "$" or hold "{", "}" or "."; only a token may be called "$root".';
    refuse(
      'INVALID_TOKEN_NAME',
      node,
      path,
      `"${key}" cannot be a name.`,
      requirement,
    );
  }

  /** `outer` is absent within a group that extends another, whose type may count. */
  function judgeGroup(
    node: ObjectNode,
    segments: readonly string[],
    outer: Inheritable | undefined,
  ): void {
    const path = segments.join('.');
    const own = judgeProperties(node, path);
    const base = baseOf(node, path);
    document.groups.push({ path, segments, ...own, base });
    const enclosing = outer && !base ? { ...outer, ...own } : undefined;

    for (const [key, member] of node.members) {
      if (isProperty(key) || key === '$extends' || key === '$ref') continue;
      if (node === root && key === '$schema' && isText(member)) continue;
      if (member.kind !== 'object') {
        const fact = `"${key}" is not a property of a group.`;
        const requirement =
          'A group holds tokens, which are objects with a "$value", and groups.';
        refuse('UNKNOWN_KEY', member, path, fact, requirement);
        continue;
      }
      const inner = [...segments, key];
      judgeName(member, inner.join('.'));
      if (isToken(member)) judgeToken(member, inner, enclosing);
      else if (isChild(member)) judgeGroup(member, inner, enclosing);
    }
  }

  judgeGroup(root, [], {});
  return document;
}
