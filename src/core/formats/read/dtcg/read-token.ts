import type {
  Declaration,
  Inheritable,
  Written,
} from '../../assemble/declaration';
import {
  modifiedAlpha,
  modifySteps,
  refusesSteps,
} from '../../assemble/modify-list';
import { readableType, typeName } from '../../assemble/token-types';
import {
  childOf,
  plainMembers,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import { splitAlpha } from '../../values/color';
import { holdsModes, isReferenceList, schemesInList } from './modes-in-value';
import { PRIMER_OVERRIDES, readOverrides } from './primer-overrides';
import { readInheritable, reportInvalid, reportUnknownKey } from './properties';
import { restoreStandIns } from './stand-ins';
import { takeHints } from './variable-hints';

const TOKEN_KEYS = new Set([
  '$type',
  '$description',
  '$deprecated',
  '$extensions',
  'alpha',
]);

export interface DtcgDeclaration extends Declaration {
  /** Primer's values by theme name, not yet matched to contexts. */
  overrides?: Map<string, Written>;
}

/** Reads an object that has a `$value`, or a `$ref` in its place. */
export function readToken(
  node: ObjectNode,
  segments: readonly string[],
  enclosing: Inheritable,
  report: Report,
): DtcgDeclaration {
  const path = segments.join('.');
  const { type: own, deprecated } = readInheritable(node, path, report);
  const token: DtcgDeclaration = {
    path,
    segments,
    node,
    enclosing,
    details: {},
    type: own,
    deprecated,
    written: undefined,
  };

  const value = node.members.get('$value') ?? referenceOnly(node);
  const alpha = modifiedAlpha(node) ?? node.members.get('alpha');
  if (refusesSteps(node, path, report)) token.unreadable = true;
  const type = token.type ?? enclosing.type;
  const isColor = typeName(type) === 'color';
  const modes = (isColor || !type ? schemesInList(value) : undefined) ?? value;
  // A custom type may have any keys in its value.
  if (holdsModes(modes) && (!type || readableType(type))) {
    token.modes = byMode(modes, alpha);
  } else {
    token.written = { alpha, ...splitAlpha(value) };
  }
  if (isColor && token.written && isReferenceList(value)) {
    const message =
      'This lists several colours, and a variable holds one in each mode, so the token is left out. Name the modes, as in { "light": …, "dark": … }.';
    report.warning('VALUE_NOT_KEPT', message, value.position, path);
    token.unreadable = true;
  }

  readExtensions(token, report);
  const description = node.members.get('$description');
  const text = stringOf(description);
  if (text !== undefined) token.details.description = text;
  else if (description) reportInvalid(description, 'a string', path, report);

  const valueKey = node.members.has('$value') ? '$value' : '$ref';
  for (const member of node.members.values()) {
    const { key } = member.position;
    if (key === valueKey || TOKEN_KEYS.has(key)) continue;
    if (key === 'modify' && modifySteps(node).length > 0) continue;
    const advice = childOf(member, '$value')
      ? 'A token cannot hold tokens: move the outer value to "$root".'
      : 'Move it to $extensions, or correct its name.';
    reportUnknownKey(member, advice, path, report);
  }
  return token;
}

export function referenceOnly(node: ObjectNode): ObjectNode {
  const members = [...node.members].filter(([key]) => key === '$ref');
  return { ...node, members: new Map(members) };
}

function byMode(node: ObjectNode, alpha?: TreeNode): Map<string, Written> {
  return new Map(
    Array.from(node.members, ([mode, given]) => [
      mode,
      { value: childOf(given, '$value') ?? given, alpha },
    ]),
  );
}

function readExtensions(token: DtcgDeclaration, report: Report): void {
  const { path } = token;
  const node = childOf(token.node, '$extensions');
  if (!node) return;
  if (node.kind !== 'object') {
    reportInvalid(node, 'an object', path, report);
    return;
  }

  const rest = new Map(node.members);
  restoreStandIns(token, rest, (marker, wanted) =>
    reportInvalid(marker, wanted, path, report),
  );
  const { written } = token;
  // Figma's convention for a type that DTCG lacks: the number 0 or 1.
  const figmaType = rest.get('com.figma.type');
  if (stringOf(figmaType) === 'boolean') {
    token.type = figmaType;
    rest.delete('com.figma.type');
  }
  token.details = takeHints(rest, (hint) =>
    reportInvalid(hint, 'it as Figma exports it', path, report),
  );
  const modes = rest.get('mode');
  if (written && modes?.kind === 'object') {
    if (modes.members.size > 0) token.modes = byMode(modes, written.alpha);
    rest.delete('mode');
  }
  const overrides = rest.get(PRIMER_OVERRIDES);
  if (written && overrides?.kind === 'object') {
    token.overrides = readOverrides(overrides, written, path, report);
    rest.delete(PRIMER_OVERRIDES);
  }
  if (rest.size > 0) token.details.extensions = plainMembers(rest);
}
