import { ROOT } from '../../../model/tokens/variable-names';
import type { Declaration, Written } from '../../assemble/declaration';
import {
  modifiedAlpha,
  modifySteps,
  refusesSteps,
} from '../../assemble/modify-list';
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
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import { withModifier } from './color-modifier';
import { withCurlyReferences } from './dollar-references';
import type { SetNode } from './find-sets';
import { studioType } from './type-names';
import {
  textProperty,
  writtenTokens,
  type WrittenToken,
} from './written-tokens';

const EXTENSION = 'studio.tokens';

export interface StudioSet extends SetNode {
  tokens: Declaration[];
  byPath: ReadonlyMap<string, Declaration>;
}

export function withTokens(set: SetNode, tokens: Declaration[]): StudioSet {
  return {
    ...set,
    tokens,
    byPath: new Map(tokens.map((token) => [token.path, token])),
  };
}

function writtenOf({ node, value, type: typeNode }: WrittenToken): Written {
  const name = stringOf(typeNode)?.trim();
  const type = studioType(name);
  if (!type) {
    const unheld = `No variable or style can hold a token of the type "${name}". Leave it to Tokens Studio, or correct the type.`;
    return { value, unheld };
  }
  const written = { value, type: type === 'other' ? undefined : type };
  const modifier = nodeAt(node, ['$extensions', EXTENSION, 'modify']);
  const isColor = type === 'color' || type === 'other';
  return modifier && isColor && childOf(modifier, 'type')
    ? withModifier(written, modifier)
    : written;
}

/** A token that has children, in any set, becomes their group's `$root`. */
export function readSets(
  sets: readonly SetNode[],
  report: Report,
): StudioSet[] {
  const advice = 'A token is an object with a "value" and a "type".';
  const written = sets.map(({ root }) =>
    writtenTokens(root, (stray) => {
      const { key, parent = stray } = stray.position;
      if (key !== 'modify' || modifySteps(parent).length === 0)
        reportUnknownKey(stray, advice, '', report);
    }),
  );
  const groups = new Set<string>();
  for (const { segments } of written.flat()) {
    for (let end = 1; end < segments.length; end++)
      groups.add(segments.slice(0, end).join('.'));
  }
  const paths = new Set(
    written.flat().map(({ segments }) => segments.join('.')),
  );
  return sets.map((set, index) => {
    const tokens = new Map<string, Declaration>();
    for (const token of written[index] ?? []) {
      if (groups.has(token.segments.join('.'))) token.segments.push(ROOT);
      const value = withCurlyReferences(token.value, paths);
      const declaration = declare({ ...token, value }, report);
      const { path, node } = declaration;
      if (tokens.has(path)) {
        const message = `${path} is written twice in this set, and the last is used. Remove one.`;
        report.warning('DUPLICATE_KEY', message, keySourceOf(node), path);
      }
      tokens.set(path, declaration);
    }
    return withTokens(set, [...tokens.values()]);
  });
}

function declare(token: WrittenToken, report: Report): Declaration {
  const { segments, node } = token;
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
  const written = { alpha: modifiedAlpha(node), ...writtenOf(token) };
  const unreadable = refusesSteps(node, path, report);
  return { path, segments, node, deprecated, written, details, unreadable };
}
