import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { workspace } from '../cli/run-command';
import { tokenFiles, type Tokens } from './file-views';
import { namesIn } from './generated-names';

/** A git repository of the files, in which `tokens` has changed to `next` since the last commit. */
export function project(inputs: Tokens) {
  const space = workspace(tokenFiles(inputs));
  const git = (...args: string[]) =>
    execFileSync('git', args, { cwd: space.folder, stdio: 'ignore' });
  const moveTo = (from: string) =>
    Object.fromEntries(
      Object.entries(inputs)
        .filter(([path]) => path.startsWith(`${from}/`))
        .map(([path, json]) => [path.replace(from, 'tracked'), json]),
    );
  space.write(tokenFiles(moveTo('tokens')));
  git('init');
  git('add', '.');
  const author = ['user.name=Test', 'user.email=test@example.com'];
  const settings = [...author, 'commit.gpgsign=false'];
  git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'A');
  space.write(tokenFiles(moveTo('next')));
  return space;
}

type Project = ReturnType<typeof project>;

/** A command's flags as its help lists them, each with whether it takes a value. */
export function flagsOf({ run }: Project, command: string) {
  const { stdout } = run(...command.split(' ').filter(Boolean), '--help');
  const options = stdout.split('Options:')[1].split('Commands:')[0];
  const flags = options.split(/\n {2}(?=-)/).slice(1);
  return Object.fromEntries(
    flags.map((text) => {
      const [, flag, value] = text.match(/(--[\w-]+)( <)?/);
      const choices = text.match(/(?<=choices:)[^)]*/)?.[0].match(/"[^"]+"/g);
      const takesValue = value !== undefined;
      return [flag, { takesValue, choices: [...new Set(choices)] }];
    }),
  );
}

/** What a program sees of one run: the exit code, the JSON, and the files written. */
export function outcomeOf({ run, read }: Project, line: string) {
  const { status, stdout, json } = run(...line.split(' '));
  if (line === 'manifest') return { status, file: basename(stdout.trim()) };
  if (line.includes('--format github')) {
    return { status, names: stdout.match(/^::\w+ .*?::/gm) };
  }
  if (!json) return { status };
  // A push may need more or fewer calls, but none stays none.
  if (typeof json.writes === 'number') json.writes = Math.sign(json.writes);
  const paths = json.files?.map((path) => path.replaceAll('\\', '/'));
  const written = paths?.map((path) => [path, namesIn(path, read(path))]);
  if (!written) return { status, json };
  return {
    status,
    json: { ...json, files: paths },
    written: Object.fromEntries(written),
  };
}
