import { describe, expect, it } from 'vitest';
import { diffTokens } from '../../../../src/core/features/diff/diff-tokens';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { openSession } from '../../../figma-session';
import { plain, resolver, typed } from '../../../token-files';
import {
  answering,
  forgetSources,
  openCase,
  PRUNE,
  structureOf,
} from './sync-cases';

describe.each([
  ['on record', () => {}],
  ['synced before sources were recorded', forgetSources],
])('a source %s', (_, age) => {
  it.each([{}, PRUNE])(
    'leaves Light alone when dark.json is pushed by itself, with %j',
    async (choices) => {
      const { figma, push } = await openCase('one-mode-file-overwrites-light');
      await push('tokens');
      age(figma);
      const before = figma.saved();
      const { writes, questions } = await push('tokens/dark.json', choices);
      expect([writes, questions[0].kind]).toEqual([0, 'part']);
      expect(figma.saved()).toEqual(before);
    },
  );

  it("keeps the Light mode when Figma's own Dark file is pushed with removals", async () => {
    const { figma, push } = await openCase('native-one-mode-prune');
    await push('export');
    age(figma);
    await push('export/Theme/Dark.tokens.json', PRUNE);
    expect(figma.values('bg')).toEqual({ Light: '#FF0000', Dark: '#0000FF' });
  });

  it('shares no variable with a source that has one of its paths', async () => {
    const { figma, push } = await openCase('shared-path-moves-between-sources');
    await push('web.json');
    age(figma);
    expect((await push('marketing.json', PRUNE)).questions).toEqual([]);
    expect((await push('web.json', PRUNE)).writes).toBe(0);
    expect(figma.values('web:color/primary')).toEqual({ Value: '#FF0000' });
    expect(figma.values('marketing:color/primary')).toEqual({
      Value: '#0000FF',
    });
  });

  it('loses nothing to another source of its name', async () => {
    const { figma, push } = await openCase('two-sources-same-name');
    await push('one');
    age(figma);
    const { codes, summary } = await push('two', PRUNE);
    expect(codes).toEqual(['OPEN_QUESTION']);
    expect(summary).toMatchObject({ created: 2, renamed: 0, removed: 0 });
    expect(figma.names()).toEqual([
      'palette/red',
      'palette/blue',
      'chart/red',
      'chart/b',
    ]);
    for (const input of ['one', 'two'])
      expect(await push(input, PRUNE)).toMatchObject({ writes: 0, codes: [] });
  });

  it('keeps the id of a token whose Tokens Studio key proves a rename', async () => {
    const { figma, push } = await openCase('studio-key-ignored-after-sync');
    await push('v1');
    age(figma);
    expect((await push('v2', PRUNE)).questions).toEqual([]);
    expect(figma.names()).toEqual(['bg/button/enabled']);
    expect(figma.id('bg/button/enabled')).toBe('VariableID:1:3');
  });
});

it('follows a key from another Figma file through a rename', async () => {
  const { load } = await openCase('studio-key-ignored-after-sync');
  const figma = await openSession();
  await figma.push(await load('v1'));
  const id = figma.id('button/bg/default');
  await figma.push(await load('v2'), PRUNE);
  expect([figma.names(), figma.id('bg/button/enabled')]).toEqual([
    ['bg/button/enabled'],
    id,
  ]);
});

it('leaves a token its variable when a copy carries the same id', async () => {
  const { figma, push } = await openCase('copied-token-same-id');
  await push('v1');
  const id = figma.id('brand');
  const { findings } = await push('v2', PRUNE);
  expect(findings).toMatchObject([
    {
      code: 'SHARED_FIGMA_ID',
      message: expect.stringContaining('brand and success'),
    },
  ]);
  expect((await push('v2', PRUNE)).writes).toBe(0);
  expect([figma.id('brand'), figma.values('success')]).toEqual([
    id,
    { Value: '#00FF00' },
  ]);
});

it('takes a group that is renamed into another collection for a move', async () => {
  const { figma, push } = await openCase('rename-and-move');
  await push('v1');
  const bound = figma.id('core/gap/m');
  expect((await push('v2', PRUNE)).summary.removed).toBe(0);
  expect((await push('v2', PRUNE)).writes).toBe(0);
  figma.edit('global/gap/m', 9);
  expect(figma.resolveId(bound)).toBe(9);
});

it('takes a change of letter case for a rename, in a push and in a diff', async () => {
  const { figma, push, load } = await openCase('case-only-rename');
  await push('v1');
  const id = figma.id('Color/Primary');
  expect((await push('v2', PRUNE)).summary).toMatchObject({
    renamed: 1,
    created: 0,
  });
  expect(figma.id('color/primary')).toBe(id);
  const [before, after] = [await load('v1'), await load('v2')].map(
    (files) => readTokens(files).tokens,
  );
  expect(diffTokens(before, after).changes).toMatchObject([
    { kind: 'renamed' },
  ]);
});

describe('a mode that goes as another comes', () => {
  const kinds = (before, after) =>
    diffTokens(readTokens(before).tokens, readTokens(after).tokens).changes.map(
      ({ kind }) => kind,
    );

  it('is no rename when only the values that all modes share agree', async () => {
    const { figma, push, load } = await openCase('mode-rename-diff-vs-push');
    await push('v1');
    const { structure } = await push('v2');
    expect(structure.modes).toEqual({ added: 1, renamed: 0, removed: 0 });
    expect(figma.values('p')).toEqual({
      acme: '#FF0000',
      globex: '#00FF00',
      initech: '#0000FF',
    });
    expect(kinds(await load('v1'), await load('v2'))).toEqual([
      'mode-removed',
      'mode-added',
    ]);
  });

  it('is a rename, in a diff too, when its own values go on', async () => {
    const brands = (name) =>
      resolver(null, {
        brand: { acme: { p: 1, w: 0 }, [name]: { p: 2, w: 0 } },
      });
    const figma = await openSession();
    await figma.push(brands('globex'));
    const { structure, questions } = await figma.push(brands('initech'));
    expect([structure.modes, questions]).toEqual([
      { added: 0, renamed: 1, removed: 0 },
      [],
    ]);
    expect(kinds(brands('globex'), brands('initech'))).toEqual([
      'mode-renamed',
    ]);
  });

  it("is a rename on the user's word", async () => {
    const { figma, push, load } = await openCase('mode-rename-diff-vs-push');
    await push('v1');
    await push('v2', answering(await figma.preview(await load('v2')), true));
    expect(figma.values('p')).toEqual({ acme: '#FF0000', initech: '#0000FF' });
  });
});

describe('a first push into a hand-made file', () => {
  it.each([
    [true, ['Semantic']],
    [false, ['Semantic', 'theme']],
  ])(
    'offers the collection that has its names, and remembers the answer %s',
    async (answer, names) => {
      const { figma, push, load } = await openCase(
        'first-push-other-collection-name',
      );
      const plan = await figma.preview(await load('t.resolver.json'));
      expect(plan.findings[0].message).toContain(
        '"Semantic" already has 1 of the 1 names',
      );
      await push('t.resolver.json', answering(plan, answer));
      expect(figma.collections().map(({ name }) => name)).toEqual(names);
      expect(await push('t.resolver.json')).toMatchObject({
        writes: 0,
        questions: [],
      });
    },
  );

  it.each(['first-push-letter-case', 'first-push-mode-names'])(
    'doubles nothing in %s',
    async (name) => {
      const { figma, push } = await openCase(name);
      const before = structureOf(figma);
      expect((await push('t.resolver.json')).questions).toEqual([]);
      expect(structureOf(figma)).toEqual(before);
      expect([figma.names(), figma.id('bg/card')]).toEqual([
        ['bg/card'],
        'VariableID:1:4',
      ]);
      expect(Object.values(figma.values('bg/card'))).toEqual([
        '#FFFFFF',
        '#111111',
      ]);
    },
  );

  it('does not adopt a variable whose name is another number', async () => {
    const figma = await openSession();
    figma.addCollection('tokens');
    for (const name of ['gap/15', 'gap/-2'])
      figma.addVariable('tokens', name, 'FLOAT', 99);
    const { summary } = await figma.push(plain({ 'gap.1.5': 6, 'gap.2': 8 }));
    expect(summary.created).toBe(2);
  });
});

it('renames the variable of an exported token whose name marker is left behind', async () => {
  const { figma, push } = await openCase('export-rename-never-reaches-figma');
  await push('v1');
  expect(figma.names()).toEqual(['Text/Muted']);
  await push('v2');
  expect([figma.names(), figma.id('text/quiet')]).toEqual([
    ['text/quiet'],
    'VariableID:1:3',
  ]);
  expect((await push('v2')).writes).toBe(0);
});

it('reports a set that is gone, and removes it only when asked', async () => {
  const { figma, push } = await openCase('dropped-collection-silent');
  await push('v1');
  expect((await push('v2')).codes).toEqual([
    'COLLECTION_REMOVED',
    'TOKEN_REMOVED',
    'TOKEN_REMOVED',
  ]);
  expect(figma.collections()).toHaveLength(2);
  const { structure } = await push('v2', PRUNE);
  expect([structure.collections.removed, figma.names()]).toEqual([1, ['k']]);
  expect(await push('v2', PRUNE)).toMatchObject({ writes: 0, codes: [] });
});

it('keeps a set that is gone while a designer has a variable in it', async () => {
  const { figma, push } = await openCase('dropped-collection-silent');
  await push('v1');
  figma.addVariable('old', 'mine', 'FLOAT', 7);
  await push('v2', PRUNE);
  expect(figma.names()).toEqual(['k', 'mine']);
});

describe('what a token no longer says', () => {
  it.each([
    [undefined, ''],
    ['Ours', 'Ours'],
  ])(
    'is cleared unless it was edited in Figma (%s)',
    async (edit, description) => {
      const { figma, push } = await openCase('description-removed');
      await push('v1');
      if (edit) figma.variable('a').description = edit;
      expect((await push('v2')).summary.conflicts).toBe(0);
      expect(figma.record('a').description).toBe(description);
      expect((await push('v2')).writes).toBe(0);
    },
  );

  it('goes for scopes, code syntax and the hidden state too', async () => {
    const figma = await openSession();
    const $extensions = {
      'com.figma.scopes': ['GAP'],
      'com.figma.codeSyntax': { WEB: '--a' },
      'com.figma.hiddenFromPublishing': true,
    };
    await figma.push(plain({ a: typed('number', 1, { $extensions }) }));
    await figma.push(plain({ a: 1 }));
    const { scopes, codeSyntax, hiddenFromPublishing } = figma.record('a');
    expect([scopes, codeSyntax, hiddenFromPublishing]).toEqual([
      ['ALL_SCOPES'],
      {},
      false,
    ]);
    expect((await figma.push(plain({ a: 1 }))).writes).toBe(0);
  });
});
