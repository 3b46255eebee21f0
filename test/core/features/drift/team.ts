import { findDrift } from '../../../../src/core/features/drift/find-drift';
import { prepareProposal } from '../../../../src/core/features/drift/propose';
import {
  keepFigmaSteps,
  takePullPlan,
  takeRepoPlan,
} from '../../../../src/core/features/drift/take-repo';
import { driftVerdict } from '../../../../src/core/features/drift/verdict';
import { withEdits } from '../../../../src/core/features/edit/with-edits';
import { takeSnapshot } from '../../../../src/core/features/protocol/take-snapshot';
import type { InputFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { openSession, type FigmaSession } from '../../../figma-session';

/** A Figma file, a repository's files and at most one open proposal, driven as the Drift tab does. */
export class Team {
  proposal?: InputFile[];
  /** The base's files that the proposal started from. */
  private fork?: InputFile[];
  private body = '';
  /** As the panel gives it for a connected repository. */
  repository?: string;

  constructor(
    readonly figma: FigmaSession,
    public files: InputFile[],
  ) {}

  private async input() {
    const reading = readTokens(this.files, { repository: this.repository });
    const snapshot = await takeSnapshot(this.figma.client, reading);
    const proposal = this.proposal && readTokens(this.proposal).tokens;
    const fork = this.proposal && this.fork && readTokens(this.fork).tokens;
    return { ...reading, snapshot, proposal, fork, pullBody: this.body };
  }

  async drift(options = {}) {
    const drift = findDrift({ ...(await this.input()), ...options });
    await this.figma.apply({ steps: drift.agreement });
    return drift;
  }

  async lines() {
    const { rows } = await this.drift();
    return rows.map(({ kind, name, cell, proposed, inPull }) =>
      [
        proposed ? 'proposed' : (inPull?.state ?? kind),
        name,
        cell.field === 'value' && cell.label !== 'Value' && cell.label,
      ]
        .filter(Boolean)
        .join(' '),
    );
  }

  async verdict() {
    return driftVerdict(await this.drift(), 'main');
  }

  private async keys(pick) {
    return new Set(
      (await this.drift()).rows.filter(pick).map(({ key }) => key),
    );
  }

  async take(pick = (row) => row.side === 'repo') {
    const keys = await this.keys(pick);
    return this.figma.apply(takeRepoPlan(await this.input(), keys));
  }

  async takeFromPull() {
    const keys = await this.keys((row) => row.inPull?.canTake);
    return this.figma.apply(takePullPlan(await this.input(), keys));
  }

  async propose(
    pick = (row) =>
      row.side === 'figma' &&
      row.canPropose &&
      row.inPull?.state !== 'reviewed',
    takesNames = false,
  ) {
    const keys = await this.keys(pick);
    const input = await this.input();
    if (!this.proposal) [this.fork, this.body] = [this.files, ''];
    const files = this.proposal ?? this.files;
    const proposal = prepareProposal({
      files,
      baseFiles: this.fork ?? this.files,
      snapshot: input.snapshot,
      keys,
      takesNames,
      pullBody: this.body,
    });
    this.body = proposal.body;
    this.proposal = withEdits(files, proposal.changed);
    await this.figma.apply({ steps: keepFigmaSteps(input, proposal.settle) });
    await this.figma.apply({ steps: proposal.renames });
    return proposal;
  }

  merge() {
    this.files = this.proposal ?? this.files;
    this.proposal = undefined;
  }

  text(path = this.files[0].path) {
    return new TextDecoder().decode(
      this.files.find((file) => file.path === path).bytes,
    );
  }
}

export async function teamInSync(files: InputFile[]) {
  const figma = await openSession();
  await figma.push(files);
  return new Team(figma, files);
}
