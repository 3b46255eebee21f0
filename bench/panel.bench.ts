import { statSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { openPreview, panelFrame } from '../test/e2e/open-preview';
import { longestTask } from './longest-task';
import { medians } from './measure';
import { COLLECTIONS, fileWithGaps, themedTokens } from './panel-inputs';
import { report, show } from './report';
import { PER_COLLECTION } from './token-library';

const ROWS = COLLECTIONS * PER_COLLECTION;
const LOADING_MS = 600_000;

/** Gives each frame the time of its event: the panel is asked for, or drawn ready. */
function noteOpening(): void {
  window['happenedAt'] = new Promise((resolve) => {
    const note = (): void =>
      resolve(performance.timeOrigin + performance.now());
    new MutationObserver(() => {
      if (document.querySelector('iframe')) note();
      const lines = [...document.querySelectorAll('p')];
      if (lines.some((line) => line.textContent.startsWith('This file has')))
        requestAnimationFrame(() => setTimeout(note));
    }).observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
}

async function measureOpening(): Promise<void> {
  const { took } = await medians(async () => {
    const { page, close } = await openPreview({ initScript: noteOpening });
    // No locator, whose script would run in the frame that is being timed.
    const [askedAt, readyAt] = await Promise.all(
      [page.mainFrame(), panelFrame(page)].map((frame) =>
        frame.evaluate<number>('happenedAt'),
      ),
    );
    await close();
    return { took: readyAt - askedAt };
  });
  const detail = 'from a new frame to the drop zone, with an empty file read';
  report('Open the panel', { value: took, unit: 'ms', atMost: 300, detail });
}

function drawn(page: Page): Promise<unknown> {
  return panelFrame(page).evaluate(
    () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
  );
}

async function reportTask(
  page: Page,
  name: string,
  work: () => Promise<unknown>,
): Promise<void> {
  const { clock, thread } = await medians(() => longestTask(page, work));
  const detail = `longest task; ${show(thread)} ms of thread time`;
  report(name, { value: clock, unit: 'ms', atMost: 100, detail });
}

/** Turns the wheel, jumps as a dragged scroll bar does, and moves by keys. */
async function measureScrolling(
  page: Page,
  name: string,
  list: Locator,
  rows: number,
): Promise<void> {
  const length = await list
    .getByRole('listitem')
    .first()
    .getAttribute('aria-setsize');
  if (Number(length) < rows)
    throw new Error(`${name} has only ${length} rows.`);
  const scroller = await list.locator('..').elementHandle();
  await list.locator('[data-active=true]').focus();
  await scroller.hover();
  await reportTask(page, `${name}: scroll ${show(rows)} rows`, async () => {
    for (const share of [0.3, 0.9, 0.6]) {
      await scroller.evaluate(
        (at, share) => at.scrollTo(0, share * at.scrollHeight),
        share,
      );
      for (let turn = 0; turn < 5; turn++) {
        await page.mouse.wheel(0, 400);
        await drawn(page);
      }
    }
    for (const key of ['End', 'PageUp', 'Home', 'PageDown', 'ArrowDown']) {
      await page.keyboard.press(key);
      await drawn(page);
    }
  });
}

/** The first letters match every row, which is the most work. */
async function measureTyping(
  page: Page,
  name: string,
  search: Locator,
  rows: number,
): Promise<void> {
  const text = 'token4 group7';
  await search.focus();
  await reportTask(page, `${name}: search ${show(rows)} rows`, async () => {
    for (const key of [...text, ...[...text].map(() => 'Backspace')]) {
      await page.keyboard.press(key);
      await drawn(page);
    }
  });
}

function fileRead(page: Page): Promise<unknown> {
  const isIdle = (): boolean => !document.querySelector('[aria-busy=true]');
  return panelFrame(page).waitForFunction(isIdle, undefined, { polling: 100 });
}

async function openTab(page: Page, name: string): Promise<void> {
  await panelFrame(page).getByRole('tab', { name, exact: true }).click();
  await fileRead(page);
}

/** The file is read whenever the panel gets the focus, so also while the user types. */
async function measureReading(page: Page, name: string): Promise<void> {
  await panelFrame(page).getByLabel("Read this file's variables again").focus();
  await reportTask(page, name, async () => {
    await page.keyboard.press('Enter');
    await fileRead(page);
  });
}

async function measurePushAndDrift(): Promise<void> {
  const { page, panel, close } = await openPreview({ inputs: themedTokens() });
  page.setDefaultTimeout(LOADING_MS);
  const list = (name: string): Locator => panel.getByRole('list', { name });
  // The contract's rules run once, after the preview is first drawn.
  await list('Preview').waitFor();
  await drawn(page);
  await drawn(page);
  await measureScrolling(page, 'Push', list('Preview'), ROWS);
  await measureTyping(
    page,
    'Push',
    panel.getByLabel('Search the preview'),
    ROWS,
  );

  await measureReading(page, `Push: read again, with ${show(ROWS)} tokens`);

  const { clock, thread } = await medians(() =>
    longestTask(page, async () => {
      await list('Preview').getByRole('checkbox').nth(1).click();
      await panel.getByText(/^Variables: /).waitFor();
    }),
  );
  console.log(
    `         Planning again after a tick takes ${show(clock)} ms (${show(thread)} ms of thread time).`,
  );

  await openTab(page, 'Drift');
  await measureScrolling(page, 'Drift', list('Differences'), ROWS);
  await measureTyping(
    page,
    'Drift',
    panel.getByLabel('Search differences'),
    ROWS,
  );
  await close();
}

async function measureCoverage(): Promise<void> {
  const { page, panel, close } = await openPreview({ file: fileWithGaps() });
  page.setDefaultTimeout(LOADING_MS);
  await openTab(page, 'Coverage');
  const problems = panel.getByRole('list', { name: 'Coverage problems' });
  // From the last, so that the groups still to open stay in view.
  for (let group = COLLECTIONS - 1; group >= 0; group--) {
    await problems.locator(`[data-index="${group}"] [aria-expanded]`).click();
  }
  await measureScrolling(page, 'Coverage problems', problems, ROWS);
  await measureReading(page, `Coverage: read ${show(ROWS)} variables again`);

  // The matrix shows one collection at a time.
  await openTab(page, 'Matrix');
  const matrix = panel.getByRole('list', { name: 'Variables of' });
  await measureScrolling(page, 'Coverage matrix', matrix, PER_COLLECTION);
  await measureTyping(
    page,
    'Coverage matrix',
    panel.getByLabel('Search the matrix'),
    PER_COLLECTION,
  );
  await close();
}

for (const [path, atMost] of [
  ['build/ui.js', 800],
  ['build/main.js', 100],
] as const) {
  report(`Size of ${path}`, {
    value: statSync(path).size / 1000,
    unit: 'kB',
    atMost,
  });
}
await measureOpening();
await measurePushAndDrift();
await measureCoverage();
// The shared browser would keep the process alive.
process.exit();
