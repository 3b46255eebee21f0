import { useCallback, useRef, useState } from 'preact/hooks';
import type { RepoState } from '../../core/features/hosts/repo-state';
import { messageOf } from '../../core/model/findings/method-error';
import type { InputFile } from '../../core/formats/input/input-file';
import { readTokens, type Reading } from '../../core/formats/read/read-tokens';
import { afterPaint } from '../timing/after-paint';
import { countOf } from '../wording/count-of';

export interface LoadedSource {
  /** Differs for each load, so that a tab can start afresh. */
  id: number;
  name: string;
  files: InputFile[];
  reading: Reading;
  /** Present if the files came from GitHub. */
  repo?: RepoState;
}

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
}

export interface Source extends SourceState {
  load: LoadFiles;
  chooseBrand(brand: string): void;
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
          if (files.length === 0) throw new Error('There were no files in it.');
          const reading = readTokens(files, {
            brand,
            repository: repo && repositoryOf(repo),
          });
          const name = repo ? repo.location.repo : nameOf(files);
          const loaded = { id, name, files, reading, repo };
          setState({ loaded, status: 'ready' });
        })
        .catch((error) => {
          if (id === latest.current) enter('picking', messageOf(error));
        });
    },
    [enter],
  );

  return {
    ...state,
    load,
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
  return [location.owner, location.repo, location.folder]
    .filter(Boolean)
    .join('/');
}

function nameOf(files: readonly InputFile[]): string {
  const [root, ...others] = new Set(
    files.map(({ path }) => path.split('/')[0]),
  );
  return root && others.length === 0 ? root : countOf(files.length, 'file');
}
