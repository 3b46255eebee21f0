import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { InputFile } from '../../src/core/formats/input/input-file';

export const COMMAND = fileURLToPath(
  new URL('../../build/cli.js', import.meta.url),
);
export const EXAMPLE = fileURLToPath(
  new URL('../../examples/tokens', import.meta.url),
);

/** An empty folder to run the built command in. */
export function workspace(files: InputFile[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'lockstep-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  function write(more: InputFile[]) {
    for (const { path, bytes } of more) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
  }
  function run(...args: string[]) {
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: 1e9 } as const;
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [COMMAND, ...args],
      options,
    );
    const json = args.includes('--json') ? JSON.parse(stdout) : undefined;
    return { status, stdout, stderr, json };
  }
  const read = (path: string) => readFileSync(join(folder, path), 'utf8');

  write(files);
  return { folder, write, run, read };
}
