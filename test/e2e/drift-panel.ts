import type { Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import {
  startStandIn,
  type StandInOptions,
} from '../core/features/hosts/stand-in';
import { button, type Panel } from './panel';

export const verdict = (panel: Panel) =>
  panel.getByRole('status', { name: 'Verdict' });

export const field = (panel: Panel, label: string) =>
  panel.getByLabel(label, { exact: true });

/** Reads both the file and the repository again. */
export const refresh = (panel: Panel) =>
  button(panel, "Read this file's variables again").click();

/** A stand-in for GitHub, which gets every request that the page would send out. */
export async function serveGitHub(page: Page, options: StandInOptions) {
  const github = await startStandIn(options);
  onTestFinished(() => github.close());
  await github.routeIn(page);
  return github;
}

export async function connect(panel: Panel, url: string, token = '') {
  await field(panel, 'Repository').fill(url);
  await field(panel, 'Access token').fill(token);
  await button(panel, 'Connect').click();
}
