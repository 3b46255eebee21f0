import { expect, test } from 'vitest';
import { takeSnapshot } from '../../../src/core/features/protocol/take-snapshot';
import { readTokens } from '../../../src/core/formats/read/read-tokens';
import { exportTokens } from '../../../src/core/sync/export/export-tokens';
import { planPush } from '../../../src/core/sync/plan/plan-push';
import { openSession } from '../../figma-session';
import { jsonFile, nest, plain, themed, type Flat } from '../../token-files';
import { Team } from '../features/drift/team';

const group = (name: string, length: number): Flat =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [`${name}.${name}${n}`, n]),
  );

const inFolders = (color: Flat, size: Flat) => [
  jsonFile('tokens/color/all.json', nest(color)),
  jsonFile('tokens/size/all.json', nest(size)),
];

test.each([
  [
    'folder',
    () => inFolders(group('a', 2600), group('b', 2600)),
    { tokens: 2600, 'tokens (size)': 2600 },
    'info',
  ],
  [
    'top group',
    () => themed({ ...group('a', 2600), ...group('b', 2600) }, {}),
    { theme: 2600, 'theme (b)': 2600 },
    'warning',
  ],
  [
    'count',
    () => plain(group('a', 5001)),
    { tokens: 4500, 'tokens 2': 501 },
    'info',
  ],
])(
  'too many tokens are split by %s, with one finding',
  async (_, files, sizes, severity) => {
    const snapshot = await takeSnapshot((await openSession()).client);
    const { rows, findings } = planPush({ ...readTokens(files()), snapshot });
    const counts = {};
    for (const { collection, status } of rows)
      if (status === 'new') counts[collection] = (counts[collection] ?? 0) + 1;
    expect(counts).toEqual(sizes);
    expect(
      findings.filter(({ code }) => code !== 'MISSING_MODE_VALUES'),
    ).toMatchObject([{ code: 'COLLECTION_SPLIT', severity }]);
  },
);

test(
  'a synced collection that outgrows the limit keeps its ids, and stays in step',
  { timeout: 240_000 },
  async () => {
    const figma = await openSession({ maxVariables: 5000 });
    const colors = group('a', 4000);
    await figma.push(inFolders(colors, group('b', 900)));
    const ids = figma.variables().map(({ id }) => id);
    const homeOf = (name: string) =>
      figma.file.collections.get(figma.record(name).variableCollectionId).name;

    const sizes = { ...group('b', 1200), 'b.link': '{a.a1}' };
    const grown = await figma.push(inFolders(colors, sizes));
    expect(grown.summary).toMatchObject({
      created: 301,
      unchanged: 4900,
      skipped: 0,
    });
    expect(
      figma
        .variables()
        .map(({ id }) => id)
        .slice(0, 4900),
    ).toEqual(ids);
    expect(['b/b0', 'b/link'].map(homeOf)).toEqual(['tokens', 'tokens (size)']);

    const { 'b.b1100': value, ...rest } = sizes as Flat;
    const files = inFolders(
      { ...colors, 'a.more': 0.5 },
      { ...rest, 'b.renamed': value },
    );
    const changed = await figma.push(files);
    expect(changed.summary).toMatchObject({
      created: 1,
      renamed: 1,
      updated: 0,
    });
    expect(['a/more', 'b/renamed'].map(homeOf)).toEqual([
      'tokens',
      'tokens (size)',
    ]);

    const snapshot = await takeSnapshot(figma.client);
    const stepsFor = (input) => planPush({ ...input, snapshot }).steps;
    expect(stepsFor(readTokens(files))).toEqual([]);
    expect(stepsFor(readTokens(files.slice(1)))).toEqual([]);
    const { tokens } = exportTokens(snapshot);
    expect(tokens.collections.map(({ name }) => name)).toEqual(['tokens']);
    expect(tokens.tokens.size).toBe(5202);

    const team = new Team(figma, files);
    const variable = await figma.designer.variables.getVariableByIdAsync(
      figma.id('b/b1150'),
    );
    variable.setValueForMode(figma.modesOf('b/b1150')[0].modeId, 0.25);
    await team.propose(({ side }) => side === 'figma');
    team.merge();
    expect(JSON.parse(team.text('tokens/size/all.json')).b.b1150.$value).toBe(
      0.25,
    );
  },
);
