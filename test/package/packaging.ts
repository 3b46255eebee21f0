import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { createClient } from '../../src/core/features/protocol/client';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { openPlugin } from '../../src/simulator/sandbox/open-plugin';

export const ROOT = join(import.meta.dirname, '../..');

/** Gives standard output, and throws with both outputs unless the exit code is 0. */
export function runIn(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** Loads the files that a manifest names, as Figma would, and makes one call. */
export async function expectPluginRuns(manifestPath: string) {
  const read = (path: string) =>
    readFileSync(join(dirname(manifestPath), path), 'utf8');
  const manifest = JSON.parse(readFileSync(manifestPath, 'utf8'));
  const ui = read(manifest.ui);
  const file = emptyFile();
  const plugin = await openPlugin(file, { main: read(manifest.main), ui });
  try {
    const params = { name: 'Theme', modes: ['Light', 'Dark'] };
    await createClient(plugin).call('ensure_collection', params);
    expect([...file.collections.values()]).toMatchObject([{ name: 'Theme' }]);
    expect(plugin.html?.includes(ui), 'the panel is shown').toBe(true);
  } finally {
    plugin.close();
  }
}
