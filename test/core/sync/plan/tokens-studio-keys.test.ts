import { expect, it } from 'vitest';
import { openSession } from '../../../figma-session';
import { jsonFile } from '../../../token-files';

const files = (references) => [
  jsonFile('tokens.json', {
    core: { gap: { type: 'spacing', value: '8' } },
    $themes: [
      {
        group: 'Scale',
        name: 'Default',
        selectedTokenSets: { core: 'enabled' },
        $figmaVariableReferences: references,
      },
    ],
  }),
];

async function renamedInFigma() {
  const figma = await openSession();
  figma.addCollection('Sizes', ['Default']);
  figma.addVariable('Sizes', 'gutter', 'FLOAT', 8);
  return { figma, ...figma.record('gutter') };
}

it('adopts the variable that Tokens Studio made, though it and its collection have other names', async () => {
  const { figma, id, key } = await renamedInFigma();
  await figma.settle(files({ gap: key }), 'repo');
  expect(figma.variables()).toMatchObject([{ id, name: 'gap' }]);
  expect(figma.collections()).toHaveLength(1);
  expect((await figma.preview(files({ gap: key }))).steps).toEqual([]);
});

it('passes over a key from another file', async () => {
  const { figma, id } = await renamedInFigma();
  await figma.push(files({ gap: 'f'.repeat(40) }));
  expect(figma.variables()).toMatchObject([
    { id, name: 'gutter' },
    { name: 'gap' },
  ]);
});
