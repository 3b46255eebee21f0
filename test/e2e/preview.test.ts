import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { editFile } from '../../src/simulator/api/edit-file';
import {
  emptyFile,
  loadFile,
  saveFile,
} from '../../src/simulator/saved-file/rest-file';
import { USUAL } from '../simulator/theme-file';
import { openPreview } from './open-preview';

const eventually = (read) => expect.poll(read, { timeout: 15_000 });

// A small plugin of its own, so that these tests are about the preview alone.
const main = `
figma.showUI('<script>' + __html__ + '</script>', { width: 320, height: 240, themeColors: true });
figma.ui.postMessage('early');
figma.ui.onmessage = (message) => {
  if (message === 'grow') figma.ui.resize(400, 300);
  else if (message === 'write') figma.variables.createVariableCollection('Pushed');
  else if (message === 'crash') throw new Error('on purpose');
  else figma.ui.postMessage(message);
};`;
const ui = `
window.received = [];
window.post = (pluginMessage) => parent.postMessage({ pluginMessage }, '*');
window.fromParent = false;
window.classAtStart = document.documentElement.className;
onload = () => (window.classOnLoad = document.documentElement.className);
onmessage = ({ data, source }) => {
  received.push(data.pluginMessage);
  fromParent ||= source === parent;
};
post('hello');`;

function themeFile() {
  const file = emptyFile(USUAL);
  const { variables } = editFile(file);
  const theme = variables.createVariableCollection('Theme');
  theme.renameMode(theme.defaultModeId, 'Light');
  theme.addMode('Dark');
  variables.createVariable('red', theme, 'COLOR');
  variables.createVariable('text', theme, 'COLOR');
  return file;
}

async function open(options = {}) {
  const opened = await openPreview({
    file: themeFile(),
    bundles: { main, ui },
    ...options,
  });
  onTestFinished(opened.close);
  const { page, panel, preview } = opened;
  const inPanel = (code) =>
    panel.locator('html').evaluate((_, text) => (0, eval)(text), code);
  await eventually(() => inPanel('window.received?.includes("hello")')).toBe(
    true,
  );
  const field = (label) => page.getByLabel(label, { exact: true });
  const type = async (label, text) => {
    await field(label).fill(text);
    await field(label).press('Enter');
  };
  const click = (name) =>
    page.getByRole('button', { name, exact: true }).click();
  const alert = () => page.getByRole('alert').textContent();
  return {
    ...opened,
    inPanel,
    field,
    type,
    click,
    alert,
    designer: editFile(preview.file),
  };
}

describe('the panel frame', () => {
  it('has a null origin, no storage, no secure APIs and no network', async () => {
    const { inPanel, preview } = await open();
    expect(await inPanel('origin')).toBe('null');
    expect(await inPanel('try { localStorage } catch (e) { e.name }')).toBe(
      'SecurityError',
    );
    expect(await inPanel('typeof crypto.subtle')).toBe('undefined');
    const request = `fetch('${preview.url}', { mode: 'no-cors' }).then(() => 'sent', () => 'blocked')`;
    expect(await inPanel(request)).toBe('blocked');
  });

  it('is written into a data: page three frames deep, in quirks mode', async () => {
    const { inPanel } = await open();
    expect(await inPanel('location.protocol')).toBe('data:');
    expect(await inPanel('document.compatMode')).toBe('BackCompat');
    expect(
      await inPanel('[parent.parent === top, parent.parent.parent === top]'),
    ).toEqual([false, true]);
    expect(await inPanel('fromParent')).toBe(false);
  });

  it("gets the theme's class only after the plugin's script has run", async () => {
    const { inPanel } = await open();
    expect(await inPanel('[classAtStart, classOnLoad]')).toEqual([
      '',
      'figma-light',
    ]);
  });

  it('has Inter in static weights only', async () => {
    const { inPanel } = await open();
    const faceFor = (weight) =>
      inPanel(
        `document.fonts.load('${weight} 11px Inter').then(([face]) => face.weight)`,
      );
    expect(await Promise.all([100, 450, 550, 900].map(faceFor))).toEqual([
      '100',
      '500',
      '600',
      '900',
    ]);
  });

  it('may not write to the clipboard, and keeps the undo keys to itself', async () => {
    const { page, panel, preview, inPanel } = await open();
    expect(
      await inPanel('document.featurePolicy.allowsFeature("clipboard-write")'),
    ).toBe(false);
    const before = saveFile(preview.file);
    await panel.locator('body').click();
    await page.keyboard.press('ControlOrMeta+z');
    await inPanel('post("after the keys")');
    await eventually(() => inPanel('received.at(-1)')).toBe('after the keys');
    expect(saveFile(preview.file)).toEqual(before);
  });

  it('relays messages both ways, early ones and the inputs included', async () => {
    const inputs = [{ path: 'a.json', bytes: new Uint8Array([123, 125]) }];
    const { inPanel } = await open({ inputs });
    expect(await inPanel('received[0]')).toBe('early');
    const dropped = `received.filter((m) => m.event === 'files')
      .map(({ files: [{ path, bytes }] }) => path + new TextDecoder().decode(bytes))`;
    expect(await inPanel(dropped)).toEqual(['a.json{}']);
    await inPanel('post([NaN, undefined])');
    await eventually(() => inPanel('received.at(-1)')).toEqual([
      NaN,
      undefined,
    ]);
  });

  it('follows the size and the theme without reloading', async () => {
    const { page, inPanel, field } = await open();
    await inPanel('window.marker = 1; post("grow")');
    await eventually(() => page.locator('iframe').boundingBox()).toMatchObject({
      width: 400,
      height: 300,
    });
    const background = `getComputedStyle(document.body).getPropertyValue('--figma-color-bg')`;
    const light = await inPanel(background);
    await field('Dark theme').check();
    await eventually(() => inPanel('document.documentElement.className')).toBe(
      'figma-dark',
    );
    expect(await inPanel(background)).not.toBe(light);
    expect(await inPanel('marker')).toBe(1);
  });

  it('restarts the plugin on reopening and on reload, and keeps the file', async () => {
    const { page, preview, inPanel, click, alert } = await open();
    await inPanel('post("write"); post("crash")');
    expect(await alert()).toContain('The plugin crashed: on purpose');
    await page.getByText('1 write by the plugin').waitFor();
    const first = preview.plugin;
    await click('Close plugin');
    await click('Open plugin');
    await page.getByText('0 writes by the plugin').waitFor();
    const second = preview.plugin;
    await page.reload();
    await page.getByRole('button', { name: 'Pushed' }).waitFor();
    expect([first, second, preview.plugin].map(({ closed }) => closed)).toEqual(
      [true, true, false],
    );
  });
});

describe('the table', () => {
  it('edits values, aliases and names, adds, deletes and undoes', async () => {
    const { page, designer, field, type, click } = await open();
    const dark = (name) =>
      designer.variable(name).valuesByMode[designer.modeId('Theme', 'Dark')];
    await type('red in Dark', '#f00');
    await eventually(() => dark('red')).toEqual({ r: 1, g: 0, b: 0, a: 1 });
    await type('text in Dark', '{red}');
    await type('Name of red', 'danger');
    await eventually(() => field('text in Dark').inputValue()).toBe('{danger}');

    await field('What to add').selectOption('Mode');
    await type('Name to add', 'Dim');
    await field('What to add').selectOption('Number variable');
    await type('Name to add', 'gap');
    await type('gap in Dim', '1.2');
    await click('Delete gap');
    await field('Name of gap').waitFor({ state: 'detached' });
    await click('Undo');
    expect(await field('gap in Dim').inputValue()).toBe('1.2');

    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download file' }).click();
    const saved = JSON.parse(
      readFileSync(await (await download).path(), 'utf8'),
    );
    expect(loadFile(saved).variables.size).toBe(3);
  });

  it('shows why an edit was refused, and keeps the old value', async () => {
    const { field, type, alert } = await open();
    await type('Name of red', 'text');
    expect(await alert()).toContain('duplicate variable name');
    expect(await field('Name of red').inputValue()).toBe('red');
    await field('Read-only').click();
    await type('red in Light', 'blue');
    await eventually(alert).toContain('read-only mode');
  });

  it('draws only the rows in view', async () => {
    const { page, designer, field } = await open();
    const theme = designer.collection('Theme');
    for (let index = 0; index < 3000; index++) {
      designer.variables.createVariable(`size/${index}`, theme, 'FLOAT');
    }
    await field('Name of size/0').waitFor();
    await page
      .locator('.scroller')
      .evaluate((element) => element.scrollTo(0, 1e6));
    await field('Name of size/2999').waitFor();
    expect(await page.getByRole('row').count()).toBeLessThan(60);
  });
});
