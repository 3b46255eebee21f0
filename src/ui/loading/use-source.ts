import { useCallback, useRef, useState } from 'preact/hooks';
import type { RepoState } from '../../core/features/hosts/repo-state';
import { messageOf } from '../../core/model/findings/method-error';
import type { InputFile } from '../../core/formats/input/input-file';
import { readTokens } from '../../core/formats/read/read-tokens';
import type { Snapshot } from '../../core/figma/file/snapshot';
import type { ReadingSettings } from '../../core/model/config/reading-settings';
import { repositoryName } from '../../core/features/hosts/repository-url';
import { afterPaint } from '../timing/after-paint';
import { countOf } from '../wording/count-of';
import { corrected, recalled, type LoadedSource } from './loaded-source';

export type LoadFiles = (
  files: InputFile[] | Promise<InputFile[]>,
  options?: { brand?: string; repo?: RepoState },
) => void;

interface SourceState {
  /** Stays while another is being picked, so that the user can go back. */
  loaded?: LoadedSource;
  status: 'picking' | 'reading' | 'ready';
  /** Why the last load failed. */
  error?: string;
  /** The files are about to be read with a correction. */
  isCorrecting?: boolean;
}

export interface Source extends SourceState {
  load: LoadFiles;
  chooseBrand(brand: string): void;
  /** Reads the loaded files as the Figma file knows them. */
  recall(snapshot: Snapshot): void;
  /** Reads them with the user's settings. */
  correct(settings: ReadingSettings): void;
  /** The file is arranged by the present reading now, and keeps its settings. */
  pushed(): void;
  /** News of the repository that leaves the loaded files as they are. */
  updateRepo(repo: RepoState): void;
  pickAnother(): void;
  keepLoaded(): void;
  clear(): void;
}

/** The tokens that the user has loaded, which all tabs share. */
export function useSource(): Source {
  const [state, setState] = useState<SourceState>({ status: 'picking' });
  const latest = useRef(0);

  const enter = useCallback((status: Source['status'], error?: string) => {
    setState(({ loaded }) => ({ loaded, status, error }));
  }, []);

  const load = useCallback<LoadFiles>(
    (pending, { brand, repo } = {}) => {
      const id = ++latest.current;
      enter('reading');
      // Reading blocks the thread, so the busy state is drawn first.
      Promise.all([pending, afterPaint()])
        .then(([files]) => {
          if (id !== latest.current) return;
          // An empty repository is a place to start from.
          if (files.length === 0 && !repo)
            throw new Error('There were no files in it.');
          const options = { brand, repository: repo && repositoryOf(repo) };
          const guess = readTokens(files, options);
          const name = repo ? repo.location.repo : nameOf(files);
          const next = {
            id,
            name,
            files,
            options,
            guess,
            reading: guess,
            repo,
          };
          setState(({ loaded }) => {
            // Another brand or commit of the same tokens is read in the same way.
            const isSame =
              loaded?.files === files ||
              (repo && loaded?.options.repository === options.repository);
            const corrections = isSame ? loaded?.corrections : undefined;
            return { loaded: { ...next, corrections }, status: 'ready' };
          });
        })
        .catch((error) => {
          if (id === latest.current) enter('picking', messageOf(error));
        });
    },
    [enter],
  );

  function change(update: (loaded: LoadedSource) => LoadedSource): void {
    setState((now) => ({ ...now, loaded: now.loaded && update(now.loaded) }));
  }

  async function correct(settings: ReadingSettings): Promise<void> {
    const id = ++latest.current;
    setState((now) => ({ ...now, isCorrecting: true }));
    await afterPaint();
    if (id !== latest.current) return;
    setState(({ loaded }) => ({
      loaded: loaded && { ...corrected(loaded, settings), id },
      status: 'ready',
    }));
  }

  return {
    ...state,
    load,
    recall: (snapshot) => change((loaded) => recalled(loaded, snapshot)),
    correct: (settings) => void correct(settings),
    pushed: () =>
      change((loaded) => ({
        ...loaded,
        synced: loaded.reading,
        corrections: undefined,
      })),
    chooseBrand(brand) {
      if (state.loaded)
        load(state.loaded.files, { brand, repo: state.loaded.repo });
    },
    updateRepo: (repo) =>
      setState(({ loaded }) => ({
        loaded: loaded && { ...loaded, repo },
        status: 'ready',
      })),
    pickAnother: () => enter('picking'),
    clear: () => setState({ status: 'picking' }),
    keepLoaded: () => enter('ready'),
  };
}

/** Any branch of a repository's folder is the same source of tokens. */
function repositoryOf({ location }: RepoState): string {
  return [repositoryName(location), location.folder].filter(Boolean).join('/');
}

function nameOf(files: readonly InputFile[]): string {
  const [root, ...others] = new Set(
    files.map(({ path }) => path.split('/')[0]),
  );
  return root && others.length === 0 ? root : countOf(files.length, 'file');
}
