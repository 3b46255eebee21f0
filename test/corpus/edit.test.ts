import { describe, expect, test } from 'vitest';
import { editTokens } from '../../src/core/features/edit/edit-tokens';
import {
  parseJsonSyntax,
  parseYamlSyntax,
} from '../../src/core/features/edit/text/parse-syntax';
import { print } from '../../src/core/features/edit/text/syntax';
import type { TokenEdit } from '../../src/core/features/edit/text/token-edit';
import { decodeText } from '../../src/core/formats/input/decode-text';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { add, color, rename, set } from '../core/features/edit/editing';
import { listCases, loadCase } from './corpus';

const cases = [...listCases('dtcg-resolver'), ...listCases('dtcg-draft')];

/** The first and last line of `before` that differ. */
function changedLines(before: string, after: string) {
  const [old, next] = [before.split('\n'), after.split('\n')];
  const first = old.findIndex((line, at) => line !== next[at]);
  const same = old
    .toReversed()
    .findIndex((line, at) => line !== next.at(-1 - at));
  return { first: first + 1, last: old.length - same, lines: old };
}

describe('one colour of Primer in one mode', () => {
  const files = loadCase('dtcg-resolver/github-primer');
  const { tokens } = readTokens(files).tokens;
  const plain = [...tokens.values()].find(
    (at) => at.type === 'color' && at.collection === 'functional',
  );
  test.each(
    ['base.color.blue.5', 'bgColor.default', plain?.path ?? ''].flatMap(
      (path) => ['light', 'dark'].map((mode) => [path, mode]),
    ),
  )('changes the lines of %s alone, in %s', (path, mode) => {
    const { changed, refused } = editTokens(files, [
      set(path, color('#123456'), mode),
    ]);
    expect(refused).toEqual([]);
    expect(changed).toHaveLength(1);
    const entry = tokens.get(path)?.values.get(mode) ?? tokens.get(path);
    const source = entry && 'source' in entry ? entry.source : undefined;
    expect(changed[0].path).toBe(source?.file);

    const { first, last, lines } = changedLines(
      changed[0].before,
      changed[0].after,
    );
    const indent = '  '.repeat(path.split('.').length);
    const start = lines.findLastIndex(
      (line, at) => at < Number(source?.line) && line.startsWith(`${indent}"`),
    );
    const end = lines.findIndex(
      (line, at) => at > start && line.startsWith(`${indent}}`),
    );
    expect(first).toBeGreaterThan(start + 1);
    expect(last).toBeLessThanOrEqual(end + 1);
  });
});

describe.each(cases)('%s', (name) => {
  const files = loadCase(name);

  test('is held to the character', () => {
    for (const { path, bytes } of files) {
      if (!/\.(json5?|ya?ml)$/.test(path)) continue;
      const text = decodeText(bytes);
      const parse = /ml$/.test(path) ? parseYamlSyntax : parseJsonSyntax;
      const { node, start, end } = parse(text);
      expect(print(node)).toBe(text.slice(start, end));
    }
  });

  test('takes a sample of edits', () => {
    const { tokens, collections, incomplete } = readTokens(files).tokens;
    const colors = [...tokens.values()].filter(
      ({ type, values }) =>
        type === 'color' &&
        [...values.values()].every(
          (at) => at.kind === 'variation' || at.value.kind !== 'unreadable',
        ),
    );
    const stride = Math.ceil(colors.length / 24);
    const edits = colors
      .filter((_, index) => index % stride === 0)
      .map(({ path, collection }, index): TokenEdit => {
        const modes =
          collections.find((at) => at.name === collection)?.modes ?? [];
        const shade = (at: number) => color(`#12345${at % 10}`);
        switch (index % 5) {
          case 0:
            return rename(path, `${path}-renamed`.replace('.$root', ''));
          case 1:
            return add(
              `${path}-new`.replace('.$root', ''),
              Object.fromEntries(modes.map((mode, at) => [mode, shade(at)])),
              { collection },
            );
          case 2:
            return {
              kind: 'set-details',
              path,
              details: { description: 'New', scopes: [] },
            };
          default:
            return set(
              path,
              shade(index),
              modes[index % modes.length],
              collection,
            );
        }
      });
    const { changed, refused } = editTokens(files, edits);
    expect(incomplete).toBe(false);
    // A group cannot have other names than the group that it extends.
    const reasons = refused.map(({ finding }) => finding.message);
    const isDue = (reason: string) => reason.includes('extends another');
    expect(reasons.filter((reason) => !isDue(reason))).toEqual([]);
    expect(changed.length > 0).toBe(edits.length > 0);
  });
});
