import { textFile } from '../../../../src/core/formats/input/input-file';
import {
  readTokens,
  type Reading,
} from '../../../../src/core/formats/read/read-tokens';
import {
  UNNAMED_MODE,
  type Definition,
  type Variation,
} from '../../../../src/core/model/tokens/token-set';
import type { TokenValue } from '../../../../src/core/model/tokens/token-value';

type Contexts = Record<string, string>;

/** Reads files given by path, each as text or as the data for a JSON file. */
export function readFiles(files: Record<string, unknown>): Reading {
  return readTokens(
    Object.entries(files).map(([path, content]) =>
      textFile(
        path,
        typeof content === 'string'
          ? content
          : JSON.stringify(content, null, 2),
      ),
    ),
  );
}

export const read = (content: unknown) => readFiles({ 'tokens.json': content });

/** Reads a resolver whose sets and modifiers are all inline. */
export const readOrder = (...resolutionOrder: unknown[]) =>
  readFiles({ 'a.resolver.json': { version: '2025.10', resolutionOrder } });

export const set = (name: string, ...sources: unknown[]) => ({
  type: 'set',
  name,
  sources,
});

export const modifier = (
  name: string,
  contexts: Record<string, unknown[]>,
) => ({
  type: 'modifier',
  name,
  contexts,
});

export const token = ($type: string, $value: unknown, rest = {}) => ({
  $type,
  $value,
  ...rest,
});

export const number = (value: number) => ({ kind: 'number', value });
export const px = (value: number) => ({ kind: 'dimension', value, unit: 'px' });
export const alias = (path: string) => ({ kind: 'alias', path });
export const color = (
  colorSpace: string,
  components: unknown[],
  alpha = 1,
) => ({
  kind: 'color',
  colorSpace,
  components,
  alpha,
});
export const UNREADABLE = { kind: 'unreadable' };

/** Walks a token's values; a collection that is not named is in its default mode. */
export function definitionOf(
  { tokens }: Reading,
  path: string,
  contexts: Contexts = {},
): Definition | undefined {
  const found = tokens.tokens.get(path);
  let entry: Definition | Variation | undefined = found && {
    kind: 'variation',
    ...found,
  };
  while (entry?.kind === 'variation') {
    const name: string = entry.collection;
    const collection = tokens.collections.find((one) => one.name === name);
    entry = entry.values.get(
      contexts[name] ?? collection?.modes[0] ?? UNNAMED_MODE,
    );
  }
  return entry;
}

export function valueOf(
  reading: Reading,
  path: string,
  contexts?: Contexts,
): TokenValue | undefined {
  return definitionOf(reading, path, contexts)?.value;
}

/** The findings apart from what was assumed. */
export const faultsOf = ({ findings }: Reading) =>
  findings.filter(({ code }) => code !== 'ASSUMED');

export const codesOf = (reading: Reading) =>
  faultsOf(reading).map(({ code }) => code);

/** The settings that were assumed. */
export const assumedIn = ({ findings }: Reading) =>
  findings.flatMap(({ setting }) => setting ?? []);

export const modesOf = ({ tokens }: Reading) =>
  tokens.collections.map(({ name, modes }) => [name, modes]);
