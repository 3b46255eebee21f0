import type {
  Declaration,
  Inheritable,
  Written,
} from '../../assemble/declaration';
import {
  takeValuesBeside,
  valuesBeside,
  withOwnMode,
  type ValueBeside,
} from '../../assemble/modes-beside';
import { takeModes } from '../../assemble/modes-in-extension';
import {
  modifiedAlpha,
  modifySteps,
  refusesSteps,
} from '../../assemble/modify-list';
import { readableType, typeName } from '../../assemble/token-types';
import {
  childOf,
  keySourceOf,
  plainMembers,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import { splitAlpha } from '../../values/color';
import { curlyPath } from '../../values/reference-syntax';
import { hasToken, innerDark } from './inner-dark';
import {
  holdsModes,
  holdsSides,
  isReferenceList,
  schemesInList,
} from './modes-in-value';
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
  const isReadable = !type || readableType(type);
  if (isReadable && holdsSides(value)) {
    const unheld =
      'This has a value for each side, and a variable holds one, so it is kept as written. Make a token of each.';
    token.written = { value, unheld };
  } else if (isReadable && holdsModes(modes)) {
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

  if (stringOf(type) === 'number') {
    token.written &&= withoutUnit(token.written);
    token.modes?.forEach((each, mode, all) => all.set(mode, withoutUnit(each)));
  }

  readExtensions(token, report);
  const beside = token.modes
    ? []
    : [...valuesBeside(node, value), ...innerDark(node)];
  addModes(token, beside);
  const description = node.members.get('$description');
  const text = stringOf(description);
  if (text !== undefined) token.details.description = text;
  else if (description) reportInvalid(description, 'a string', path, report);

  const valueKey = node.members.has('$value') ? '$value' : '$ref';
  for (const member of node.members.values()) {
    const { key } = member.position;
    if (key === valueKey || TOKEN_KEYS.has(key)) continue;
    if (beside.some((one) => one.member === member)) continue;
    if (key === 'modify' && modifySteps(node).length > 0) continue;
    if (hasToken(member)) {
      const message = `"${path}" has a value, so it cannot hold "${key}", which is not read. Move its own value to a token "$root" beside that.`;
      const cause = 'A token cannot hold tokens.';
      report.loss(
        'TOKEN_INSIDE_TOKEN',
        message,
        keySourceOf(member),
        path,
        cause,
      );
      continue;
    }
    const advice = 'Move it to $extensions, or correct its name.';
    reportUnknownKey(member, advice, path, report);
  }
  return token;
}

/** For a number, the Variables Contract's `{gap.value}` is the length without its unit. */
function withoutUnit(written: Written): Written {
  const { value: node } = written;
  if (!curlyPath(node)?.endsWith('.value')) return written;
  return {
    ...written,
    restore(value, context) {
      if (value.kind !== 'alias' || value.path.endsWith('.value')) return value;
      const target = context.trial(() => context.resolve(value, node));
      if (target?.kind !== 'dimension' && target?.kind !== 'duration')
        return value;
      // Outside a trial, this marks the number as computed.
      context.resolve(value, node);
      return { kind: 'number', value: target.value };
    },
  };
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

function addModes(token: DtcgDeclaration, beside: ValueBeside[]): void {
  const { written } = token;
  if (!written || beside.length === 0) return;
  token.modes = new Map(
    Array.from(withOwnMode(written.value, beside), ([mode, value]) => [
      mode,
      value === written.value
        ? written
        : {
            alpha: written.alpha,
            ...splitAlpha(childOf(value, '$value') ?? value),
          },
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
  const modes = written && takeModes(rest, written.value);
  if (modes && modes.members.size > 0)
    token.modes = byMode(modes, written.alpha);
  const overrides = rest.get(PRIMER_OVERRIDES);
  if (written && overrides?.kind === 'object') {
    token.overrides = readOverrides(overrides, written, path, report);
    rest.delete(PRIMER_OVERRIDES);
  }
  if (written && !token.modes && !token.overrides)
    addModes(token, takeValuesBeside(rest, written.value));
  if (rest.size > 0) token.details.extensions = plainMembers(rest);
}
