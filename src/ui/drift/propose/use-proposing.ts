import { useState } from 'preact/hooks';
import type { DriftInput } from '../../../core/features/drift/find-drift';
import type { Proposal } from '../../../core/features/drift/propose';
import { keepFigmaSteps } from '../../../core/features/drift/take-repo';
import { HostError } from '../../../core/features/hosts/host-error';
import { hostWords } from '../../../core/features/hosts/server';
import { applySteps } from '../../../core/features/protocol/apply-steps';
import { messageOf } from '../../../core/model/findings/method-error';
import type { Notice } from '../../feedback/notice';
import { downloadFiles } from '../../output/download-files';
import type { TabProps } from '../../source/tab-props';

interface State {
  /** The rows whose proposal is being looked at. */
  keys?: ReadonlySet<string>;
  /** Why that proposal has not gone yet. */
  obstacle?: Notice;
  /** How the last one went. */
  sent?: Notice;
}

export interface Proposing extends State {
  open(keys: ReadonlySet<string>): void;
  send(proposal: Proposal, input: DriftInput): void;
  dismiss(): void;
}

const MOVED: Notice = {
  tone: 'warning',
  title: 'The repository changed meanwhile',
  text: 'Nothing was sent. This is a fresh diff: check it, then send it again.',
};

/** Hands Figma's side over, as a pull request or as a download. */
export function useProposing({
  client,
  file,
  source,
  repository,
}: TabProps): Proposing {
  const [state, setState] = useState<State>({});
  const repo = source.loaded?.repo;

  async function deliver({ changed, title, body }: Proposal): Promise<Notice> {
    if (!repo) {
      const files = changed.map(({ path, after }) => ({ path, text: after }));
      const name = downloadFiles(files, 'edited-tokens.zip');
      const text = 'Commit it, then drop the tokens here again.';
      return { tone: 'success', title: `Sent ${name} to your downloads`, text };
    }
    const pull = await repository.propose(repo, { changed, title, body });
    const { request, mark } = hostWords(repo.location);
    return {
      tone: 'success',
      title: `${pull.updated ? 'Updated' : 'Opened'} ${request} ${mark}${pull.number}`,
      text: 'Figma keeps its values while it is open.',
    };
  }

  /** Records the choice, so that a push does not undo what was proposed. */
  async function keep(
    sent: Notice,
    { settle }: Proposal,
    input: DriftInput,
  ): Promise<Notice> {
    if (input.snapshot.readOnly) return sent;
    try {
      await applySteps(client, keepFigmaSteps(input, settle));
      return sent;
    } catch (error) {
      const text = `But this file could not record it, so check these rows before a push. ${messageOf(error)}`;
      return { ...sent, tone: 'warning', text };
    }
  }

  async function send(proposal: Proposal, input: DriftInput): Promise<State> {
    const { keys } = state;
    try {
      const sent = await keep(await deliver(proposal), proposal, input);
      await repository.refresh();
      return { sent };
    } catch (error) {
      if (error instanceof HostError && error.code === 'MOVED') {
        await repository.refresh();
        return { keys, obstacle: MOVED };
      }
      return {
        keys,
        obstacle: {
          tone: 'error',
          title: 'Not proposed',
          text: messageOf(error),
        },
      };
    }
  }

  return {
    ...state,
    open: (keys) => setState({ keys }),
    dismiss: () => setState({}),
    send(proposal, input) {
      if (file.writing) return;
      setState({ keys: state.keys });
      void file.write(() => send(proposal, input)).then(setState);
    },
  };
}
