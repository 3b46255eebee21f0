import type { Token, TokenCollection } from '../../model/tokens/token-set';
import { keySourceOf } from '../parse/tree';
import type { Report } from '../parse/report';
import type { Dialect } from '../values/dialect';
import type { BareLength } from '../values/value-context';
import type { Declaration, Details, Layer } from './declaration';
import { inEveryMode } from './explore';
import { MergedSources } from './merged-sources';
import { placedValues } from './placed-values';
import type { RemSetting } from './rem-scope';
import { TokenTypes } from './token-types';
import { TokenValues } from './token-values';
import { ValueNotes } from './value-notes';

/** What a format makes of its files. Later layers win. */
export interface Layout {
  collections: TokenCollection[];
  layers: Layer[];
}

/** The tokens that layers of declarations come to, by path. `onBare` hears of any lengths with no unit. */
export function assemble(
  layers: readonly Layer[],
  dialect: Dialect,
  rem: RemSetting,
  report: Report,
  onBare?: (lengths: readonly BareLength[]) => void,
): Map<string, Token> {
  const sources = new MergedSources(layers, report);
  const types = new TokenTypes(sources, dialect, rem, report);
  const tokens = new Map<string, Token>();
  const notes = new ValueNotes();

  sources.forEachSlot((path, slot) => {
    const { segments, home } = slot;
    const declarations = sources.declarationsOf(slot);
    const [first] = declarations;
    if (!first) return;
    const reader = new TokenValues(slot, types, notes, report);
    const { collection, values } = placedValues(home, (choice) =>
      reader.definition(choice),
    );
    const { type } = reader;
    const source = keySourceOf(first.node);
    const token: Token = { path, segments, type, collection, values, source };
    for (const { details, path: own } of declarations) {
      addDetails(token, own === path ? details : inheritable(details));
    }
    if (first.written?.type === 'opacity') token.typedAsOpacity = true;
    const deprecated = dialect.isStrict
      ? deprecationOf(path, first, sources)
      : declarations.find((one) => one.deprecated)?.deprecated;
    if (deprecated) token.deprecated = deprecated;
    tokens.set(path, token);
  });
  notes.reportFaults(tokens, report);
  if (notes.bareLengths.length > 0) onBare?.(notes.bareLengths);
  return tokens;
}

/** A variable has one description for all modes; the default mode's leads. */
function addDetails(token: Token, details: Details): void {
  const { description, fallbackReason, figma, extensions } = details;
  if (description !== undefined) token.description ??= description;
  if (fallbackReason !== undefined) token.fallbackReason ??= fallbackReason;
  if (figma) token.figma = { ...figma, ...token.figma };
  if (extensions) token.extensions = { ...extensions, ...token.extensions };
}

/** A copy must not claim the id or the names of the original's variable. */
function inheritable({ figma, ...details }: Details): Details {
  const hints = { ...figma };
  delete hints.id;
  delete hints.name;
  delete hints.codeSyntax;
  return Object.keys(hints).length > 0 ? { ...details, figma: hints } : details;
}

/** As it is in the first mode that has the token. */
function deprecationOf(
  path: string,
  first: Declaration,
  sources: MergedSources,
): boolean | string | undefined {
  const isOwn = first.path === path;
  const stated =
    first.deprecated ?? (isOwn ? first.enclosing?.deprecated : undefined);
  if (stated !== undefined || !sources.hasGroupDeprecations) return stated;
  return inEveryMode(
    (choice) =>
      sources.declaration(path, choice) &&
      (sources.groupDeprecation(path, choice) ?? false),
  )[0];
}
