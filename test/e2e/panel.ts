import { readFileSync } from 'node:fs';
import type { Frame, FrameLocator, Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import type { InputFile } from '../../src/core/formats/input/input-file';
import { MINIMUM_SIZE } from '../../src/core/features/protocol/panel-size';
import { editFile } from '../../src/simulator/api/edit-file';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { openPreview } from './open-preview';

export type Panel = Frame | FrameLocator;

/** By path: a file's bytes, its text, or what to write as JSON. */
export type Files = Record<string, Uint8Array | string | object>;

/** Opens the plugin for one test, which fails if the panel throws. */
export async function openPanel(
  file = emptyFile(),
  inputs?: InputFile[],
  copy?: Parameters<typeof openPreview>[0],
) {
  const { page, panel, preview, close } = await openPreview({
    ...copy,
    file,
    inputs,
  });
  const thrown: Error[] = [];
  page.on('pageerror', (error) => thrown.push(error));
  page.setDefaultTimeout(15_000);
  onTestFinished(async () => {
    await close();
    expect(thrown).toEqual([]);
  });
  await (inputs ? summary(panel) : panel.getByText(/^This file has/)).waitFor();
  const { plugin } = preview;
  if (!plugin) throw new Error('The plugin did not open.');

  const designer = editFile(file);
  const names = () =>
    [...file.variables.values()]
      .filter((at) => !at.deleted)
      .map((at) => at.name);
  /** A variable's values, in the order of its collection's modes. */
  const values = (name: string) => {
    const { variableCollectionId, valuesByMode } = designer.variable(name);
    const { modes } = designer.collection(variableCollectionId);
    return modes.map(({ modeId }) => valuesByMode[modeId]);
  };
  const setValue = (name: string, value: number) => {
    const variable = designer.variable(name);
    const { defaultModeId } = designer.collection(
      variable.variableCollectionId,
    );
    variable.setValueForMode(defaultModeId, value);
  };
  return { page, panel, plugin, file, designer, names, values, setValue };
}

/** Makes the panel open as small as it can be. */
export function atSmallest(file = emptyFile()) {
  file.clientStorage.set('size', MINIMUM_SIZE);
  return file;
}

/** One token file of numbers, by dotted path; an object gives a value for each mode. */
export function numbers(values: Record<string, number | object>): Files {
  const root = {};
  for (const [path, $value] of Object.entries(values)) {
    const token = path
      .split('.')
      .reduce((group, key) => (group[key] ??= {}), root);
    Object.assign(token, { $type: 'number', $value });
  }
  return { 'scale.json': root };
}

function bytesOf(content: Files[string]) {
  if (content instanceof Uint8Array) return [...content];
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  return [...Buffer.from(text)];
}

/** Drops files on the panel, and waits for their preview. */
export async function dropFiles(panel: Panel, files: Files) {
  const entries = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: bytesOf(content),
  }));
  await panel.getByRole('main').evaluate((target, entries) => {
    const dataTransfer = new DataTransfer();
    for (const { name, bytes } of entries) {
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    }
    for (const type of ['dragenter', 'dragover', 'drop']) {
      const init = { dataTransfer, bubbles: true, cancelable: true };
      target.dispatchEvent(new DragEvent(type, init));
    }
  }, entries);
  await summary(panel).waitFor();
}

export function button(within: Panel | Locator, name: string | RegExp) {
  return within.getByRole('button', { name, exact: true });
}

export function checkbox(within: Panel | Locator, name: string) {
  return within.getByRole('checkbox', { name, exact: true });
}

/** Opens a tab or one of its views, whatever count stands beside its name. */
export function openTab(panel: Panel, name: string) {
  return panel
    .getByRole('tab', { name: new RegExp(`^${name}( [\\d,]+)?$`) })
    .click();
}

export async function download(page: Page, panel: Panel) {
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(panel, /^Download/).click(),
  ]);
  return {
    name: saved.suggestedFilename(),
    bytes: readFileSync(await saved.path()),
  };
}

/** The line beside the Push button that says what a push would do. */
export function summary(panel: Panel) {
  return panel.getByRole('status', { name: 'Summary', exact: true });
}

/** The lines that say how tokens were read, before their first push. */
export function howRead(panel: Panel) {
  return panel.getByRole('group', { name: 'How this was read', exact: true });
}

/** The preview's row for a variable. */
export function row(panel: Panel, name: string) {
  return panel.getByRole('listitem').filter({ has: button(panel, name) });
}

export async function expectText(locator: Locator, text: string) {
  await expect
    .poll(() => locator.innerText(), { timeout: 10_000, interval: 20 })
    .toContain(text);
}

/** Clicks Push, and waits for the panel to report that it went through. */
export async function push(panel: Panel) {
  await button(panel, /^Push( and remove \d+)?$/).click();
  await panel.getByText('Pushed.', { exact: true }).waitFor();
}

/** Clicks Push, and gives the error that the panel then shows. */
export async function pushAndFail(panel: Panel) {
  await button(panel, 'Push').click();
  const alert = panel.getByRole('alert');
  await alert.waitFor();
  return alert;
}
