import { readFileSync } from 'node:fs';
import type { Browser, Frame, Page } from 'playwright-core';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import {
  startPreview,
  type PreviewOptions,
} from '../../src/simulator/preview/server';
import { launchBrowser } from './browser';

const read = (path: string) => readFileSync(path, 'utf8');

// One for all the test files of a worker. Playwright ends it with the process.
let shared: Promise<Browser> | undefined;

interface Options extends Partial<Omit<PreviewOptions, 'bundles'>> {
  /** Stand-ins for the built bundles. */
  bundles?: Partial<PreviewOptions['bundles']>;
  /** Runs in each frame before its own scripts. */
  initScript?: () => void;
}

/** The innermost of the three frames, for running code in the panel. */
export function panelFrame(page: Page): Frame {
  return page.frame('panel');
}

/** Opens the built plugin in a simulated file, in a browser context of its own. */
export async function openPreview(options: Options = {}) {
  const preview = await startPreview({
    allowedDomains: JSON.parse(read('manifest.json')).networkAccess
      .allowedDomains,
    menu: JSON.parse(read('manifest.json')).menu,
    ...options,
    file: options.file ?? emptyFile(),
    bundles: {
      main: options.bundles?.main ?? read('build/main.js'),
      ui: options.bundles?.ui ?? read('build/ui.js'),
      page: options.bundles?.page ?? read('build/preview.js'),
    },
  });
  let page: Page | undefined;
  const close = async () => {
    await page?.context().close();
    await preview.close();
  };
  try {
    const browser = await (shared ??= launchBrowser());
    page = await browser.newPage({
      viewport: { width: 1400, height: 900 },
      // With no GPU, a turning spinner keeps a core busy.
      reducedMotion: 'reduce',
    });
    if (options.initScript) await page.addInitScript(options.initScript);
    await Promise.all([
      page.waitForEvent('framenavigated', (frame) => frame.name() === 'panel'),
      page.goto(preview.url),
    ]);
    const panel = page
      .frameLocator('iframe[title="Lockstep"]')
      .frameLocator('iframe')
      .frameLocator('iframe');
    return { page, panel, preview, close };
  } catch (error) {
    await close();
    throw error;
  }
}
