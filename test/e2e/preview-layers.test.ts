import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { editFile } from '../../src/simulator/api/edit-file';
import { loadFile } from '../../src/simulator/saved-file/rest-file';
import { openPreview } from './open-preview';

const eventually = (read) => expect.poll(read, { timeout: 15_000 });
const EXAMPLE = new URL('../../examples/figma/example.json', import.meta.url);

// Selects the last layer of the last page when it is sent anything.
const main = `
figma.showUI('');
figma.ui.onmessage = async () => {
  const page = figma.root.children.at(-1);
  await figma.setCurrentPageAsync(page);
  page.selection = page.children.slice(-1);
};`;

async function open() {
  const file = loadFile(JSON.parse(readFileSync(EXAMPLE, 'utf8')));
  const { page, preview, close } = await openPreview({
    file,
    bundles: { main, ui: '' },
  });
  onTestFinished(close);
  await page.getByRole('button', { name: 'Layers' }).click();
  const row = (name) => page.getByRole('treeitem', { name, exact: true });
  return { page, preview, row, designer: editFile(file) };
}

it('redraws a frame that is switched to Dark, and shows its bindings', async () => {
  const { page, row, designer } = await open();
  const background = (name) =>
    page
      .locator(`[data-layer="${designer.layer(name).id}"]`)
      .evaluate((box) => getComputedStyle(box).backgroundColor);
  const values = () => page.getByLabel('Values').textContent();
  await row('Trail Light').click();
  await eventually(values).toContain('{paper/page} #f3f0e8');
  expect(designer.currentPage.selection[0].name).toBe('Trail Light');
  expect(await background('Trail Light')).not.toBe(
    await background('Trail Dark'),
  );

  await page.getByLabel('Mode of Appearance').selectOption('Dark');
  await eventually(values).toContain('{paper/page} #1a1917');
  expect(await background('Trail Light')).toBe(await background('Trail Dark'));

  await row('Divider').first().click();
  await eventually(values).toContain('{line/divider (deleted)}');
});

it("follows the plugin's selection to a far row of another page", async () => {
  const { page, preview, row, designer } = await open();
  const last = designer.addPage('Many');
  for (let index = 0; index < 3000; index++) {
    designer.addLayer(last, { type: 'ELLIPSE', name: `Dot ${index}` });
  }
  preview.plugin.send('select');
  await eventually(() => row('Dot 2999').getAttribute('aria-selected')).toBe(
    'true',
  );
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);

  await page.getByRole('button', { name: 'Alerts', exact: true }).click();
  await row('Alerts Dark').waitFor();
  expect(designer.currentPage.name).toBe('Alerts');
});
