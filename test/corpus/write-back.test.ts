import { describe, expect, it } from 'vitest';
import { teamInSync } from '../core/features/drift/team';
import { listCases, loadCase, loadSample } from './corpus';
import { themeRuns, transformed } from './tokens-studio-judge';

const TEAL = { r: 0x12 / 255, g: 0x34 / 255, b: 0x56 / 255, a: 1 };

const INPUTS = [
  ...['tokens-studio', 'style-dictionary', 'css']
    .flatMap(listCases)
    .map((name) => [name, () => loadCase(name)] as const),
  ...['figma-action', 'kong-themes', 'patternfly', 'spectrum'].map(
    (name) => [name, () => loadSample(`teams/${name}`)] as const,
  ),
];

describe.each(INPUTS)('%s', (_, load) => {
  it('takes a designer’s changes, and has none left after the merge', async () => {
    const team = await teamInSync(load());
    const { figma } = team;
    const shown = figma
      .variables()
      .filter(({ resolvedType }) => resolvedType === 'COLOR')
      .filter(
        ({ name }) =>
          !figma.names().some((other) => other.startsWith(`${name}/`)),
      )
      .filter(({ hiddenFromPublishing }) => !hiddenFromPublishing)
      .map(({ id }) => figma.designer.variableById(id));
    const collectionOf = ({ variableCollectionId: id }) =>
      figma.file.collections.get(id);
    const [changed, renamed] = shown.toSorted(
      (a, b) => collectionOf(b).modes.length - collectionOf(a).modes.length,
    );
    const { name, modes } = collectionOf(changed);
    changed.setValueForMode(modes.at(-1).modeId, TEAL);
    renamed.name += 'x';
    figma.addVariable(
      name,
      `${changed.name}new`,
      'COLOR',
      ...modes.map(() => TEAL),
    );

    const { changed: files, refused } = await team.propose();
    expect(refused).toEqual([]);
    for (const { path, after } of files)
      if (path.endsWith('.json')) expect(() => JSON.parse(after)).not.toThrow();
    team.merge();
    const { rows } = await team.drift();
    expect(rows.filter(({ side }) => side !== 'repo')).toEqual([]);
    // What the files work out themselves follows: computed colours, and a property's code syntax.
    const follows = ({ cell }) => ['value', 'codeSyntax'].includes(cell.field);
    expect(rows.filter((row) => !follows(row))).toEqual([]);
    if (rows.length > 0) await team.take();
    expect(await team.lines()).toEqual([]);
  });
});

it('gives sd-transforms a theme for a mode that was added in Figma', async () => {
  const team = await teamInSync(
    loadCase('tokens-studio/lion-multi-dimensional'),
  );
  team.figma.collection('color').addMode('Teal');
  team.figma.edit('colors/bg/default/color', TEAL, 'Teal');
  await team.propose();
  team.merge();
  const files = team.files.filter(({ path }) => path.endsWith('.json'));
  const run = themeRuns(files).find(({ modes }) => modes.color === 'Teal');
  expect((await transformed(run)).get('button.bg.color')).toBe('#123456');
  expect(await team.lines()).toEqual([]);
});
