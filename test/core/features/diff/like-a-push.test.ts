import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffTokens } from '../../../../src/core/features/diff/diff-tokens';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { openSession, SAME_PLACE } from '../../../figma-session';
import { runs } from '../../../property-runs';
import { jsonFile, plain, resolver, typed } from '../../../token-files';

const diff = (before, after) =>
  diffTokens(readTokens(before).tokens, readTokens(after).tokens);
const lines = (before, after) =>
  diff(before, after).changes.map(({ kind, path, field }) =>
    [kind, path, field].filter(Boolean).join(' '),
  );
const sheet = (body) => [textFile('a.css', `:root { ${body} }`)];
const withId = (value, id) =>
  typed('number', value, { $extensions: { 'com.figma.variableId': id } });

/** The renames and the changed values, as diff tells them and as a push does. */
async function bothViews(before, after) {
  const figma = await openSession();
  await figma.push(before, {}, SAME_PLACE);
  const oldPaths = new Map(
    figma.variables().map(({ id, name }) => [id, name.replaceAll('/', '.')]),
  );
  const { rows } = await figma.preview(after, {}, SAME_PLACE);
  figma.plugin.close();
  const kept = rows.filter(
    ({ status }) => !['new', 'removed'].includes(status),
  );
  const { changes } = diff(before, after);
  const sorted = (texts) => [...new Set(texts)].sort();
  return {
    push: {
      renamed: sorted(
        kept
          .filter(({ variableId, path }) => oldPaths.get(variableId) !== path)
          .map(
            ({ variableId, path }) => `${oldPaths.get(variableId)} > ${path}`,
          ),
      ),
      changed: sorted(
        kept.flatMap(({ path, cells }) =>
          cells
            .filter(
              ({ field, label, state }) =>
                field === 'value' && label !== 'dim' && state !== 'same',
            )
            .map(() => path),
        ),
      ),
    },
    diff: {
      renamed: sorted(
        changes
          .filter(({ kind }) => kind === 'renamed')
          .map(({ before, after }) => `${before} > ${after}`),
      ),
      changed: sorted(
        changes
          .filter(({ field }) => field === 'value')
          .map(({ path }) => path),
      ),
    },
  };
}

describe('diff and a push', () => {
  it.each([
    ['another unit', plain({ 'gap.a': '1rem' }), plain({ 'gap.b': '16px' })],
    [
      'another type of number',
      plain({ 'gap.a': 16 }),
      plain({ 'gap.b': '16px' }),
    ],
    [
      'another fallback font',
      plain({ 'font.a': typed('fontFamily', ['Inter', 'serif']) }),
      plain({ 'font.b': typed('fontFamily', ['Inter', 'sans-serif']) }),
    ],
    ['another scale', plain({ 'opacity.a': 0.5 }), plain({ 'opacity.b': 50 })],
    [
      'a new mode',
      resolver(null, { theme: { light: { 'x.a': 1 }, dark: { 'x.a': 2 } } }),
      resolver(null, {
        theme: { light: { 'x.b': 1 }, dark: { 'x.b': 2 }, dim: { 'x.b': 3 } },
      }),
    ],
    [
      'swapped ids',
      plain({ a: withId(1, 'VariableID:9:1'), b: withId(2, 'VariableID:9:2') }),
      plain({ a: withId(2, 'VariableID:9:2'), b: withId(1, 'VariableID:9:1') }),
    ],
  ])('see one rename with %s', async (_, before, after) => {
    const views = await bothViews(before, after);
    expect(views.push.renamed).not.toEqual([]);
    expect(views.diff.renamed).toEqual(views.push.renamed);
  });

  /** For each type, some values, each in spellings that mean the same. */
  const SPELLINGS = {
    color: [
      ['#ff0000', 'hsl(0 100% 50%)'],
      ['#333333', 'hsl(0 0% 20%)'],
      ['#343434', '#343434'],
    ],
    dimension: [
      ['16px', '1rem'],
      ['0px', '0em'],
      ['16.5px', '1.03125rem'],
    ],
    duration: [
      ['200ms', '0.2s'],
      ['2s', '2000ms'],
      ['2ms', '0.002s'],
    ],
    fontWeight: [
      [700, 'bold'],
      [400, 'regular'],
      [600, 'semi-bold'],
    ],
    number: [
      [0.1, 0.10000000001],
      [0.100001, 0.100001],
      [3, 3],
    ],
  };
  const path = fc
    .tuple(fc.constantFrom('p', 'q', 'r'), fc.constantFrom('a', 'b', 'c'))
    .map((segments) => segments.join('.'));
  const value = fc.nat(2);
  const token = fc.record({
    path,
    type: fc.constantFrom(...Object.keys(SPELLINGS)),
    values: fc.tuple(value, value),
    spellings: fc.tuple(fc.nat(1), fc.nat(1)),
    newPath: fc.option(path, { freq: 2 }),
    newDark: fc.option(value, { freq: 2 }),
    isNoted: fc.boolean(),
    aliasesFirst: fc.constantFrom(false, false, false, true),
  });

  function version(tokens, isLater, modes) {
    const pathOf = (each) =>
      isLater ? (each.newPath ?? each.path) : each.path;
    const inMode = (mode) =>
      Object.fromEntries(
        tokens.map((each, index) => {
          const isAlias = each.aliasesFirst && index > 0;
          const own = each.values[mode % 2];
          const chosen = isLater && mode === 1 ? (each.newDark ?? own) : own;
          const written =
            SPELLINGS[each.type][chosen][each.spellings[+isLater]];
          const note = !isLater &&
            each.isNoted &&
            each.newPath && { $deprecated: `Use {${each.newPath}}.` };
          return [
            pathOf(each),
            isAlias
              ? typed(tokens[0].type, `{${pathOf(tokens[0])}}`, note)
              : typed(each.type, written, note),
          ];
        }),
      );
    return resolver(null, {
      theme: Object.fromEntries(
        modes.map((name, mode) => [name, inMode(mode)]),
      ),
    });
  }

  it('agree on the renames and on the changed values', async () => {
    const seen = { renamed: 0, changed: 0 };
    const sets = fc
      .uniqueArray(token, {
        selector: (each) => each.path,
        minLength: 1,
        maxLength: 6,
      })
      // A path that is taken over by another token is no rename to either.
      .map((tokens) => {
        const taken = new Set(tokens.map((each) => each.path));
        return tokens.map((each) => {
          const isFree = each.newPath && !taken.has(each.newPath);
          taken.add(each.newPath);
          return { ...each, newPath: isFree ? each.newPath : null };
        });
      });
    await fc.assert(
      fc.asyncProperty(sets, fc.boolean(), async (tokens, addsMode) => {
        const views = await bothViews(
          version(tokens, false, ['light', 'dark']),
          version(tokens, true, [
            'light',
            'dark',
            ...(addsMode ? ['dim'] : []),
          ]),
        );
        expect(views.diff).toEqual(views.push);
        seen.renamed += views.push.renamed.length;
        seen.changed += views.push.changed.length;
      }),
      runs(60),
    );
    expect(Math.min(seen.renamed, seen.changed)).toBeGreaterThan(15);
  });
});

describe('diff', () => {
  it('tells another spelling from another value, and still asks for a release', () => {
    expect(diff(plain({ gap: '16px' }), plain({ gap: '1rem' }))).toMatchObject({
      bump: 'patch',
      changes: [{ field: 'notation', before: '16px', after: '1rem' }],
    });
  });

  it('takes a token that gains a child for the same token', () => {
    const alone = sheet('--card: #fff; --on: var(--card)');
    const parent = sheet(
      '--card: #fff; --card-border: #ddd; --on: var(--card)',
    );
    expect(lines(alone, parent)).toEqual(['added card.border']);
    expect(diff(alone, parent).bump).toBe('minor');
    expect(lines(parent, alone)).toEqual(['removed card.border']);
  });

  const studio = (core, $themes = []) => [
    jsonFile('tokens.json', {
      core,
      $themes,
      $metadata: { tokenSetOrder: ['core'] },
    }),
  ];

  it('lists a change to what no variable holds', () => {
    const version = (pad, fontWeight, textCase, angle) =>
      studio({
        pad: { type: 'spacing', value: pad },
        slant: {
          type: 'typography',
          value: { fontFamily: 'Inter', fontSize: '16', fontWeight },
        },
        caps: {
          type: 'typography',
          value: { fontFamily: 'Inter', fontSize: '16', textCase },
        },
        fade: {
          type: 'color',
          value: `linear-gradient(${angle}, #000000, #ffffff)`,
        },
      });
    expect(
      lines(
        version('8 16', 'Bold', 'none', '90deg'),
        version('4 32', 'Bold Italic', 'uppercase', '180deg'),
      ),
    ).toEqual(
      ['pad', 'slant', 'caps', 'fade'].map((path) => `changed ${path} value`),
    );
  });

  it('follows a publishing key through a rename, as a push does', async () => {
    const version = (name, value, key) =>
      studio({ [name]: { type: 'number', value } }, [
        {
          id: '1',
          name: 'Value',
          group: 'core',
          selectedTokenSets: { core: 'enabled' },
          $figmaVariableReferences: { [name]: key },
        },
      ]);
    const figma = await openSession();
    await figma.push(version('old', '1', 'none'));
    const { key, id } = figma.record('old');
    const [before, after] = [
      version('old', '1', key),
      version('fresh', '2', key),
    ];
    expect(lines(before, after)).toEqual([
      'renamed fresh',
      'changed fresh value',
    ]);
    await figma.push(after);
    expect(figma.record('fresh').id).toBe(id);
  });
});
