import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { it } from 'vitest';
import { workspace } from '../cli/run-command';
import { expectPluginRuns, ROOT, runIn } from './packaging';

it('zips a plugin that runs once it is unpacked', async () => {
  const { folder, write } = workspace();
  const zip = join(folder, 'plugin.zip');
  runIn(ROOT, 'npm', 'run', 'zip', '--', zip);
  const entries = Object.entries(unzipSync(readFileSync(zip)));
  write(entries.map(([path, bytes]) => ({ path, bytes })));
  await expectPluginRuns(join(folder, 'lockstep/manifest.json'));
});
