import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { workspace } from './run-command';

it('zips a manifest with the built files that it names', () => {
  const root = join(import.meta.dirname, '../..');
  const target = join(workspace().folder, 'plugin.zip');
  execFileSync(process.execPath, ['scripts/zip-plugin.js', target], {
    cwd: root,
  });

  const zip = unzipSync(readFileSync(target));
  const textOf = (path) => strFromU8(zip[`lockstep/${path}`]);
  const { main, ui } = JSON.parse(textOf('manifest.json'));
  for (const path of [main, ui])
    expect(textOf(path) === readFileSync(join(root, path), 'utf8'), path).toBe(
      true,
    );
});
