import type { GroupDeclaration, Inheritable } from '../../assemble/declaration';
import {
  keySourceOf,
  plainMembers,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';

/** The `$type` and `$deprecated` of a token or a group. */
export function readInheritable(
  node: ObjectNode,
  path: string,
  report: Report,
): Inheritable {
  const properties: Inheritable = {};
  const type = node.members.get('$type');
  if (type) properties.type = type;
  const note = node.members.get('$deprecated');
  if (!note) return properties;

  const value = note.kind === 'scalar' ? note.value : undefined;
  if (typeof value === 'boolean') properties.deprecated = value;
  else if (typeof value === 'string') properties.deprecated = value || true;
  else reportInvalid(note, 'true, false or a note', path, report);
  return properties;
}

/** A group's description, and the extensions that are not our own markers. */
export function readGroupDetails(
  { members }: ObjectNode,
  path: string,
  report: Report,
): GroupDeclaration['details'] {
  const details: GroupDeclaration['details'] = {};
  const description = members.get('$description');
  const text = stringOf(description);
  if (text) details.description = text;
  else if (description && text === undefined)
    reportUnknownKey(description, 'Write a string.', path, report);

  const extensions = members.get('$extensions');
  if (extensions?.kind === 'object') {
    const foreign = [...extensions.members].filter(
      ([key]) => key !== 'lockstep',
    );
    if (foreign.length > 0) details.extensions = plainMembers(foreign);
  } else if (extensions) {
    reportUnknownKey(extensions, 'Write an object.', path, report);
  }
  return Object.keys(details).length > 0 ? details : undefined;
}

export function reportInvalid(
  node: TreeNode,
  expected: string,
  path: string,
  report: Report,
): void {
  const message = `"${node.position.key}" has the wrong form, so it is not used. Write ${expected}.`;
  report.warning('INVALID_PROPERTY', message, node.position, path || undefined);
}

export function reportUnknownKey(
  node: TreeNode,
  advice: string,
  path: string,
  report: Report,
): void {
  const message = `"${node.position.key}" has no meaning here, so it is not used. ${advice}`;
  report.warning('UNKNOWN_KEY', message, keySourceOf(node), path || undefined);
}
