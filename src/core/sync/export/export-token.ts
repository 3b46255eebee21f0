import { sameDescription } from '../../figma/file/description';
import type { ColorProfile } from '../../figma/file/snapshot';
import {
  isAlias,
  isStyle,
  sameValue,
  type VariableValue,
} from '../../figma/file/variable-value';
import type { Written } from '../../figma/ledger/records';
import {
  isSimpleType,
  type Definition,
  type ModeValues,
  type Token,
  type TokenType,
  type Variation,
} from '../../model/tokens/token-set';
import { aliasesIn, type TokenValue } from '../../model/tokens/token-value';
import type { ExportedMode } from './export-collections';
import type { ExportedVariable } from './exported-variables';
import { styleComposite } from './style-composite';
import { hintsOf } from './token-hints';
import { tokenValue } from './token-literal';

export interface TokenContext {
  colorProfile: ColorProfile;
  remBase: number;
  variables: ReadonlyMap<string, ExportedVariable>;
  /** Of every variable that becomes a token. */
  paths: ReadonlyMap<ExportedVariable, readonly string[]>;
  knownPaths: ReadonlySet<string>;
  /** The paths of the composites that have parts among the variables. */
  composites: ReadonlySet<string>;
  types: ReadonlyMap<ExportedVariable, TokenType>;
}

/** Whether one variable is a hidden part of the other's token. */
export function isHelperOf(
  target: ExportedVariable,
  from: ExportedVariable,
): boolean {
  const { helper, path } = target.synced ?? {};
  return helper === true && target !== from && path === from.synced?.path;
}

function resolves(value: TokenValue, { knownPaths }: TokenContext): boolean {
  return aliasesIn(value).every((alias) => knownPaths.has(alias.path));
}

/** How the token was written for a mode, if Figma still holds what that gave. */
function writtenIn(
  { synced }: ExportedVariable,
  { id }: ExportedMode,
  value: VariableValue,
  context: TokenContext,
): Written | undefined {
  const written = synced?.written?.[id];
  if (!written || !sameValue(synced?.values[id], value)) return undefined;
  return resolves(written.value, context) ? written : undefined;
}

function definitionOf(
  exported: ExportedVariable,
  mode: ExportedMode,
  shown: VariableValue,
  context: TokenContext,
): Definition {
  const { synced, home } = exported;
  const type = context.types.get(exported) ?? 'string';
  const written = writtenIn(exported, mode, shown, context);
  // A style's own variables are folded into it later, and need its aliases to them.
  const hasParts = isStyle(shown) && context.composites.has(synced?.path ?? '');
  if (written && !hasParts && synced?.type === type)
    return { kind: 'definition', ...written };

  const base = synced?.values[mode.id];
  const exact = base !== undefined && sameValue(base, shown);
  const value = exact ? base : shown;
  const notations = synced?.written ?? {};
  // A literal that was synced with no record of its notation was in the plain one.
  const wasPlain = base !== undefined && !isAlias(base);
  const like =
    notations[mode.id] ?? (wasPlain ? undefined : Object.values(notations)[0]);
  const options = {
    colorProfile: context.colorProfile,
    remBase: home.header?.remBase ?? context.remBase,
    percent: synced?.percent === true,
    exact,
    like: like?.value,
  };
  const pathOf = (id: string): string => {
    const target = context.variables.get(id);
    return (target && context.paths.get(target)?.join('.')) ?? '';
  };
  // A length that referred to a bare number still needs its unit when it refers to another.
  const withUnit = (
    made: TokenValue,
    from: VariableValue,
    before?: TokenValue,
  ): TokenValue => {
    const target = isAlias(from) ? context.variables.get(from.id) : undefined;
    const isBare = target && context.types.get(target) === 'number';
    const unit = isBare && before?.kind === 'alias' && before.unit;
    return unit && made.kind === 'alias' ? { ...made, unit } : made;
  };
  if (!isStyle(shown)) {
    const simple = isSimpleType(type) ? type : 'string';
    return {
      kind: 'definition',
      value: withUnit(
        tokenValue(value, simple, options, pathOf),
        value,
        like?.value,
      ),
    };
  }
  const history = {
    base: isStyle(base) ? base : undefined,
    written: like?.value,
    resolves: (part: TokenValue) => resolves(part, context),
  };
  const composite = styleComposite(
    shown,
    type,
    history,
    (part, partType, partLike) =>
      withUnit(
        tokenValue(
          part,
          partType,
          { ...options, exact: false, like: partLike },
          pathOf,
        ),
        part,
        partLike,
      ),
  );
  return { kind: 'definition', value: composite };
}

/** A variable's values, with its helpers folded into variations. */
function valuesOf(
  exported: ExportedVariable,
  context: TokenContext,
  variations = new Map<ExportedVariable, Variation>(),
): { values: ModeValues; fillers: Map<string, TokenValue> } {
  const values: ModeValues = new Map();
  const fillers = new Map<string, TokenValue>();
  for (const [mode, value] of exported.values) {
    const target = isAlias(value) ? context.variables.get(value.id) : undefined;
    const isFiller = exported.uncovered.has(mode);
    if (target && isHelperOf(target, exported)) {
      if (isFiller) continue;
      let variation = variations.get(target);
      if (!variation) {
        const collection = target.home.collection.name;
        variation = { kind: 'variation', collection, values: new Map() };
        variations.set(target, variation);
        variation.values = valuesOf(target, context, variations).values;
      }
      values.set(mode.name, variation);
      continue;
    }
    // A filler or an inherited value is written as the mode that it copies is.
    const original = [...exported.values].find(
      ([other, its]) =>
        (isFiller || mode.parent) &&
        !exported.uncovered.has(other) &&
        sameValue(its, value),
    );
    const definition = definitionOf(
      exported,
      original?.[0] ?? mode,
      value,
      context,
    );
    if (isFiller) fillers.set(mode.name, definition.value);
    else values.set(mode.name, definition);
  }
  return { values, fillers };
}

export function exportToken(
  exported: ExportedVariable,
  segments: readonly string[],
  context: TokenContext,
): Token {
  const { variable, synced, home, fallbackReason } = exported;
  const type = context.types.get(exported) ?? 'string';
  const { values, fillers } = valuesOf(exported, context);
  const token: Token = {
    path: segments.join('.'),
    segments,
    collection: home.collection.name,
    type,
    values,
  };
  const description = sameDescription(synced?.description, variable.description)
    ? synced?.description
    : variable.description;
  if (description) token.description = description;
  if (synced?.part) token.part = synced.part;
  if (synced?.deprecated) token.deprecated = synced.deprecated;
  if (synced?.extensions) token.extensions = synced.extensions;
  if (fallbackReason !== undefined) token.fallbackReason = fallbackReason;
  if (fillers.size > 0) token.fillers = fillers;
  token.figma = hintsOf(exported, token);
  return token;
}
