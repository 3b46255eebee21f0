import { describe, expect, test } from 'vitest';
import { hasErrors } from '../../src/core/model/findings/finding';
import {
  readTokens,
  type Reading,
} from '../../src/core/formats/read/read-tokens';
import type { TokenValue } from '../../src/core/model/tokens/token-value';
import { codesOf, definitionOf, valueOf } from '../core/formats/read/reading';
import { listCases, loadCase } from './corpus';
import { resolveWithTerrazzo, stripPrimerConventions } from './terrazzo';

type Contexts = Record<string, string>;

/** A value as DTCG writes it, with every alias resolved. */
function resolved(
  reading: Reading,
  value: TokenValue | undefined,
  contexts: Contexts,
): unknown {
  const inner = (part?: TokenValue) => resolved(reading, part, contexts);
  switch (value?.kind) {
    case undefined:
    case 'unreadable':
      return 'no value';
    case 'alias':
      return inner(valueOf(reading, value.path, contexts));
    case 'composed':
      return { ...(inner(value.color) as object), alpha: inner(value.opacity) };
    case 'color': {
      const { colorSpace, components, alpha } = value;
      return { colorSpace, components, alpha };
    }
    case 'dimension':
    case 'duration':
      return { value: value.value, unit: value.unit };
    case 'fontFamily':
      return [value.value].flat();
    case 'list':
      return value.items.map(inner);
    case 'composite':
      return Object.fromEntries(
        Object.entries(value.parts).map(([name, part]) => [name, inner(part)]),
      );
    default:
      return value.value;
  }
}

describe.each(listCases('dtcg-resolver'))('%s', (name) => {
  test('reads without errors', () => {
    const { findings, tokens } = readTokens(loadCase(name));
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(tokens.incomplete).toBe(false);
  });

  test('agrees with Terrazzo in every combination of contexts', async () => {
    const files = stripPrimerConventions(loadCase(name));
    const reading = readTokens(files);
    const combinations = await resolveWithTerrazzo(files);
    const { collections, tokens } = reading.tokens;
    expect(combinations).toHaveLength(
      collections.reduce((count, { modes }) => count * modes.length, 1),
    );

    for (const { contexts, tokens: theirs } of combinations) {
      const ids: string[] = [];
      for (const { path, type } of tokens.values()) {
        const definition = definitionOf(reading, path, contexts);
        if (!definition) continue;
        const id = path.replace(/\.\$root$/, '');
        ids.push(id);
        const label = `${path} in ${JSON.stringify(contexts)}`;
        // Terrazzo leaves references inside a string as they are written.
        const value =
          definition.expression ??
          resolved(reading, definition.value, contexts);
        const $value = type === 'shadow' ? [value].flat() : value;
        // It also adds `hex` and defaults, so it may have more keys than we do.
        expect(theirs[id], label).toMatchObject({ $type: type, $value });
      }
      expect(ids.sort()).toEqual(Object.keys(theirs).sort());
    }
  });
});

describe('the conventions of Primer', () => {
  const reading = readTokens(loadCase('dtcg-resolver/github-primer'));
  const at = (path: string, theme: string) =>
    resolved(reading, { kind: 'alias', path }, { theme });

  test.each(['light', 'light-hc', 'dark', 'dark-hc'])(
    'bgColor.transparent is transparent in %s',
    (theme) =>
      expect(at('bgColor.transparent', theme)).toHaveProperty('alpha', 0),
  );

  test.each(['dark', 'dark-hc'])('fgColor.onEmphasis is white in %s', (theme) =>
    expect(at('fgColor.onEmphasis', theme)).toEqual({
      colorSpace: 'srgb',
      components: [1, 1, 1],
      alpha: 1,
    }),
  );

  test('each unmatched theme is reported once', () => {
    const unmatched = codesOf(reading).filter((c) => c === 'UNMATCHED_THEME');
    expect(unmatched).toHaveLength(10);
  });
});

describe('files with no resolver', () => {
  test.each([
    ['cobalt-radix', 417, 372],
    ['figma-sds-extensions-mode', 298, 126],
    // Three of these come from a group's $ref.
    ['variables-contract-dtcg', 37, 5],
  ])('%s has %i tokens, %i of them with modes', (name, total, moded) => {
    const { tokens, findings } = readTokens(loadCase(`dtcg-draft/${name}`));
    const all = [...tokens.tokens.values()];
    expect(hasErrors(findings)).toBe(false);
    expect(all).toHaveLength(total);
    expect(all.filter(({ values }) => values.has('dark'))).toHaveLength(moded);
  });

  test('primer-json5 takes its themes from its files, and its overrides follow them', () => {
    const { findings, tokens } = readTokens(
      loadCase('dtcg-draft/primer-json5'),
    );
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(findings.length).toBeLessThan(50);
    const { values } = tokens.tokens.get('bgColor.default');
    expect([...values.keys()]).toEqual([
      'light',
      'dark',
      'dark-dimmed',
      'dark-high-contrast',
      'light-high-contrast',
    ]);
    expect(values.get('dark').value).not.toEqual(values.get('light').value);
  });
});
