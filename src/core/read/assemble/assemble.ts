import type { Token, TokenCollection } from '../../tokens/token-set';
import { keySourceOf } from '../parse/tree';
import type { Report } from '../report';
import type { Declaration, Details, Layer, ModeChoice } from './declaration';
import { inEveryMode } from './explore';
import { MergedSources } from './merged-sources';
import { TokenTypes } from './token-types';
import { TokenValues } from './token-values';

/** What a format makes of its files. Later layers win. */
export interface Layout {
  collections: TokenCollection[];
  layers: Layer[];
}

/** The tokens that layers of declarations come to, by path. */
export function assemble(
  layers: readonly Layer[],
  report: Report,
): Map<string, Token> {
  const sources = new MergedSources(layers, report);
  const types = new TokenTypes(sources, report);
  const tokens = new Map<string, Token>();

  for (const [path, { segments, home }] of sources.slots) {
    const declarations = new Set(
      inEveryMode((choice) => sources.declaration(path, choice)),
    );
    const [first] = declarations;
    if (!first) continue;
    const token: Token = {
      path,
      segments,
      type: types.typeOf(path),
      ...new TokenValues(path, types, report).placedIn(home),
      ...mergeDetails(path, declarations),
      source: keySourceOf(first.node),
    };
    const [deprecated] = inEveryMode((choice) =>
      deprecationOf(path, sources, choice),
    );
    if (deprecated) token.deprecated = deprecated;
    tokens.set(path, token);
  }
  return tokens;
}

/** A variable has one description for all modes; the default mode's leads. */
function mergeDetails(path: string, declarations: Set<Declaration>): Details {
  let merged: Details = {};
  for (const declaration of declarations) {
    const { details } = declaration;
    const own = declaration.path === path ? details : inheritable(details);
    const { figma, extensions } = merged;
    merged = { ...own, ...merged };
    if (figma) merged.figma = { ...own.figma, ...figma };
    if (extensions) merged.extensions = { ...own.extensions, ...extensions };
  }
  return merged;
}

/** A copy must not claim the id or the names of the original's variable. */
function inheritable({ figma, ...details }: Details): Details {
  const hints = { ...figma };
  delete hints.id;
  delete hints.name;
  delete hints.codeSyntax;
  return Object.keys(hints).length > 0 ? { ...details, figma: hints } : details;
}

function deprecationOf(
  path: string,
  sources: MergedSources,
  choice: ModeChoice,
): boolean | string | undefined {
  const declaration = sources.declaration(path, choice);
  if (!declaration) return undefined;
  const isOwn = declaration.path === path;
  return (
    declaration.deprecated ??
    (isOwn ? declaration.enclosing?.deprecated : undefined) ??
    sources.groupDeprecation(path, choice) ??
    false
  );
}
