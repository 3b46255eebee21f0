import { expect, test } from 'vitest';
import { createClient } from '../../src/core/features/protocol/client';
import {
  applyFix,
  field,
  handMadeTheme,
  INK,
  problems,
} from './coverage-panel';
import { button, expectText, openPanel, openTab } from './panel';

const solid = ({ r, g, b }) => [{ type: 'SOLID', color: { r, g, b } }];

/** A Light and a Dark frame, and a variable that has no Dark value. */
async function openScreens() {
  const opened = await openPanel(handMadeTheme());
  const { designer, plugin } = opened;
  const theme = designer.collection('Theme');
  const client = createClient(plugin);
  const { data } = await client.call('ensure_variable', {
    collection_id: theme.id,
    name: 'surface',
    type: 'COLOR',
    values_by_mode: { Light: '#fafafa' },
  });
  const page = designer.currentPage;
  const frame = designer.addLayer(page, {
    type: 'FRAME',
    name: 'Screen',
    fills: [],
  });
  const setMode = (index: number) =>
    frame.setExplicitVariableModeForCollection(
      theme,
      theme.modes[index].modeId,
    );
  const add = (name: string) =>
    designer.addLayer(frame, { type: 'RECTANGLE', name, fills: solid(INK) });
  const card = add('Card');
  const bindCard = () =>
    client.call('set_fill', {
      node_id: card.id,
      variable_id: data.variable_id,
    });
  return {
    ...opened,
    add,
    card,
    setMode,
    bindCard,
    surfaceId: data.variable_id,
  };
}

const boundId = (layer) => layer.fills[0].boundVariables?.color?.id;

test('a binding is refused in a Dark frame, and accepted after the fix', async () => {
  const { panel, card, setMode, bindCard, surfaceId } = await openScreens();
  setMode(1);
  await expect(bindCard()).rejects.toMatchObject({
    code: 'MISSING_MODE_VALUES',
    message: expect.stringContaining('Dark'),
  });
  expect(boundId(card)).toBeUndefined();

  await openTab(panel, 'Coverage');
  await button(problems(panel), /^Fix .*surface/).click();
  await field(panel, 'surface in Dark').fill('#111111');
  await applyFix(panel);
  expect((await bindCard()).warnings).toBeUndefined();
  expect(boundId(card)).toBe(surfaceId);
});

test('a scan selects a layer, binds a hard-coded colour, and leads to the fix for a gap', async () => {
  const { panel, designer, add, setMode, bindCard } = await openScreens();
  const rule = add('Rule');
  await bindCard();
  await openTab(panel, 'Coverage');
  await openTab(panel, 'Layers');
  await button(panel, 'Scan').click();
  await button(panel, /^Rule/).click();
  await expect
    .poll(() => designer.currentPage.selection.map(({ name }) => name))
    .toEqual(['Rule']);
  await button(panel, /^Bind .* of Rule/).click();
  await panel.getByText('Nothing to fix in these layers').waitFor();
  expect(boundId(rule)).toBe(designer.variable('text/body').id);

  setMode(1);
  await button(panel, 'Scan').click();
  await button(panel, /^Fix .* of Card/).click();
  await panel.getByRole('radio', { name: 'Fallback' }).check();
  await applyFix(panel);
  await expectText(panel.getByRole('list', { name: 'Layers' }), 'Falling back');
});
