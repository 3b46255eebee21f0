import { describe, expect, it } from 'vitest';
import {
  inFolder,
  isVacant,
  placeStart,
  prepareStart,
} from '../../../../src/core/features/drift/start';
import { findDrift } from '../../../../src/core/features/drift/find-drift';
import { takeSnapshot } from '../../../../src/core/features/protocol/take-snapshot';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import {
  BLUE,
  GREEN,
  joinSession,
  openSession,
  RED,
} from '../../../figma-session';
import { jsonFile, nest, plain, themed } from '../../../token-files';
import { Team } from './team';

const PICKED = { r: 0.9451, g: 0.3127, b: 0.2009, a: 1 };

async function designersFile() {
  const figma = await openSession();
  figma.addCollection('Brand');
  figma.addCollection('App Theme', ['Light', 'Dark']);
  figma.addVariable('Brand', 'Warm Red', 'COLOR', PICKED);
  figma.addVariable('Brand', 'Blue', 'COLOR', BLUE);
  figma.addVariable('Brand', 'Blue/Light 50%', 'COLOR', { ...BLUE, a: 0.5 });
  figma.addVariable('Brand', 'space/gap', 'FLOAT', 33.6).description =
    'Between rows';
  figma.addVariable('Brand', 'Is New', 'BOOLEAN', true);
  figma.addVariable(
    'App Theme',
    'Text/Accent',
    'COLOR',
    figma.alias('Warm Red'),
    figma.alias('Blue'),
  );
  return figma;
}

async function merged(figma, leftOut: string[] = []) {
  const start = prepareStart(await takeSnapshot(figma.client));
  const team = new Team(figma, inFolder('design/tokens', start.changed));
  expect(start.leftOut.map(({ path }) => path)).toEqual(leftOut);
  expect(await team.lines()).toEqual([]);
  return team;
}

const tokensOf = (team: Team) =>
  Object.fromEntries(
    Array.from(readTokens(team.files).tokens.tokens, ([path, token]) => [
      path,
      token.figma?.name,
    ]),
  );

async function proposeAndMerge(team: Team) {
  const { refused, broken, offers } = await team.propose();
  expect([...refused, ...broken, ...offers]).toEqual([]);
  team.merge();
  expect(await team.lines()).toEqual([]);
}

describe('the first tokens', () => {
  it('are DTCG with a config, and leave a base that a colleague sees', async () => {
    const figma = await designersFile();
    const { files } = await merged(figma);
    expect(
      files.map(({ path }) => path.slice('design/tokens/'.length)).sort(),
    ).toEqual([
      'app-theme.dark.tokens.json',
      'app-theme.light.tokens.json',
      'brand.tokens.json',
      'lockstep.config.json',
      'tokens.resolver.json',
    ]);

    const colleague = new Team(await joinSession(figma), files);
    expect((await colleague.figma.push(files)).writes).toBe(0);
    figma.edit('Blue', GREEN);
    expect(await colleague.lines()).toEqual(['changed-in-figma Blue Mode 1']);
  });

  it('hold hand-made styles, which are then in sync too', async () => {
    const figma = await designersFile();
    const { designer } = figma;
    await designer.loadFontAsync({ family: 'Inter', style: 'Regular' });
    const text = Object.assign(designer.createTextStyle(), {
      name: 'Heading/Extra Large',
      fontSize: 32,
    });
    text.setBoundVariable('fontSize', figma.variable('space/gap'));
    Object.assign(designer.createTextStyle(), { name: 'Body', fontSize: 14 });
    Object.assign(designer.createEffectStyle(), {
      name: 'Card Shadow',
      effects: [
        {
          type: 'DROP_SHADOW',
          color: { ...RED, a: 0.25 },
          offset: { x: 0, y: 2 },
          radius: 4,
          spread: 0,
          visible: true,
          blendMode: 'NORMAL',
        },
      ],
    });
    Object.assign(designer.createPaintStyle(), {
      name: 'Old Fill',
      paints: [{ type: 'SOLID', color: { r: 1, g: 0, b: 0 } }],
    });
    const team = await merged(figma, ['paint-styles.old-fill']);
    expect(tokensOf(team)).toMatchObject({
      'text-styles.heading.extra-large': 'Heading/Extra Large',
      'effect-styles.card-shadow': 'Card Shadow',
    });
    expect((await figma.push(team.files)).writes).toBe(0);

    text.name = 'Heading/Very Large';
    await proposeAndMerge(team);
    expect(tokensOf(team)['text-styles.heading.very-large']).toBe(
      'Heading/Very Large',
    );
  });

  it('take over variables that were synced from dropped files', async () => {
    const figma = await openSession();
    await figma.push(plain({ gap: '1.5rem', inset: '{gap}' }));
    const team = await merged(figma);
    figma.edit('gap', 32);
    expect(await team.lines()).toEqual(['changed-in-figma gap']);
  });

  it('take over collections that were synced from two other repositories', async () => {
    const figma = await openSession();
    await figma.push(
      plain({ gap: 4, inset: '{gap}' }),
      {},
      { repository: 'a/old' },
    );
    await figma.push(
      themed({ ink: '#000000' }, { ink: '#ffffff' }),
      {},
      { repository: 'a/other' },
    );
    const { changed } = prepareStart(await takeSnapshot(figma.client));
    const reading = readTokens(inFolder('new/tokens', changed), {
      repository: 'a/new/tokens',
    });
    const drift = async () =>
      findDrift({ ...reading, snapshot: await takeSnapshot(figma.client) });
    const { rows, agreement } = await drift();
    expect(rows).toEqual([]);
    await figma.apply({ steps: agreement });
    figma.edit('gap', 8);
    expect((await drift()).rows).toMatchObject([{ kind: 'changed-in-figma' }]);
  });

  it('are the same after a closed pull request, and no push removes them meanwhile', async () => {
    const figma = await designersFile();
    const { files } = await merged(figma);
    const { rows } = await figma.preview([textFile('design/README.md', '# A')]);
    expect(rows).toEqual([]);
    const again = prepareStart(await takeSnapshot(figma.client));
    expect(inFolder('design/tokens', again.changed)).toEqual(files);
  });

  it('leave no base if their pull request is closed, but do if it is merged', async () => {
    const afterWaiting = async (baseOf) => {
      const figma = await designersFile();
      const { changed } = prepareStart(await takeSnapshot(figma.client));
      const first = inFolder('design/tokens', changed);
      const team = new Team(figma, first);
      team.repository = 'acme/design/tokens';
      await team.drift({ isUnmerged: true });
      expect((await team.drift({ isUnmerged: true })).agreement).toEqual([]);
      team.files = baseOf(first);
      return team;
    };
    const own = [jsonFile('design/tokens/own.json', nest({ inset: 2 }))];
    const kindsIn = async (team) =>
      new Set((await team.drift()).rows.map(({ kind }) => kind));

    const closed = await afterWaiting(() => own);
    const unsynced = new Set(['only-in-repo', 'only-in-figma']);
    expect(await kindsIn(closed)).toEqual(unsynced);
    expect(await kindsIn(closed)).toEqual(unsynced);
    expect((await closed.figma.preview(own)).rows).toMatchObject([
      { status: 'new' },
    ]);

    const accepted = await afterWaiting((first) => first);
    expect(await accepted.lines()).toEqual([]);
    accepted.files = own;
    expect(await kindsIn(accepted)).toContain('deleted-in-repo');
  });

  it('go only where they replace nothing and are read', async () => {
    const snapshot = await takeSnapshot((await designersFile()).client);
    const start = prepareStart(snapshot);
    const place = (...present) => placeStart(start, 'design', present);
    expect(place(textFile('design/README.md', '# Design'))).toHaveProperty(
      'changed',
    );
    expect(place(textFile('design/a.css', ':root { --gap: 4px }'))).toEqual({
      obstacle: expect.stringContaining('has token files already'),
    });
    expect(place(jsonFile('design/brand.tokens.json', {}))).toHaveProperty(
      'obstacle',
    );
  });

  it("keep the folder's own config, and are judged by it", async () => {
    const snapshot = await takeSnapshot((await designersFile()).client);
    const config = jsonFile('design/lockstep.config.json', {
      rules: { description: 'error' },
    });
    const start = prepareStart(snapshot, config);
    expect(start.changed.map(({ path }) => path)).not.toContain(
      'lockstep.config.json',
    );
    expect(start.broken.map(({ code }) => code)).toContain(
      'MISSING_DESCRIPTION',
    );
    expect(placeStart(start, 'design', [config])).toHaveProperty('changed');
  });

  it('are not offered in place of tokens that cannot be read', () => {
    expect(isVacant(readTokens([]))).toBe(true);
    expect(isVacant(readTokens([textFile('a/README.md', '# A')]))).toBe(true);
    expect(
      isVacant(
        readTokens([textFile('a/tokens.json', '{ "gap": { "$value" 4')]),
      ),
    ).toBe(false);
  });
});

describe('later changes follow the first files', () => {
  it('for new variables, also in a new collection', async () => {
    const team = await merged(await designersFile());
    const { figma } = team;
    figma.addVariable('Brand', 'Soft Green', 'COLOR', GREEN);
    figma.addVariable('Brand', 'Soft+Green', 'COLOR', GREEN);
    figma.addVariable('Brand', 'Space', 'FLOAT', 2);
    figma.addCollection('Density Scale', ['Roomy', 'Tight']);
    figma.addVariable(
      'Density Scale',
      'Row Height',
      'FLOAT',
      40,
      figma.alias('space/gap'),
    );
    figma.addVariable('Density Scale', 'indent', 'FLOAT', 8, 4);
    await proposeAndMerge(team);
    expect(tokensOf(team)).toMatchObject({
      'brand.soft-green': 'Soft Green',
      'brand.soft-green-2': 'Soft+Green',
      'brand.space.$root': 'Space',
      'density-scale.row-height': 'Row Height',
      'density-scale.indent': undefined,
    });
  });

  it.each([
    ['Warm Red', 'Hot Red', 'brand.hot-red', 'Hot Red'],
    ['Warm Red', 'hot', 'brand.hot', undefined],
    ['Warm Red', 'Warm red', 'brand.warm-red', 'Warm red'],
    ['space/gap', 'Space/Row Gap', 'brand.space.row-gap', 'Space/Row Gap'],
    ['Text/Accent', 'Ink/Accent', 'app-theme.ink.accent', 'Ink/Accent'],
    ['Text/Accent', 'accent', 'app-theme.accent', undefined],
  ])('when %s is renamed to %s', async (from, to, path, marker) => {
    const team = await merged(await designersFile());
    team.figma.variable(from).name = to;
    await proposeAndMerge(team);
    expect(Object.entries(tokensOf(team))).toContainEqual([path, marker]);
    expect(team.files.map((file) => team.text(file.path)).join()).not.toContain(
      from,
    );
  });
});
