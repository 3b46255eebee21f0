import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const git = (...args: string[]) =>
  execFileSync('git', args, { encoding: 'utf8' }).trim();

/** JSON that breaks a line only when it is long, which keeps it small and readable. */
function packed(value, indent = ''): string {
  const text = JSON.stringify(value);
  if (text.length < 500 || typeof value !== 'object') return text;
  const isList = Array.isArray(value);
  const members = Object.entries(value).map(([key, member]) => {
    const name = isList ? '' : `${JSON.stringify(key)}:`;
    return `${indent} ${name}${packed(member, `${indent} `)}`;
  });
  const [open, close] = isList ? '[]' : '{}';
  return `${open}\n${members.join(',\n')}\n${indent}${close}`;
}

/** Writes into the folder of the commit that is checked out, and never over a fixture. */
export function writeFixture(name: string, data: object) {
  if (git('status', '--porcelain', 'src'))
    throw new Error('src differs from the commit. Record a release as it is.');
  const release = git('rev-parse', '--short=7', 'HEAD');
  const path = join(import.meta.dirname, '..', release, `${name}.json`);
  mkdirSync(dirname(path), { recursive: true });
  const text = packed(JSON.parse(JSON.stringify(data)));
  writeFileSync(path, `${text}\n`, { flag: 'wx' });
}
