import { settlePaths } from '../../tokens/token-paths';
import {
  UNNAMED_MODE,
  type Definition,
  type ModeValues,
  type Token,
  type TokenSet,
  type TokenType,
  type Variation,
} from '../../tokens/token-set';
import type { FormatInput } from '../formats';
import { Cascade, type ModeOf } from './cascade';
import { CssFault } from './css-literal';
import { CssValue } from './css-value';
import { segmentsOf, type Conditions, type Property } from './property';
import { settleTypes } from './settle-types';

/** The tokens that properties come to. Each lives in the collection that it varies with. */
export function propertyTokens(
  properties: readonly Property[],
  { rankOf, report, config }: FormatInput,
): TokenSet {
  const cascade = new Cascade(properties);
  cascade.reportRivals(rankOf, report);
  const paths = settlePaths(
    new Map(properties.map(({ name, segments }) => [name, segments])),
  );
  const pathOf = (name: string): string =>
    (paths.get(name) ?? segmentsOf(name)).join('.');
  const modesOf = new Map(cascade.collections.map((at) => [at.name, at.modes]));
  const types = new Map<Definition, TokenType>();

  function define(name: string, modeOf: ModeOf): Definition | undefined {
    const property = cascade.winner(name, modeOf);
    if (!property) return undefined;
    const { source, text } = property;
    const reader = new CssValue({
      pathOf,
      remBase: config.remBase,
      textOf: (other) => cascade.winner(other, modeOf)?.text,
    });
    try {
      const { type, value } = reader.read(property);
      const definition: Definition = { kind: 'definition', value, source };
      if (reader.isComputed && text) definition.expression = text;
      types.set(definition, type);
      return definition;
    } catch (error) {
      if (!(error instanceof CssFault)) throw error;
      const severity = error.code === 'BROWSER_VALUE' ? 'warning' : 'error';
      report[severity](
        error.code,
        `${name}: ${error.message}`,
        source,
        pathOf(name),
      );
      return { kind: 'definition', value: { kind: 'unreadable' }, source };
    }
  }

  /** Branches on each collection whose mode the value turns out to ask for. */
  function explore(
    name: string,
    fixed: Conditions,
  ): Definition | Variation | undefined {
    const open: string[] = [];
    const definition = define(name, (collection) => {
      if (!fixed.has(collection)) open.push(collection);
      return fixed.get(collection) ?? modesOf.get(collection)?.[0];
    });
    const [collection] = open;
    if (collection === undefined) return definition;
    const values: ModeValues = new Map();
    const modes = modesOf.get(collection) ?? [];
    for (const mode of modes) {
      const entry = explore(name, new Map(fixed).set(collection, mode));
      if (entry) values.set(mode, entry);
    }
    const isOwn = cascade.byName
      .get(name)
      ?.some((at) => at.conditions.has(collection));
    const outcomes = new Set([...values.values()].map(outcomeOf));
    const isIdle = !isOwn || fixed.size > 0;
    if (isIdle && values.size === modes.length && outcomes.size === 1) {
      return values.get(modes[0] ?? '');
    }
    return values.size > 0
      ? { kind: 'variation', collection, values }
      : undefined;
  }

  const base = modesOf.has('base') ? 'base tokens' : 'base';
  const tokens = new Map<string, Token>();
  for (const [name, segments] of paths) {
    const entry = explore(name, new Map());
    if (!entry) continue;
    const { collection, values } =
      entry.kind === 'variation'
        ? entry
        : { collection: base, values: new Map([[UNNAMED_MODE, entry]]) };
    const path = pathOf(name);
    const source = cascade.byName.get(name)?.at(-1)?.source;
    const token: Token = {
      path,
      segments,
      collection,
      type: 'unknown',
      values,
      source,
    };
    if (/^--[\w-]+$/.test(name))
      token.figma = { codeSyntax: { WEB: `var(${name})` } };
    tokens.set(path, token);
  }
  settleTypes(tokens, types, report);

  const hasBase = [...tokens.values()].some((at) => at.collection === base);
  const modeless = hasBase ? [{ name: base, modes: [UNNAMED_MODE] }] : [];
  return {
    collections: [...modeless, ...cascade.collections],
    tokens,
    incomplete: false,
  };
}

function outcomeOf(entry: Definition | Variation): string {
  if (entry.kind === 'definition') return JSON.stringify(entry.value);
  const outcomes = Array.from(
    entry.values,
    ([mode, at]) => `${mode}:${outcomeOf(at)}`,
  );
  return `${entry.collection}(${outcomes.join()})`;
}
