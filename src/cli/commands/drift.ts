import { CONFIG_FILE } from '../../core/model/config/config';
import path from 'node:path';
import { withoutRepeats } from '../../core/features/contract/check-contract';
import { offerFindings } from '../../core/features/understanding/offer';
import { recallReading } from '../../core/features/understanding/recall';
import type { Snapshot } from '../../core/figma/file/snapshot';
import type { Finding } from '../../core/model/findings/finding';
import { compareSides, type Compared } from '../drift/compare-sides';
import { describeRow, rowLine } from '../drift/describe-rows';
import { openFigmaSide, type FigmaSide } from '../drift/figma-side';
import { doubtsOf, summaryOf, verdictLine } from '../drift/verdict';
import { planWriteBack, type WriteBack } from '../drift/write-back';
import { BadCall } from '../io/bad-call';
import { EXIT, exitCodeOf } from '../io/exit-code';
import type { FileTree } from '../io/file-tree';
import { gitTree } from '../io/git-tree';
import { loadInputs, readLoaded, type ReadInputs } from '../io/load-inputs';
import { print, printFindings, printJson } from '../io/print';
import { writeEdits } from '../io/write-edits';

export interface DriftOptions {
  figma: string;
  write?: boolean;
  base?: string;
  brand?: string;
  json?: boolean;
}

const TWO_WAY_WARNING =
  'Lockstep compared two ways, and cannot tell which side changed. Check that this takes back no change that has yet to be pushed to Figma.';

/** Figma's side may lie in the input's folder, and is not the repository's tokens. */
async function readRepository(
  inputs: string[],
  { figma, brand }: DriftOptions,
  tree?: FileTree,
): Promise<ReadInputs> {
  const loaded = await loadInputs(inputs, tree);
  const isFigma = (file: string): boolean =>
    path.resolve(file) === path.resolve(figma);
  const files = loaded.files.filter(
    (file) =>
      inputs.some(isFigma) || !isFigma(path.join(loaded.base, file.path)),
  );
  return readLoaded({ ...loaded, files }, brand);
}

/** The input as the Figma file knows it, and the file. */
async function recall(
  input: ReadInputs,
  figma: FigmaSide,
): Promise<{ input: ReadInputs; snapshot: Snapshot; offered: Finding[] }> {
  const guess = input.reading;
  const known = await figma.snapshotFor(guess.tokens);
  const { reading, offer } = recallReading({ ...input, guess }, known);
  return {
    input: { ...input, reading },
    snapshot:
      reading === guess ? known : await figma.snapshotFor(reading.tokens),
    offered: offerFindings(reading, offer),
  };
}

async function compareBase(
  inputs: string[],
  options: DriftOptions,
  figma: FigmaSide,
): Promise<Compared | undefined> {
  if (options.base === undefined) return undefined;
  const tree = await gitTree(options.base, inputs[0] ?? '.');
  const earlier = await readRepository(inputs, options, tree);
  const { input, snapshot } = await recall(earlier, figma);
  if (input.reading.tokens.incomplete) {
    throw new BadCall(
      `Some token files of ${options.base} cannot be read. Give --base another revision.`,
    );
  }
  return compareSides(input.reading, snapshot, figma.isRest);
}

function printReplaced({ proposal }: WriteBack): void {
  for (const { path: token, mode, expression } of proposal?.replaced ?? [])
    print(`A value replaces the formula of ${token} (${mode}): ${expression}`);
}

function outcomeNote(writing: WriteBack | undefined, key: string): string {
  const outcome = writing?.outcomes.get(key);
  if (!outcome) return '';
  return outcome.kind === 'kept'
    ? ` [kept: ${outcome.reason}]`
    : ` [${outcome.kind}]`;
}

/** With a file unread, its tokens would pass for deleted, or for variables that only Figma has. */
function reportUnread(
  { reading, locate }: ReadInputs,
  { json }: DriftOptions,
): number {
  const findings = locate(reading.findings);
  if (json) printJson({ inSync: false, findings });
  else {
    printFindings(findings);
    print(
      `Nothing was compared, because the input could not be read in full. Correct what the findings above name, or choose its files with "sources" in ${CONFIG_FILE}.`,
    );
  }
  return Math.max(exitCodeOf(findings), EXIT.errors);
}

export async function drift(
  inputs: string[],
  options: DriftOptions,
): Promise<number> {
  if (options.base !== undefined && !options.write)
    throw new BadCall(
      '--base limits what --write does. Add --write, or leave --base out.',
    );
  const guessed = await readRepository(inputs, options);
  if (exitCodeOf(guessed.reading.findings) === EXIT.badCall)
    return reportUnread(guessed, options);
  const figma = await openFigmaSide(options.figma);
  const { input, snapshot, offered } = await recall(guessed, figma);
  const { reading, locate } = input;
  if (reading.tokens.incomplete) return reportUnread(input, options);

  const compared = compareSides(reading, snapshot, figma.isRest);
  const found = withoutRepeats([
    ...offered,
    ...reading.findings,
    ...compared.findings,
  ]);
  const doubts = doubtsOf(compared, found);
  const writing = options.write
    ? planWriteBack(input, compared, await compareBase(inputs, options, figma))
    : undefined;
  const proposal = writing?.proposal;
  if (writing && !options.json) printReplaced(writing);
  const files = await writeEdits(proposal?.changed ?? [], input.base, inputs);

  const findings = locate([...found, ...(writing?.findings ?? [])]);
  const { rows, plan, isTwoWay, notCompared } = compared;
  if (options.json) {
    printJson({
      comparison: isTwoWay ? 'two-way' : 'three-way',
      inSync: rows.length === 0 && doubts.length === 0,
      summary: summaryOf(compared),
      rows: rows.map((row) => ({
        ...describeRow(plan, row),
        outcome: writing?.outcomes.get(row.key),
      })),
      notCompared,
      ...(writing && { replaced: proposal?.replaced ?? [], ...files }),
      ...(proposal?.changed.length && {
        proposal: {
          title: proposal.title,
          body: isTwoWay
            ? `${TWO_WAY_WARNING}\n\n${proposal.body}`
            : proposal.body,
          bump: proposal.bump,
        },
      }),
      findings,
    });
  } else {
    printFindings(findings);
    for (const row of rows)
      print(rowLine(describeRow(plan, row)) + outcomeNote(writing, row.key));
    print(verdictLine(compared, doubts));
    if (isTwoWay && proposal?.changed.length) print(TWO_WAY_WARNING);
    for (const file of files.files) print(`Wrote ${file}`);
    for (const file of files.removed) print(`Deleted ${file}`);
    if (writing && !proposal?.changed.length) print('No file was changed.');
  }
  const hasDrift = !writing && rows.length > 0;
  return Math.max(exitCodeOf(findings), hasDrift ? EXIT.errors : EXIT.fine);
}
