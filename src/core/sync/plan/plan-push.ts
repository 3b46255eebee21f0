import type { Choices } from '../desired/choices';
import {
  compare,
  type ComparedVariable,
  type Comparison,
} from '../compare/compare';
import {
  isHeld,
  readingQuestion,
  rearrangedTokens,
} from '../compare/rearrangement';
import type { CollectionMatch } from '../compare/match-collections';
import { indexFile, type FileIndex } from '../../figma/ledger/file-index';
import type { Snapshot } from '../../figma/file/snapshot';
import { withStyles } from '../../figma/ledger/style-collections';
import { isStyleType } from '../../figma/file/style-value';
import type { GraphVariable, ValueGraph } from '../../figma/file/value-graph';
import type { VariableValue } from '../../figma/file/variable-value';
import type { Finding } from '../../model/findings/finding';
import { layOut } from '../desired/lay-out';
import type { TokenSet } from '../../model/tokens/token-set';
import { claimSource } from '../ownership/claim';
import { withPresentPaths } from '../ownership/former-paths';
import { findMerged } from '../ownership/merged-paths';
import { Questions } from '../ownership/question';
import { unkeptFindings } from '../ownership/reading-record';
import { syncedSources } from '../ownership/synced-sources';
import { findWrittenPaths } from '../ownership/written-paths';
import { targetOf } from './collection-steps';
import { sharedIdFindings } from '../compare/match-by-id';
import { droppedCollections, droppedFindings } from './dropped-collections';
import { makeFeasible } from './feasibility';
import { outcomeOf, type Outcome } from './outcome';
import type { Plan, PlanCollection } from './plan';
import {
  adjustmentFindings,
  collectionFindings,
  outcomeFindings,
  questionFindings,
  removalFindings,
} from './plan-findings';
import { planSteps } from './plan-steps';
import { removalsOf } from './removals';
import { SourceNotes } from './source-notes';
import { summarize, summarizeStructure } from './summary';

export interface PushInput {
  tokens: TokenSet;
  config: { remBase: number };
  snapshot: Snapshot;
  choices?: Choices;
}

/** The file with the repo's side of every value. */
function repoGraph(comparison: Comparison): ValueGraph {
  const { file, imports } = comparison;
  const variables = new Map<string, GraphVariable>(file.variables);
  for (const [id, { name }] of imports) {
    variables.set(id, { name, collectionId: '', values: {} });
  }
  for (const { id, desired, home, cells } of comparison.variables) {
    const values = Object.assign({}, variables.get(id)?.values);
    for (const { modeId, repo } of cells) {
      if (modeId && repo !== undefined) values[modeId] = repo as VariableValue;
    }
    variables.set(id, { name: desired.name, collectionId: home.id, values });
  }
  const collections = new Map<string, { defaultModeId: string }>(
    file.collections,
  );
  for (const match of comparison.collections) {
    collections.set(match.id, targetOf(match));
  }
  return { colorProfile: file.colorProfile, variables, collections };
}

function planCollection(match: CollectionMatch): PlanCollection {
  const { id, desired, existing, nameCell, modes } = match;
  const { name, tokenModes, fit, styles } = desired;
  const figmaName = existing?.name;
  return { name, id, figmaName, nameCell, modes, tokenModes, fit, styles };
}

function heldBack(outcomes: readonly Outcome[]): Finding[] {
  const count = outcomes.filter(
    ({ row, steps }) => !row.ticked && steps.length > 0,
  ).length;
  if (count === 0) return [];
  const message = `Part of the input could not be read, so ${count} changes to existing variables start unticked: the unread part may be their cause. Mend the input first.`;
  return [{ code: 'INCOMPLETE_INPUT', severity: 'warning', message }];
}

/** The ids of the synced collections that some tokens are the whole source of. */
function collectionsOf(
  tokens: TokenSet,
  file: FileIndex,
  { remBase }: PushInput['config'],
): Set<string> {
  const layout = layOut(tokens, file, { remBase });
  const present = withPresentPaths(file, tokens, layout);
  const claim = claimSource(layout, present, new Questions({}));
  return new Set(
    claim.partOf ? [] : Array.from(claim.collections, ({ id }) => id),
  );
}

/** Compares, following the tokens that only their reading has given other paths. */
function compareTraced(
  { tokens, config, choices = {} }: PushInput,
  file: FileIndex,
): { comparison: Comparison; rearranged: ComparedVariable[] } {
  const layout = layOut(tokens, file, { ...choices, remBase: config.remBase });
  const before = tokens.origin?.before;
  const known = before ? collectionsOf(before, file, config) : [];
  const compareAs = (set: TokenSet, ids: readonly string[] = []): Comparison =>
    compare(
      layout,
      withPresentPaths(file, set, layout),
      choices,
      new Set([...known, ...ids]),
    );
  const plain = compareAs(tokens);
  // A part is bound to read otherwise than its whole.
  const written =
    plain.questions.some(({ kind }) => kind === 'part') || plain.claim.partOf
      ? undefined
      : findWrittenPaths(tokens, layout, syncedSources(file));
  const comparison = written
    ? compareAs(written.tokens, written.collectionIds)
    : plain;
  if (comparison.removals.length > 0) {
    const mergedInto = findMerged(written?.tokens ?? tokens, layout, file);
    for (const removal of comparison.removals)
      removal.mergedInto = mergedInto(removal.entry?.synced?.path ?? '');
  }
  return {
    comparison,
    rearranged: rearrangedTokens(comparison, written?.paths),
  };
}

export function compareForPush(input: PushInput): Comparison {
  const { tokens, snapshot, choices = {} } = input;
  const file = indexFile(withStyles(snapshot));
  const { comparison, rearranged } = compareTraced(input, file);
  const question = readingQuestion(rearranged);
  if (!question) return comparison;
  // A correction asks for what it changes, but not for what would have changed without it.
  const before = tokens.origin?.before;
  const isAskedFor =
    before &&
    compareTraced({ ...input, tokens: before }, file).rearranged.length === 0;
  if (isAskedFor) return comparison;
  const answer = choices.answers?.get(question.key);
  const questions = [{ ...question, answer }, ...comparison.questions];
  return { ...comparison, questions };
}

/** The plan for a comparison that was made with the same choices. */
export function planComparison(comparison: Comparison, choices: Choices): Plan {
  const { collections, file, layout } = comparison;
  const { incomplete } = layout;

  const targets = new Map(collections.map((match) => [match, targetOf(match)]));
  const notes = new SourceNotes(comparison);
  const outcomes = comparison.variables.map((compared) => {
    const target = targets.get(compared.home) ?? targetOf(compared.home);
    return outcomeOf(compared, { choices, target, incomplete, notes });
  });
  const removals = removalsOf(comparison, choices);
  const feasible = makeFeasible(outcomes, removals, comparison);
  const rows = [...outcomes, ...removals].flatMap(({ row }) => row ?? []);
  const inUse = new Set(rows.map((row) => row.collection));
  // Even a write elsewhere would record the new reading as the one that was synced.
  const isWaiting = isHeld(comparison.questions);
  const steps = isWaiting
    ? []
    : planSteps(comparison, { outcomes, removals, feasible }, choices);
  if (isWaiting) for (const row of rows) row.ticked = false;

  return {
    collections: collections
      .filter(
        ({ existing, desired }) =>
          inUse.has(desired.name) || (existing && !desired.styles),
      )
      .map(planCollection),
    rows,
    steps,
    questions: comparison.questions,
    isFirst: !comparison.variables.some(
      ({ synced, previous, deleted }) => synced ?? previous ?? deleted,
    ),
    structure: summarizeStructure(steps),
    summary: summarize(rows.filter(({ type }) => !isStyleType(type))),
    styleSummary: summarize(rows.filter(({ type }) => isStyleType(type))),
    findings: [
      ...comparison.questions.flatMap(questionFindings),
      ...sharedIdFindings(comparison.variables),
      ...droppedCollections(comparison, removals, choices).flatMap(
        droppedFindings,
      ),
      ...(incomplete && !isWaiting ? heldBack(outcomes) : []),
      ...collections.flatMap((match) => collectionFindings(match, choices)),
      ...outcomes.flatMap((outcome) => outcomeFindings(outcome, choices)),
      ...(isWaiting ? [] : removals.flatMap(removalFindings)),
      ...adjustmentFindings(outcomes),
      ...unkeptFindings(
        layout.origin?.kept,
        rows.length === 0 || rows.some(({ type }) => !isStyleType(type)),
      ),
      ...layout.findings,
    ],
    graphs: { figma: file, repo: repoGraph(comparison) },
  };
}

/** What pushing the tokens into the file would do, given the user's choices. */
export function planPush(input: PushInput): Plan {
  return planComparison(compareForPush(input), input.choices ?? {});
}
