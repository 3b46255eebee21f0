import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { workspace } from '../cli/run-command';
import { jsonFile, themed } from '../token-files';
import { expectPluginRuns, ROOT, runIn } from './packaging';

function tarball() {
  const { folder } = workspace();
  runIn(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the files as they are now, committed or not, and nothing built. */
function gitUrl() {
  const { folder } = workspace();
  const listing = runIn(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const path of listing.split('\0')) {
    if (path && existsSync(join(ROOT, path)))
      cpSync(join(ROOT, path), join(folder, path));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  runIn(folder, 'git', 'init');
  runIn(folder, 'git', 'add', '.');
  runIn(folder, 'git', ...author, 'commit', '--no-gpg-sign', '-m', 'Copy');
  return `git+${pathToFileURL(folder)}`;
}

it.each([
  ['what npm pack makes', tarball],
  ['a git URL', gitUrl],
])('gives a working command and plugin from %s', async (_name, source) => {
  const [tokens] = themed({ page: '#fff' }, { page: '#111' });
  const { folder } = workspace([jsonFile('package.json', {}), tokens]);
  runIn(
    folder,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    source(),
  );
  const command = join(folder, 'node_modules/.bin/lockstep');
  const lockstep = (...args: string[]) => runIn(folder, command, ...args);
  const json = (name: string) =>
    JSON.parse(lockstep(name, tokens.path, '--json'));

  expect(json('simulate').summary).toMatchObject({ created: 1 });
  expect(json('check').summary).toMatchObject({ tokens: 1, errors: 0 });
  expect(JSON.parse(lockstep('init', '--json')).files).toEqual([
    'lockstep.config.json',
  ]);

  const manifest = lockstep('manifest').trim();
  expect(manifest).toContain(realpathSync(folder));
  await expectPluginRuns(manifest);

  // These two load further files and libraries, and the preview its examples.
  expect(lockstep('mcp', tokens.path)).toBe('');
  const preview = spawn(command, ['preview'], { cwd: folder });
  onTestFinished(() => void preview.kill());
  const output = String(await once(preview.stdout, 'data'));
  const [url] = output.match(/http:\/\/127\.0\.0\.1:\d+\S*/);
  expect((await fetch(url)).status).toBe(200);
});
