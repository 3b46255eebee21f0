import { nameWords } from '../../../model/tokens/purposes';
import { deprecationOf } from '../../assemble/deprecation';
import { refusesSteps } from '../../assemble/modify-list';
import type { Details } from '../../assemble/declaration';
import {
  childOf,
  keySourceOf,
  nodeAt,
  plainMembers,
  plainOf,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import type { UntypedToken } from '../untyped/declare-tokens';
import type { Report } from '../../parse/report';
import { parseCssColor, startsAsColor } from '../../values/css-color';
import { findTokens, type FoundToken } from './find-tokens';
import { settleText } from './references';
import { schemaOf, schemaType, valueHolders } from './sets';
import { statedType } from './stated-types';
import {
  alphaOf,
  otherValues,
  tokenValue,
  type Dictionary,
} from './token-value';

/** Keys for the colour that a token's contrast was measured on. */
const COMPARED = /(^| )(against|versus|vs|compared)( |$)/;

export function readToken(
  found: FoundToken,
  dictionary: Dictionary,
  report: Report,
): UntypedToken {
  const { segments, node, value } = found;
  const category =
    stringOf(nodeAt(node, ['attributes', 'category'])) ?? segments[0] ?? '';
  const label = stringOf(node.members.get('type')) ?? '';
  const names = [category, ...segments, label];
  const isContent = category === 'content' && value.kind === 'scalar';
  const stated = statedType(node);
  const isCategory = !!stated && dictionary.categories.has(stated);
  const type =
    (isCategory ? undefined : stated) ??
    schemaType(node) ??
    (isContent ? 'string' : undefined);

  const details = detailsOf(found, dictionary.roots);
  reportOtherColors(found, report);
  const holders = valueHolders(node).map(deprecationOf);
  const deprecated =
    deprecationOf(node) ?? (holders.every(Boolean) ? holders[0] : undefined);
  const given = tokenValue(found, dictionary);
  const unreadable = refusesSteps(node, segments.join('.'), report);
  return {
    ...given,
    segments,
    node,
    type,
    names,
    details,
    deprecated,
    unreadable,
  };
}

/** A colour under a key of the team's own may be a mode, so it must not go unsaid. */
function reportOtherColors(found: FoundToken, report: Report): void {
  const { node, value, segments } = found;
  const used = [value, ...otherValues(found).map(({ member }) => member)];
  for (const [key, member] of node.members) {
    if (COMPARED.test(nameWords(key))) continue;
    const text = stringOf(member) ?? '';
    const isOther = text !== stringOf(value) && !used.includes(member);
    if (!isOther || !startsAsColor(text) || !parseCssColor(text)) continue;
    const message = `"${key}" holds a colour for no mode that Lockstep knows, so it is not used. To make it a mode, write the value as { "light": …, "${key}": … }.`;
    report.warning(
      'UNKNOWN_KEY',
      message,
      keySourceOf(member),
      segments.join('.'),
    );
  }
}

function detailsOf(found: FoundToken, roots: readonly TreeNode[]): Details {
  const { node } = found;
  const details: Details = {};
  const noteKey = ['comment', 'description'].find(
    (key) => stringOf(node.members.get(key)) !== undefined,
  );
  const note = settleText(stringOf(childOf(node, noteKey ?? '')) ?? '', roots);
  if (note.trim() !== '') details.description = note.trim();

  const used = ['value', 'unit', 'deprecated', 'deprecated_comment', noteKey];
  if (statedType(node)) used.push('type');
  // The value holds their result, so an export must not apply them again.
  if (alphaOf(node)) used.push('alpha', 'modify');
  if (valueHolders(node).some(schemaOf)) {
    used.push('$schema');
    const flag = childOf(node, 'private');
    if (flag && plainOf(flag) === true) details.figma = { hidden: true };
  }
  for (const { member, value } of otherValues(found)) {
    // Attributes and extensions hold more than the value.
    const isWhole =
      member === value || !/attributes|extensions/.test(member.position.key);
    if (isWhole) used.push(member.position.key);
  }
  const rest = [...node.members].filter(
    ([key, member]) =>
      !used.includes(key) &&
      (member.kind !== 'object' || findTokens(member, [key]).length === 0),
  );
  if (rest.length > 0) {
    details.extensions = { 'com.styledictionary': plainMembers(rest) };
  }
  return details;
}
