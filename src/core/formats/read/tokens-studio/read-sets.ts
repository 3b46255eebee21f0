import { ROOT } from '../../../model/tokens/variable-names';
import type { Declaration } from '../../assemble/declaration';
import {
  readInheritable,
  reportInvalid,
  reportUnknownKey,
} from '../dtcg/properties';
import { takeHints } from '../dtcg/variable-hints';
import {
  childOf,
  keySourceOf,
  nodeAt,
  plainMembers,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import type { SetNode } from './find-sets';
import {
  textProperty,
  writtenTokens,
  type WrittenToken,
} from './written-tokens';

const EXTENSION = 'studio.tokens';

export interface StudioSet extends SetNode {
  tokens: Declaration[];
}

/** The colour modifier of a token. */
export function modifierOf({ node }: Declaration): TreeNode | undefined {
  const modifier = nodeAt(node, ['$extensions', EXTENSION, 'modify']);
  return childOf(modifier, 'type') && modifier;
}

/** A token that has children, in any set, becomes their group's `$root`. */
export function readSets(
  sets: readonly SetNode[],
  report: Report,
): StudioSet[] {
  const advice = 'A token is an object with a "value" and a "type".';
  const written = sets.map(({ root }) =>
    writtenTokens(root, (stray) => reportUnknownKey(stray, advice, '', report)),
  );
  const groups = new Set<string>();
  for (const { segments } of written.flat()) {
    for (let end = 1; end < segments.length; end++)
      groups.add(segments.slice(0, end).join('.'));
  }
  return sets.map((set, index) => {
    const tokens = new Map<string, Declaration>();
    for (const token of written[index] ?? []) {
      if (groups.has(token.segments.join('.'))) token.segments.push(ROOT);
      const declaration = declare(token, report);
      const { path, node } = declaration;
      if (tokens.has(path)) {
        const message = `${path} is written twice in this set, and the last is used. Remove one.`;
        report.warning('DUPLICATE_KEY', message, keySourceOf(node), path);
      }
      tokens.set(path, declaration);
    }
    return { ...set, tokens: [...tokens.values()] };
  });
}

function declare(
  { segments, node, value, type }: WrittenToken,
  report: Report,
): Declaration {
  const path = segments.join('.');
  const given = childOf(node, '$extensions');
  const extensions = new Map(given?.kind === 'object' ? given.members : []);
  const details = takeHints(extensions, (hint) =>
    reportInvalid(hint, 'it as Figma exports it', path, report),
  );
  // The value holds the modifier's result, so an export must not apply it again.
  const studio = extensions.get(EXTENSION);
  if (studio?.kind === 'object') {
    const members = new Map(studio.members);
    members.delete('modify');
    if (members.size > 0) extensions.set(EXTENSION, { ...studio, members });
    else extensions.delete(EXTENSION);
  }
  if (extensions.size > 0) details.extensions = plainMembers(extensions);
  const description = stringOf(textProperty(node, 'description'));
  if (description !== undefined) details.description = description;
  const { deprecated } = readInheritable(node, path, report);
  const written = { value };
  return { path, segments, node, type, deprecated, written, details };
}
