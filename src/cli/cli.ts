import {
  Command,
  CommanderError,
  InvalidArgumentError,
  Option,
} from 'commander';
import { version } from '../../package.json';
import { WRITERS } from '../core/formats/write/writers';
import { BadCall } from './io/bad-call';
import { QUESTION_KINDS } from '../core/sync/ownership/question';
import { check } from './commands/check';
import { convert } from './commands/convert';
import { diff } from './commands/diff';
import type { drift as Drift } from './commands/drift';
import { init } from './commands/init';
import { manifest } from './commands/manifest';
import type { mcp as Mcp } from './commands/mcp';
import type { preview as Preview } from './commands/preview';
import type { simulate as Simulate } from './commands/simulate';
import { questionKinds } from './io/answers';
import { EXIT } from './io/exit-code';
import { printable, printJson } from './io/print';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = /^\d+$/.test(text) ? Number(text) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(
      `Give a whole number from ${least} to ${most}.`,
    );
  };
}

/** An action whose result is the exit code. */
function exiting<Args extends unknown[]>(
  run: (...args: Args) => Promise<number>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await run(...args);
  };
}

// The libraries of the servers and the simulator take longer to load than most other commands to run.
const preview: typeof Preview = async (...args) =>
  (await import('./commands/preview')).preview(...args);
const mcp: typeof Mcp = async (...args) =>
  (await import('./commands/mcp')).mcp(...args);
const simulate: typeof Simulate = async (...args) =>
  (await import('./commands/simulate')).simulate(...args);
const drift: typeof Drift = async (...args) =>
  (await import('./commands/drift')).drift(...args);

const program = new Command('lockstep')
  .description(
    "Keeps a Figma file's variables and a repository's design tokens in step.",
  )
  .version(version)
  .exitOverride();

const BRAND = [
  '--brand <name>',
  "one of the config's brands (default: the first)",
] as const;

function simulatorCommand(name: string): Command {
  return program
    .command(name)
    .option(
      '--figma <file>',
      "start from this file, in Figma's REST variables shape",
    )
    .option(
      '--max-modes <n>',
      'modes allowed in a collection (default: 40)',
      wholeNumber(1, 1000),
    );
}

simulatorCommand('preview')
  .description('serve the plugin inside a simulated Figma file')
  .argument('[input...]', 'token files, folders or zips (default: the example)')
  .option(
    '--port <n>',
    'port on 127.0.0.1 (default: any free one)',
    wholeNumber(0, 65535),
  )
  .action(exiting(preview));

simulatorCommand('simulate')
  .description('push tokens into a simulated Figma file')
  .argument('<input...>', 'token files, folders or zips')
  .option('--save <file>', 'write the simulated file here afterwards')
  .option('--prune', 'remove synced variables and modes whose tokens are gone')
  .option(
    '--yes <kinds>',
    `answer the preview's questions with yes: ${QUESTION_KINDS.join(', ')}`,
    questionKinds,
  )
  .option(...BRAND)
  .option('--json', 'print one JSON object')
  .action(exiting(simulate));

program
  .command('init')
  .description('say how a folder is understood, and write that as a config')
  .argument('[folder]', 'the folder of the tokens, or one above it', '.')
  .option('--json', 'print one JSON object')
  .action(exiting(init));

program
  .command('convert')
  .description('write tokens in another format')
  .argument('<input...>', 'token files, folders or zips')
  .addOption(
    new Option('--to <format>', 'the format')
      .choices(Object.keys(WRITERS))
      .default('dtcg'),
  )
  .requiredOption('--out <dir>', 'the folder to write into')
  .option('--ids', "write Figma's variable ids (default for contract)")
  .option('--no-ids', 'write no ids')
  .option('--semantic-only', 'hide base tokens from code and agents')
  .option(...BRAND)
  .option('--json', 'print one JSON object')
  .action(exiting(convert));

program
  .command('check')
  .description('check tokens against the contract')
  .argument('<input...>', 'token files, folders or zips')
  .option('--brand <name>', "one of the config's brands (default: all)")
  .addOption(
    new Option('--preset <name>', "use this instead of the config's").choices([
      'recommended',
      'strict',
      'dtcg',
    ]),
  )
  .addOption(
    new Option('--format <format>', 'how to print findings')
      .choices(['text', 'github'])
      .default('text'),
  )
  .option('--json', 'print one JSON object')
  .action(exiting(check));

program
  .command('diff')
  .description('list changes, with release notes and the version bump')
  .argument(
    '<input...>',
    'the earlier and the later input; with --base, the inputs as they are now',
  )
  .option('--base <rev>', 'compare with this git revision')
  .addOption(
    new Option('--fail-on <level>', 'exit with 1 from this bump on').choices([
      'major',
      'minor',
      'patch',
    ]),
  )
  .option(...BRAND)
  .option('--json', 'print one JSON object')
  .action(exiting(diff));

program
  .command('drift')
  .description('list how tokens and a Figma file differ')
  .argument('<input...>', 'token files, folders or zips')
  .requiredOption(
    '--figma <file or URL>',
    "a saved file, a REST response, or a Figma file's URL (with FIGMA_TOKEN)",
  )
  .option('--write', "put Figma's changes into the token files")
  .option(
    '--base <rev>',
    'with --write, keep what the repository changed since this git revision',
  )
  .option(...BRAND)
  .option('--json', 'print one JSON object')
  .action(exiting(drift));

program
  .command('mcp')
  .description('serve the tokens and the plugin to a coding agent, on stdio')
  .argument('[input...]', 'token files, folders or zips (default: this folder)')
  .option(...BRAND)
  .action(exiting(mcp));

program
  .command('manifest')
  .description('print the path of the manifest to import in Figma')
  .option(
    '--allow-host <host...>',
    "write a copy of the plugin that may also reach a team's own git hosts",
  )
  .option('--out <dir>', 'where to write that copy')
  .action(exiting(manifest));

function reportBadCall(error: BadCall | CommanderError): void {
  const { message } = error;
  // Commander has printed its own message already.
  if (error instanceof BadCall) console.error(printable(`error: ${message}`));
  if (process.argv.includes('--json')) {
    printJson({ findings: [{ code: 'BAD_CALL', severity: 'error', message }] });
  }
  process.exitCode = EXIT.badCall;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof BadCall) reportBadCall(error);
  else if (!(error instanceof CommanderError)) throw error;
  else if (error.exitCode !== 0) reportBadCall(error);
}
