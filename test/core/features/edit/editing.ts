import { expect } from 'vitest';
import { editTokens } from '../../../../src/core/features/edit/edit-tokens';
import type { TokenEdit } from '../../../../src/core/features/edit/text/token-edit';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { parseCssColor } from '../../../../src/core/formats/values/css-color';
import type { Token } from '../../../../src/core/model/tokens/token-set';
import type { TokenValue } from '../../../../src/core/model/tokens/token-value';

export type Texts = Record<string, string>;

export const color = (text: string) => parseCssColor(text) as TokenValue;
export const number = (value: number): TokenValue => ({
  kind: 'number',
  value,
});
export const alias = (path: string) => ({ kind: 'alias', path }) as const;
export const px = (value: number): TokenValue => ({
  kind: 'dimension',
  value,
  unit: 'px',
});

export function set(
  path: string,
  value: TokenValue,
  mode = 'Value',
  collection = mode === 'Value' ? 'tokens' : 'theme',
): TokenEdit {
  return { kind: 'set-value', path, collection, mode, value };
}

export function rename(path: string, to: string): TokenEdit {
  return { kind: 'rename', path, segments: to.split('.') };
}

export const remove = (path: string): TokenEdit => ({ kind: 'remove', path });

export function add(
  path: string,
  values: Record<string, TokenValue>,
  rest: Partial<Token> = {},
): TokenEdit {
  const entries = Object.entries(values);
  const token = {
    path,
    segments: path.split('.'),
    collection: 'tokens',
    type: entries[0][1].kind,
    values: new Map(
      entries.map(([mode, value]) => [mode, { kind: 'definition', value }]),
    ),
    ...rest,
  } as Token;
  return { kind: 'add', token };
}

export function run(texts: Texts, edits: TokenEdit[]) {
  const files = Object.entries(texts).map(([path, text]) =>
    textFile(path, text),
  );
  const { changed, refused } = editTokens(files, edits);
  return {
    texts: Object.fromEntries(changed.map(({ path, after }) => [path, after])),
    refused: refused.map(
      ({ index, finding }) => `${index}: ${finding.message}`,
    ),
  };
}

/** The texts of the files that change, when no edit is refused. */
export function edited(texts: Texts, ...edits: TokenEdit[]): Texts {
  const result = run(texts, edits);
  expect(result.refused).toEqual([]);
  return result.texts;
}

export const addMode = (collection: string, mode: string): TokenEdit => ({
  kind: 'add-mode',
  collection,
  mode,
});

export const removeMode = (collection: string, mode: string): TokenEdit => ({
  kind: 'remove-mode',
  collection,
  mode,
});

export const renameMode = (
  collection: string,
  mode: string,
  name: string,
): TokenEdit => ({ kind: 'rename-mode', collection, mode, name });

export const faded = (path: string, opacity: number): TokenValue => ({
  kind: 'composed',
  color: alias(path),
  opacity: number(opacity),
});

export const jsonTexts = (files: Record<string, unknown>): Texts =>
  Object.fromEntries(
    Object.entries(files).map(([path, data]) => [
      path,
      `${JSON.stringify(data, null, 2)}\n`,
    ]),
  );
