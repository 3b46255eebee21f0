import { useState } from 'preact/hooks';
import { HostError } from '../../../core/features/hosts/host-error';
import type { RepoState } from '../../../core/features/hosts/repo-state';
import { messageOf } from '../../../core/model/findings/method-error';
import type { Notice } from '../../feedback/notice';
import type { TabProps } from '../../source/tab-props';
import type { SheetState } from './review-sheet';
import { NO_WORDING } from './wording';

export interface Outcome extends Notice {
  /** Whether it is still true, once the repository has been read again. */
  holdsFor?(repo: RepoState | undefined): boolean;
}

interface State<Choices> {
  /** Present while the sheet is open. */
  choices?: Choices;
  obstacle?: Notice;
  isTokenRefused?: boolean;
  /** How the last proposal went. */
  sent?: Outcome;
}

export interface Sending<Choices> extends State<Choices>, SheetState {
  open(choices: Choices): void;
  choose(changes: Partial<Choices>): void;
  /** Closes the sheet if the work gives a notice, and says in it why if the work fails. */
  run(work: () => Promise<Outcome | undefined>): void;
}

const MOVED: Notice = {
  tone: 'warning',
  title: 'The repository changed meanwhile',
  text: 'Nothing was sent. This is a fresh preview: check it, then send it again.',
};

/** The life of a sheet that ends in a pull request or a download. */
export function useSending<Choices>({
  file,
  repository,
  source,
}: TabProps): Sending<Choices> {
  const [state, setState] = useState<State<Choices>>({});
  const [wording, setWording] = useState(NO_WORDING);
  const { choices } = state;

  async function outcomeOf(
    work: () => Promise<Outcome | undefined>,
  ): Promise<State<Choices>> {
    try {
      const sent = await work();
      return sent ? { sent } : { choices };
    } catch (error) {
      const hasMoved = error instanceof HostError && error.code === 'MOVED';
      if (hasMoved) await repository.refresh();
      const failure: Notice = {
        tone: 'error',
        title: 'Not sent',
        text: messageOf(error),
      };
      if (!choices) return { sent: failure };
      const isTokenRefused =
        error instanceof HostError &&
        ['BAD_TOKEN', 'FORBIDDEN'].includes(error.code);
      return { choices, isTokenRefused, obstacle: hasMoved ? MOVED : failure };
    }
  }

  return {
    ...state,
    sent:
      state.sent?.holdsFor?.(source.loaded?.repo) === false
        ? undefined
        : state.sent,
    wording,
    setWording,
    open(given) {
      if (!choices) setWording(NO_WORDING);
      setState({ choices: given });
    },
    choose: (changes) =>
      setState({ choices: choices && { ...choices, ...changes } }),
    dismiss: () => setState({}),
    run(work) {
      if (file.writing) return;
      setState({ choices });
      void file.write(() => outcomeOf(work)).then(setState);
    },
  };
}
