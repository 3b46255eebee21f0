import { expect, test } from 'vitest';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import {
  button,
  checkbox,
  dropFiles,
  expectText,
  openPanel,
  push,
  row,
  summary,
} from './panel';

type Numbers = Record<string, number>;

const PATH = 'tokens.resolver.json';

function sources(values: Numbers) {
  const tokens = Object.entries(values).map(([name, $value]) => [
    name,
    { $type: 'number', $value },
  ]);
  return [Object.fromEntries(tokens)];
}

/** A collection "scale" with one mode, and a named one with several. */
function resolver(
  scale: Numbers,
  name: string,
  modes: Record<string, Numbers>,
) {
  const contexts = Object.entries(modes).map(([mode, values]) => [
    mode,
    sources(values),
  ]);
  return JSON.stringify({
    version: '2025.10',
    sets: { scale: { sources: sources(scale) } },
    modifiers: { [name]: { contexts: Object.fromEntries(contexts) } },
    resolutionOrder: [
      { $ref: '#/sets/scale' },
      { $ref: `#/modifiers/${name}` },
    ],
  });
}

test('start-up tokens are pushed, then renamed, moved and cut, and a damaged record is replaced', async () => {
  const scale = { unit: 4, radius: 77 };
  const [light, dark, dim] = [1, 2, 3].map((gap) => ({ gap, pad: gap + 10 }));
  const start = resolver(scale, 'theme', { light, dark, dim });
  const inputs = [{ path: PATH, bytes: new TextEncoder().encode(start) }];
  const { panel, designer } = await openPanel(emptyFile(), inputs);
  await push(panel);
  const { id } = designer.collection('theme');
  const modes = () => designer.collection(id).modes.map(({ name }) => name);

  await dropFiles(panel, {
    [PATH]: resolver(scale, 'look', { light, night: dark, dim }),
  });
  await expectText(summary(panel), '1 collection renamed, 1 mode renamed');
  await push(panel);
  expect(designer.collection(id).name).toBe('look');
  expect(modes()).toEqual(['light', 'night', 'dim']);

  await dropFiles(panel, {
    [PATH]: resolver({ unit: 4 }, 'look', {
      light: { ...light, radius: 77 },
      night: { ...dark, radius: 78 },
    }),
  });
  await checkbox(panel, 'Remove mode dim').check();
  await expectText(row(panel, 'radius'), 'Moves from scale');
  await expectText(summary(panel), 'Variables: 1 moved; 1 mode removed');
  await push(panel);
  expect(modes()).toEqual(['light', 'night']);

  designer
    .collection(id)
    .setSharedPluginData('lockstep', 'ledger.0', '{"v":1,"entr');
  await button(panel, 'Check again').click();
  await button(panel, 'Replace the record').click();
  await push(panel);
  await expectText(summary(panel), 'up to date');
  expect(await panel.getByText(/damaged/).count()).toBe(0);
});
