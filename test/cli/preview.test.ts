import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { COMMAND, workspace } from './run-command';

it('prints the path of a manifest', () => {
  const manifest = readFileSync(
    workspace().run('manifest').stdout.trim(),
    'utf8',
  );
  expect(JSON.parse(manifest)).toMatchObject({
    name: 'Lockstep',
    documentAccess: 'dynamic-page',
  });
});

it('serves the preview on loopback, and says how to import the manifest', async () => {
  const child = spawn(process.execPath, [COMMAND, 'preview']);
  onTestFinished(() => void child.kill());
  const output = String(await once(child.stdout, 'data'));
  expect(output).toMatch(/Import plugin from manifest[^]*manifest\.json/);
  const [url] = output.match(/http:\/\/127\.0\.0\.1:\d+\S*/);
  expect((await fetch(url)).status).toBe(200);
});
