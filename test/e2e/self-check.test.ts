import { expect, test } from 'vitest';
import { FRAME_FACTS } from '../../src/core/features/self-check/facts/frame-facts';
import { contentOf, usersFile } from '../main/self-check/checking';
import { panelFrame } from './open-preview';
import { button, expectText, openPanel } from './panel';

test('the menu runs the self-check, which judges the frame and gives a report to copy', async () => {
  const { file } = await usersFile();
  const before = contentOf(file);
  const { page, panel } = await openPanel(file);
  const results = panel.getByRole('region', { name: 'Results' });
  async function copiedReport() {
    await button(panel, 'Copy report').click();
    await panel.getByText('Copied.').waitFor();
    await page.context().grantPermissions(['clipboard-read']);
    return page.evaluate(() => navigator.clipboard.readText());
  }

  await page.getByLabel('Plugin menu').selectOption('Run self-check');
  await button(panel, 'Run self-check').click();
  await results.waitFor({ timeout: 60_000 });
  await expectText(results, 'Clean-up verified.');
  const [unusual, usual] = (await copiedReport()).split(
    'As in the simulator (',
  );
  expect(unusual.match(/\[\w+\]/g)).toEqual(['[maxVariables]']);
  for (const id of Object.keys(FRAME_FACTS)) expect(usual).toContain(`[${id}]`);
  expect(unusual + usual).not.toMatch(/secret/i);
  expect(contentOf(file)).toBe(before);

  // Two classes that are one in quirks mode, and a frame with no theme.
  await panelFrame(page).evaluate(() => {
    const own = [...document.querySelectorAll('style')].find(
      ({ textContent }) => textContent.includes('.clipped'),
    );
    own.sheet.insertRule('.Clipped { display: none }');
    document.documentElement.className = '';
  });
  await button(panel, 'Run again').click();
  await panel
    .getByText('Lockstep does not work fully here.')
    .waitFor({ timeout: 60_000 });
  const [broken] = (await copiedReport()).split('As in the simulator (');
  for (const id of ['ownStyles', 'classNames', 'themeColors', 'themeClass'])
    expect(broken).toContain(`[${id}]`);

  await page.getByLabel('Plugin menu').selectOption('Open Lockstep');
  await panel.getByText(/^This file has/).waitFor();
});
