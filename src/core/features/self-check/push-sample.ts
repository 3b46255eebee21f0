import { diffTokens } from '../diff/diff-tokens';
import { findDrift } from '../drift/find-drift';
import { exportTokens } from '../../sync/export/export-tokens';
import type { Snapshot } from '../../figma/file/snapshot';
import type { Plan } from '../../sync/plan/plan';
import { planPush, type PushInput } from '../../sync/plan/plan-push';
import type { Step } from '../../figma/file/step';
import { applySteps } from '../protocol/apply-steps';
import type { Client } from '../protocol/client';
import { errorData } from '../../model/findings/method-error';
import type { Observation } from '../protocol/self-check';
import { takeSnapshot } from '../protocol/take-snapshot';
import { textFile } from '../../formats/input/input-file';
import { readTokens } from '../../formats/read/read-tokens';
import { dtcgWriter } from '../../formats/write/dtcg/dtcg-writer';
import type { AnswerTo } from './facts/all-facts';
import type { SAMPLE_FACTS } from './facts/sample-facts';
import { sampleFiles, type SampleOptions } from './sample';

export type SampleStep = keyof typeof SAMPLE_FACTS;

type Outcome<Id extends SampleStep> = Promise<Observation<AnswerTo<Id>>>;

function idsIn({ collections, variables, styles = [] }: Snapshot): string[] {
  return [...collections, ...variables, ...styles].map(({ id }) => id);
}

/** Names only the sample's own tokens: anything else could be the user's. */
function namesOf(
  paths: readonly (string | undefined)[],
  { tokens }: PushInput,
): string {
  const names = paths.map(
    (path) =>
      tokens.tokens.get(path ?? '')?.segments.at(-1) ?? 'something else',
  );
  return [...new Set(names)].join(', ');
}

/** What a plan would write or ask about. Empty if it is up to date. */
function unsettled({ rows, steps }: Plan, input: PushInput): string {
  const open = rows.filter(({ status }) => status !== 'unchanged');
  if (open.length > 0)
    return namesOf(
      open.map(({ path }) => path),
      input,
    );
  return steps.length > 0 ? 'a collection, a mode or the ledger' : '';
}

/** A last step that Figma refuses, since a name cannot be empty. */
function refusedStep({ collections }: Plan): Step {
  const collectionId = collections.find(({ styles }) => !styles)?.id ?? '';
  return {
    op: 'create-variable',
    id: '⟦-⟧',
    collectionId,
    name: '',
    type: 'FLOAT',
    after: {},
  };
}

/**
 * Takes the sample through the calls that the Push, Drift and Export tabs make.
 * During a self-check, the sandbox shows those calls only scratch things.
 */
export class SamplePush implements Record<
  SampleStep,
  () => Promise<Observation>
> {
  constructor(
    private readonly client: Client,
    private readonly options: SampleOptions,
  ) {}

  async takeBack(): Outcome<'takeBack'> {
    const plan = planPush(await this.read());
    try {
      await applySteps(this.client, [...plan.steps, refusedStep(plan)]);
    } catch (error) {
      if (errorData(error).code !== 'WRITE_FAILED') throw error;
    }
    const { snapshot } = await this.read();
    const left = [...idsIn(snapshot), ...Object.keys(snapshot.styleData ?? {})];
    return { answer: left.length === 0 ? 'restored' : 'partly' };
  }

  async firstPush(): Outcome<'firstPush'> {
    const input = await this.read();
    const { steps, rows } = planPush(input);
    await applySteps(this.client, steps);
    const made = new Set(
      rows
        .filter(({ status }) => status !== 'left-out')
        .map(({ path }) => path),
    );
    const missing = [...input.tokens.tokens.keys()].filter(
      (path) => !made.has(path),
    );
    if (missing.length === 0) return { answer: 'whole' };
    return { answer: 'partly', note: namesOf(missing, input) };
  }

  async secondPush(): Outcome<'secondPush'> {
    const input = await this.read();
    const note = unsettled(planPush(input), input);
    return note ? { answer: 'writes', note } : { answer: 'nothing' };
  }

  async drift(): Outcome<'drift'> {
    const { length } = findDrift(await this.read()).rows;
    if (length === 0) return { answer: 'empty' };
    return {
      answer: 'listed',
      note: length === 1 ? 'a difference' : `${length} differences`,
    };
  }

  async export(): Outcome<'export'> {
    const input = await this.read();
    const { tokens, remBase } = exportTokens(input.snapshot);
    const { files } = dtcgWriter.write(tokens, { ids: false, remBase });
    const exported = readTokens(
      files.map(({ path, text }) => textFile(path, text)),
    );
    const { changes } = diffTokens(input.tokens, exported.tokens);
    if (changes.length === 0) return { answer: 'same' };
    return {
      answer: 'differs',
      note: namesOf(
        changes.map(({ path }) => path),
        input,
      ),
    };
  }

  async storedAsAsked(): Outcome<'storedAsAsked'> {
    const input = await this.read();
    const { variables, styles = [] } = input.snapshot;
    const adjusted = [
      ...variables.filter(({ stored }) => stored),
      ...styles.filter(({ adjustments }) => adjustments),
    ];
    if (adjusted.length === 0) return { answer: 'exactly' };
    const paths = adjusted.map(({ name }) => name.replaceAll('/', '.'));
    return { answer: 'adjusted', note: namesOf(paths, input) };
  }

  async update(): Outcome<'update'> {
    const before = await this.read(true);
    await applySteps(this.client, planPush(before).steps);
    const after = await this.read(true);
    const ids = ({ snapshot }: PushInput): string =>
      idsIn(snapshot).sort().join();
    if (ids(before) !== ids(after)) return { answer: 'replaced' };
    const note = unsettled(planPush(after), after);
    return note ? { answer: 'writes', note } : { answer: 'settled' };
  }

  private async read(changed = false): Promise<PushInput> {
    const { tokens, config } = readTokens(sampleFiles(this.options, changed));
    return {
      tokens,
      config,
      snapshot: await takeSnapshot(this.client, { tokens }),
    };
  }
}
