import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { inFolder, prepareStart } from '../../../core/features/drift/start';
import { isPlainPath } from '../../../core/features/hosts/location';
import type { RepoState } from '../../../core/features/hosts/repo-state';
import { hostWords } from '../../../core/features/hosts/server';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import { CONFIG_FILE } from '../../../core/model/config/config';
import { normalizePath } from '../../../core/model/data/file-paths';
import { TextField } from '../../controls/text-field';
import { Tick } from '../../controls/tick';
import { Banner } from '../../feedback/banner';
import type { TabProps } from '../../source/tab-props';
import { countOf } from '../../wording/count-of';
import { ReviewSheet } from '../review/review-sheet';
import type { StartChoices, Starting } from './use-starting';

interface Props extends TabProps {
  repo: RepoState;
  snapshot: Snapshot;
  choices: StartChoices;
  starting: Starting;
}

/** A repository's first tokens, before they are sent. */
export function StartSheet(props: Props): JSX.Element {
  const { repo, snapshot, choices, starting } = props;
  const { location } = repo;
  const { request } = hostWords(location);
  const folder = normalizePath(choices.folder.trim());
  const isValid =
    folder === '' ||
    (isPlainPath(folder) && !/(^|\/)\.git(\/|$)/i.test(folder));
  const configPath = normalizePath(`${location.repo}/${folder}/${CONFIG_FILE}`);
  const config = repo.files.find(({ path }) => path === configPath);
  const start = useMemo(
    () => prepareStart(snapshot, config),
    [snapshot, config],
  );
  const changed = useMemo(
    () => inFolder(folder, start.changed),
    [start, folder],
  );
  const isEmpty = repo.commit === undefined;
  const firstCommit = `Make a first commit on ${location.branch}, with a README`;

  return (
    <ReviewSheet
      {...props}
      title={`Add ${countOf(start.tokenCount, 'token')} to ${location.repo}`}
      review={{ ...start, changed }}
      leftOut={start.leftOut}
      state={starting}
      startsOver={choices.startsOver}
      fields={
        !choices.startsOver && (
          <>
            <span class="quiet">Folder</span>
            <TextField
              label="Folder"
              value={choices.folder}
              placeholder="The top of the repository"
              problem={
                isValid
                  ? undefined
                  : 'Name a folder inside the repository, such as design/tokens.'
              }
              onInput={(typed) => starting.choose({ folder: typed })}
            />
          </>
        )
      }
      notices={
        isEmpty && (
          <Banner
            tone="info"
            title={`A ${request} cannot start from an empty repository`}
            below={
              <Tick
                label={firstCommit}
                value={choices.mayMakeFirstCommit === true}
                onChange={(mayMakeFirstCommit) =>
                  starting.choose({ mayMakeFirstCommit })
                }
              >
                {firstCommit}
              </Tick>
            }
          />
        )
      }
      action={{
        label: `Open ${request}`,
        disabled:
          !isValid ||
          changed.length === 0 ||
          (isEmpty && !choices.mayMakeFirstCommit),
        run: () => starting.send(start, repo, folder),
      }}
    />
  );
}
