import { settlePaths } from '../../../model/tokens/token-paths';
import {
  UNNAMED_MODE,
  type Definition,
  type Token,
  type TokenSet,
  type Variation,
} from '../../../model/tokens/token-set';
import { explore } from '../../assemble/explore';
import { modeValues, type ModeValue } from '../../assemble/placed-values';
import type { FormatInput } from '../../assemble/format';
import { atToken } from '../../../model/data/limits';
import { Cascade, type ModeOf } from './cascade';
import { CssFault, lostMeaning, type Typed } from './css-literal';
import { CssValue } from './css-value';
import { segmentsOf, type Property } from './property';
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
  const collections = new Map(
    cascade.collections.map((collection) => [collection.name, collection]),
  );
  const types = new Map<Definition, Typed>();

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
      const typed = reader.read(property);
      const { value } = typed;
      const definition: Definition = { kind: 'definition', value, source };
      if (reader.isComputed && text) definition.expression = text;
      types.set(definition, typed);
      for (const { code, message } of reader.warnings)
        report.warning(code, message, source, pathOf(name));
      const isText = value.kind === 'string' && !/^(["']).*\1$/.test(text);
      const meaning = isText && lostMeaning(value.value);
      if (meaning) {
        const message = `${name} is ${meaning}, so it is kept as text, which no fill or size can use. Give each part a property of its own.`;
        report.warning('INFERRED_TYPE', message, source, pathOf(name));
      }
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
      return severity === 'warning'
        ? { kind: 'definition', value: reader.asWritten(property), source }
        : { kind: 'definition', value: { kind: 'unreadable' }, source };
    }
  }

  /** A collection that changes nothing stays only if the name is declared in it. */
  function entryOf(name: string): ModeValue {
    const rivals = cascade.byName.get(name) ?? [];
    return explore<ModeValue>(
      (choice) =>
        define(name, (asked) => {
          const collection = collections.get(asked);
          return collection && choice(collection);
        }),
      ({ name: collection, modes }, byMode, depth) => {
        const values = modeValues(byMode);
        const isOwn = rivals.some((property) =>
          property.conditions.has(collection),
        );
        const outcomes = new Set([...values.values()].map(outcomeOf));
        const isIdle = !isOwn || depth > 0;
        if (isIdle && values.size === modes.length && outcomes.size === 1)
          return byMode[0]?.[1];
        return values.size > 0
          ? { kind: 'variation', collection, values }
          : undefined;
      },
    );
  }

  const base = collections.has('base') ? 'base tokens' : 'base';
  const tokens = new Map<string, Token>();
  for (const [name, segments] of paths) {
    const path = pathOf(name);
    const source = cascade.byName.get(name)?.at(-1)?.source;
    const entry = atToken(source, path, () => entryOf(name));
    if (!entry) continue;
    const { collection, values } =
      entry.kind === 'variation'
        ? entry
        : { collection: base, values: new Map([[UNNAMED_MODE, entry]]) };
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

  const hasBase = [...tokens.values()].some(
    (token) => token.collection === base,
  );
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
    ([mode, inner]) => `${mode}:${outcomeOf(inner)}`,
  );
  return `${entry.collection}(${outcomes.join()})`;
}
