import { useState } from 'preact/hooks';
import type { DriftInput } from '../../../core/features/drift/find-drift';
import type { Proposal } from '../../../core/features/drift/propose';
import { keepFigmaSteps } from '../../../core/features/drift/take-repo';
import { HostError } from '../../../core/features/hosts/host-error';
import type { RepoState } from '../../../core/features/hosts/repo-state';
import { hostWords } from '../../../core/features/hosts/server';
import { applySteps } from '../../../core/features/protocol/apply-steps';
import type { Step } from '../../../core/figma/file/step';
import { messageOf } from '../../../core/model/findings/method-error';
import type { Notice } from '../../feedback/notice';
import type { TabProps } from '../../source/tab-props';
import type { SheetState } from '../review/review-sheet';
import { useSending, type Outcome } from '../review/use-sending';
import { pullTextOf } from '../review/wording';
import { downloadEdits } from './download-edits';

interface Choices {
  /** The rows whose proposal is being looked at. */
  keys: ReadonlySet<string>;
  takesNames?: boolean;
  /** In a new pull request, in place of the open one. */
  startsOver?: boolean;
}

export interface Proposing extends SheetState, Partial<Choices> {
  sent?: Notice;
  /** Why the open pull request could not be brought up to date. */
  stuck?: string;
  open(keys: ReadonlySet<string>): void;
  /** Proposes these rows, and those of the open sheet, from the base as it is now. */
  startOver(keys: readonly string[]): void;
  takeNames(isTaken: boolean): void;
  send(proposal: Proposal, input: DriftInput): void;
  catchUp(): void;
}

/** Stands for a pull request and its base as they are now. */
function versionOf(repo: RepoState | undefined): string {
  return `${repo?.commit} ${repo?.proposal?.commit}`;
}

/** Hands Figma's side over, as a pull request or as a download. */
export function useProposing(props: TabProps): Proposing {
  const { client, source, repository } = props;
  const sending = useSending<Choices>(props);
  const [stuck, setStuck] = useState<{ version: string; reason: string }>();
  const { choices, wording } = sending;
  const repo = source.loaded?.repo;

  async function deliver(proposal: Proposal): Promise<Outcome> {
    const { changed } = proposal;
    if (!repo) return downloadEdits(changed);
    const pull = await repository.propose(repo, {
      changed,
      startsOver: choices?.startsOver,
      ...pullTextOf(proposal, wording),
    });
    const { request, mark } = hostWords(repo.location);
    return {
      tone: 'success',
      title: `${pull.updated ? 'Updated' : 'Opened'} ${request} ${mark}${pull.number}`,
      text: 'Figma keeps its values while it is open.',
      holdsFor: (now) => now === repo || now?.proposal?.number === pull.number,
    };
  }

  /** The proposal has gone by now, so a failure only adds to its notice. */
  async function write(
    sent: Outcome,
    plan: () => Step[],
    failure: string,
  ): Promise<Outcome> {
    try {
      const steps = plan();
      if (steps.length > 0) await applySteps(client, steps);
      return sent;
    } catch (error) {
      const earlier = sent.tone === 'warning' ? `${sent.text} ` : '';
      return {
        ...sent,
        tone: 'warning',
        holdsFor: undefined,
        text: `${earlier}${failure} ${messageOf(error)}`,
      };
    }
  }

  async function send(proposal: Proposal, input: DriftInput): Promise<Outcome> {
    const { changed, settle, renames } = proposal;
    if (changed.length === 0) {
      await applySteps(client, renames);
      return { tone: 'success', title: 'Renamed in Figma' };
    }
    let sent = await deliver(proposal);
    if (!input.snapshot.readOnly) {
      // The record keeps a push from undoing what was proposed.
      sent = await write(
        sent,
        () => keepFigmaSteps(input, settle),
        'But this file could not record it, so check these rows before a push.',
      );
      sent = await write(
        sent,
        () => renames,
        'But the variables kept their old names, so rename them by hand.',
      );
    }
    await repository.refresh();
    return sent;
  }

  async function catchUp(): Promise<Outcome | undefined> {
    if (!repo?.proposal) return undefined;
    try {
      await repository.catchUp(repo);
    } catch (error) {
      if (!(error instanceof HostError) || error.code !== 'CANNOT_CATCH_UP')
        throw error;
      setStuck({ version: versionOf(repo), reason: error.message });
      return undefined;
    }
    await repository.refresh();
    if (choices) return undefined;
    const { Request, mark } = hostWords(repo.location);
    return {
      tone: 'success',
      title: `${Request} ${mark}${repo.proposal.number} is up to date`,
      holdsFor: (now) => !!now?.proposal && !now.proposal.behind,
    };
  }

  return {
    ...sending,
    ...choices,
    stuck: stuck?.version === versionOf(repo) ? stuck.reason : undefined,
    open: (keys) => sending.open({ keys }),
    startOver: (keys) =>
      sending.open({
        keys: new Set([...keys, ...(choices?.keys ?? [])]),
        startsOver: true,
      }),
    takeNames: (takesNames) => sending.choose({ takesNames }),
    send: (proposal, input) => sending.run(() => send(proposal, input)),
    catchUp: () => sending.run(catchUp),
  };
}
