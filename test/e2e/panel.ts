import type { Frame, FrameLocator, Locator } from 'playwright-core';
import { expect } from 'vitest';

export type Panel = Frame | FrameLocator;

/** By path: a file's bytes, its text, or what to write as JSON. */
export type Files = Record<string, Uint8Array | string | object>;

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
    for (const type of ['dragover', 'drop']) {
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

/** The line beside the Push button that says what a push would do. */
export function summary(panel: Panel) {
  return panel.getByRole('status', { name: 'Summary' });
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
