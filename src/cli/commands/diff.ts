import { groupByCause } from '../../core/model/findings/causes';
import { reaches, type Bump } from '../../core/features/diff/change';
import { diffTokens } from '../../core/features/diff/diff-tokens';
import { releaseNotes } from '../../core/features/diff/release-notes';
import type { Finding } from '../../core/model/findings/finding';
import { BadCall } from '../io/bad-call';
import { EXIT, exitCodeOf } from '../io/exit-code';
import { gitTree } from '../io/git-tree';
import { readInputs, type ReadInputs } from '../io/load-inputs';
import { causeText, print, printable, printJson } from '../io/print';

export interface DiffOptions {
  base?: string;
  failOn?: Bump;
  brand?: string;
  json?: boolean;
}

async function readVersions(
  inputs: string[],
  { base, brand }: DiffOptions,
): Promise<[ReadInputs, ReadInputs]> {
  const [first = '', second, third] = inputs;
  if (base !== undefined) {
    const tree = await gitTree(base, first);
    return [
      await readInputs(inputs, { brand, tree }),
      await readInputs(inputs, { brand }),
    ];
  }
  if (second === undefined || third !== undefined) {
    throw new BadCall(
      'Give two inputs, the earlier and the later, or use --base <rev>.',
    );
  }
  return [
    await readInputs([first], { brand }),
    await readInputs([second], { brand }),
  ];
}

function errorsOf({ reading, locate }: ReadInputs): Finding[] {
  return locate(
    reading.findings.filter(({ severity }) => severity === 'error'),
  );
}

/** Standard output holds only the notes, so that it can go straight into a file. */
function report(
  result: { findings: Finding[]; notes?: string },
  { json }: DiffOptions,
): void {
  if (json) return printJson(result);
  for (const group of groupByCause(result.findings)) {
    if (group.first.severity === 'error')
      console.error(printable(causeText(group)));
  }
  if (result.notes) print(result.notes.trimEnd());
}

export async function diff(
  inputs: string[],
  options: DiffOptions,
): Promise<number> {
  const [before, after] = await readVersions(inputs, options);
  // A revision from before there were tokens, or before the brand was added, is empty.
  const isNew = (code: string): boolean =>
    options.base !== undefined && ['NO_TOKENS', 'UNKNOWN_BRAND'].includes(code);
  const earlier = errorsOf(before).filter(({ code }) => !isNew(code));
  // With a file unread, its tokens would pass for added or removed.
  if (
    (before.reading.tokens.incomplete && earlier.length > 0) ||
    after.reading.tokens.incomplete
  ) {
    report({ findings: [...earlier, ...errorsOf(after)] }, options);
    return EXIT.badCall;
  }

  const result = diffTokens(
    before.reading.tokens,
    after.reading.tokens,
    after.reading.config.remBase,
  );
  const findings = [...errorsOf(after), ...result.findings];
  if (options.failOn && reaches(result.bump, options.failOn)) {
    const message = `These changes need a ${result.bump} release, and --fail-on is ${options.failOn}.`;
    findings.push({ code: 'BUMP_TOO_LARGE', severity: 'error', message });
  }
  report({ ...result, notes: releaseNotes(result), findings }, options);
  return exitCodeOf(findings);
}
