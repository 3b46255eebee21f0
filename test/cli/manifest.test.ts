import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { expectPluginRuns } from '../package/packaging';
import { workspace } from './run-command';

const domainsIn = (text: string): string[] =>
  JSON.parse(text).networkAccess.allowedDomains;
const LISTED = domainsIn(readFileSync('manifest.json', 'utf8'));

it('lists the public hosts, and no wildcard', () => {
  expect(
    LISTED.filter((domain) => !domain.startsWith('ws://localhost:')),
  ).toEqual([
    'https://api.github.com',
    'https://raw.githubusercontent.com',
    'https://gitlab.com',
    'https://gitea.com',
    'https://codeberg.org',
  ]);
});

it('writes a copy of the plugin that may reach the hosts given, and replaces an earlier copy', async () => {
  const { run, read } = workspace();
  run('manifest', '--allow-host', 'old.example.test', '--out', 'plugin');
  const hosts = [
    'Git.example.test',
    'https://example.test:8443/git/acme',
    'gitlab.com',
    'localhost:3000',
  ];
  const { status, stdout } = run(
    'manifest',
    '--allow-host',
    ...hosts,
    '--allow-host',
    'forge',
    '--out',
    'plugin',
  );
  expect(status).toBe(0);
  expect(domainsIn(read('plugin/manifest.json'))).toEqual([
    ...LISTED,
    'https://git.example.test',
    'https://example.test:8443',
    'http://localhost:3000',
    'https://forge',
  ]);
  expect(read('plugin/build/ui.js')).not.toContain('old.example.test');
  await expectPluginRuns(stdout.trim());
});

it.each([
  ['together', ['--allow-host', 'git.example.test']],
  ['no wildcard', ['--allow-host', '*.example.test', '--out', 'plugin']],
  [
    'unencrypted',
    ['--allow-host', 'http://git.example.test', '--out', 'plugin'],
  ],
  ['in the way', ['--allow-host', 'git.example.test', '--out', '.']],
])('writes nothing and says "%s"', (advice, args) => {
  const { run, read, folder } = workspace([textFile('manifest.json', 'Mine')]);
  const { status, stderr } = run('manifest', ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(advice)]);
  expect(read('manifest.json')).toBe('Mine');
  expect(existsSync(join(folder, 'plugin'))).toBe(false);
});
