import { ROOT } from '../../../model/tokens/variable-names';
import type { Declaration, Written } from '../../assemble/declaration';
import { deprecationOf } from '../../assemble/deprecation';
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
import { curlyPath } from '../../values/reference-syntax';
import { firstGuess } from '../untyped/untyped-dialect';
import { withModifier } from './color-modifier';
import { withCurlyReferences } from './dollar-references';
import type { SetNode } from './find-sets';
import { pathsBehindSetNames, withoutSetNames } from './set-references';
import { typeOfSum } from './sum-types';
import { studioType } from './type-names';
import { unitTokens, withUnits } from './unit-references';
import {
  textProperty,
  writtenTokens,
  type WrittenToken,
} from './written-tokens';

const EXTENSION = 'studio.tokens';

/** What teams that build with Style Dictionary add to a token. */
const BORROWED_KEYS = /^(comment|deprecated(_comment|Comment)?)$/;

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

/** A type name of another tool's counts where the value shows a type, or fits the names. */
function foreignType(
  name: string,
  { value, segments }: WrittenToken,
): ReturnType<typeof studioType> {
  if (/^(asset|composition)$/i.test(name)) return undefined;
  if (curlyPath(value)) return 'other';
  const names = [name, ...segments];
  const sum = typeOfSum(value, names);
  if (sum) return sum;
  const guess = firstGuess(value, names);
  return guess?.basis === 'none' ? undefined : guess?.type;
}

function writtenOf(token: WrittenToken): Written {
  const { node, value, type: typeNode } = token;
  const name = stringOf(typeNode)?.trim();
  const type = studioType(name) ?? foreignType(name ?? '', token);
  if (!type) {
    const unheld = `No variable or style can hold a token of the type "${name}". Leave it to Tokens Studio, or correct the type.`;
    return { value, unheld };
  }
  // Teams keep the alphas of `rgba({ink}, {half})` among their colours.
  if (type === 'color' && /^[\d.]+%$/.test(stringOf(value) ?? ''))
    return { value, type: 'opacity' };
  const written = {
    value,
    type: type === 'other' ? typeOfSum(value, token.segments) : type,
  };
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
      const isRead =
        key === 'modify'
          ? modifySteps(parent).length > 0
          : BORROWED_KEYS.test(key) &&
            !!(childOf(parent, 'value') ?? childOf(parent, '$value'));
      if (!isRead) reportUnknownKey(stray, advice, '', report);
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
  const units = unitTokens(written.flat());
  const shortPaths = pathsBehindSetNames(sets, written);
  return sets.map((set, index) => {
    const tokens = new Map<string, Declaration>();
    for (const token of written[index] ?? []) {
      if (groups.has(token.segments.join('.'))) token.segments.push(ROOT);
      const value = withoutSetNames(
        withUnits(withCurlyReferences(token.value, paths), units),
        shortPaths,
      );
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
  const description = stringOf(
    textProperty(node, 'description') ?? childOf(node, 'comment'),
  );
  if (description !== undefined) details.description = description;
  const deprecated =
    readInheritable(node, path, report).deprecated ?? deprecationOf(node);
  const written = { alpha: modifiedAlpha(node), ...writtenOf(token) };
  const unreadable = refusesSteps(node, path, report);
  return { path, segments, node, deprecated, written, details, unreadable };
}
