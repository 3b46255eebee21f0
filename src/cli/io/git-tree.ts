import { execFile } from 'node:child_process';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { attempt, BadCall } from './bad-call';
import { SKIPPED_FOLDERS, type FileTree } from './file-tree';

async function git(cwd: string, ...args: string[]): Promise<Buffer> {
  const options = { cwd, encoding: 'buffer', maxBuffer: 2 ** 30 } as const;
  const { stdout } = await promisify(execFile)(
    'git',
    ['--literal-pathspecs', ...args],
    options,
  );
  return stdout;
}

/** The files of a revision, in the repository that holds the input. */
export async function gitTree(
  revision: string,
  input: string,
): Promise<FileTree> {
  const full = path.resolve(input);
  const isFolder = await attempt(`read ${input}`, async () =>
    (await stat(full)).isDirectory(),
  );
  const cwd = isFolder ? full : path.dirname(full);
  const found = await git(
    cwd,
    'rev-parse',
    '--verify',
    '--end-of-options',
    `${revision}^{tree}`,
  ).catch((error: { stderr?: Buffer }) => {
    const cause =
      String(error.stderr ?? '')
        .replace(/^fatal: /, '')
        .trim() || 'git did not run';
    throw new BadCall(
      `Cannot find the revision ${revision} (${cause}). In CI, fetch it first.`,
    );
  });
  const tree = String(found).trim();
  const relative = (file: string): string =>
    `./${path.relative(cwd, file).split(path.sep).join('/')}`;

  return {
    // What the revision lacks is an empty input: everything in it is new.
    async filesAt(target) {
      const listing = await git(
        cwd,
        'ls-tree',
        '-r',
        '-z',
        tree,
        '--',
        relative(target),
      );
      return String(listing)
        .split('\0')
        .flatMap((entry) => /^100\d+ blob \S+\t(.*)$/s.exec(entry)?.[1] ?? [])
        .filter(
          (name) =>
            !name.split('/').some((part) => SKIPPED_FOLDERS.includes(part)),
        )
        .map((name) => path.resolve(cwd, name));
    },
    read: (file) => git(cwd, 'cat-file', 'blob', `${tree}:${relative(file)}`),
  };
}
