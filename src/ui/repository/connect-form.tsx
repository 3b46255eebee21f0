import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { HostError } from '../../core/features/hosts/host-error';
import { repositoryUrl } from '../../core/features/hosts/repository-url';
import { messageOf } from '../../core/model/findings/method-error';
import { Button } from '../controls/button';
import { TextButton } from '../controls/text-button';
import { TextField } from '../controls/text-field';
import { Banner } from '../feedback/banner';
import { ProgressBar } from '../feedback/progress-bar';
import { Field } from '../layout/field';
import { Footer } from '../layout/footer';
import { Halves } from '../layout/halves';
import { Notices } from '../layout/notices';
import styles from './connect-form.module.css';
import { TokenField, tokenProblem } from './token-field';
import { useLocationDraft } from './use-location-draft';
import type { Repository } from './use-repository';

interface Props {
  repository: Repository;
  /** Why the last files could not be used, if not for the host's reasons. */
  error?: string;
  /** The other way to give tokens. */
  children: ComponentChildren;
}

export function ConnectForm(props: Props): JSX.Element {
  const { repository, children } = props;
  const { access, progress, warning } = repository;
  const draft = useLocationDraft(access.hosts, repository.location);
  const { url, branch, folder, location, failure, edit } = draft;
  const [triedUrl, setTriedUrl] = useState<string>();
  const [isLocating, setIsLocating] = useState(false);
  const [branches, setBranches] = useState<string[]>([]);
  const token = draft.token.trim();
  const code = failure instanceof HostError ? failure.code : undefined;
  const isUnlisted = code === 'HOST_NOT_ALLOWED';
  // A URL that is half typed is not a mistake yet.
  const fault = failure && triedUrl === url ? messageOf(failure) : undefined;
  const isBadUrl = code === 'BAD_LOCATION';
  const error =
    (isBadUrl ? undefined : fault) ?? repository.error ?? props.error;

  // The token of a server that is down can still be forgotten.
  const stored = repository.location;
  const isStored = stored && url === repositoryUrl(stored);
  const unreached = isStored && code === 'OFFLINE' ? stored : undefined;

  async function connect(): Promise<void> {
    setIsLocating(true);
    const settled = await draft.settle();
    setIsLocating(false);
    setTriedUrl(url);
    if (settled && !tokenProblem(token))
      await repository.connect(settled, token);
  }

  // Only suggestions: if the host refuses them, connecting will say why.
  function suggestBranches(): void {
    if (!location || tokenProblem(token)) return;
    access.hosts
      .branches(location, token)
      .then(setBranches, () => setBranches([]));
  }

  // Figma's frame may not submit forms, so Enter is handled by hand.
  function onKeyDown({ key, target, isComposing }: KeyboardEvent): void {
    if (key === 'Enter' && !isComposing && target instanceof HTMLInputElement)
      void connect();
  }

  return (
    <>
      <div
        class={`dimmed-if-inert ${styles.form}`}
        inert={!!progress}
        onKeyDown={onKeyDown}
      >
        <h2>Compare this file with your tokens</h2>
        <Field>
          Repository
          <TextField
            label="Repository"
            placeholder="A link to it on GitHub, GitLab, Gitea or Forgejo"
            value={url}
            problem={isBadUrl ? fault : undefined}
            onInput={(text) => edit({ url: text })}
          />
        </Field>
        <Halves>
          <Field>
            Branch
            <TextField
              label="Branch"
              placeholder="The default branch"
              value={branch}
              suggestions={branches}
              onFocus={suggestBranches}
              onInput={(text) => edit({ branch: text })}
            />
          </Field>
          <Field>
            Folder
            <TextField
              label="Folder"
              placeholder="The whole repository"
              value={folder}
              onInput={(text) => edit({ folder: text })}
            />
          </Field>
        </Halves>
        <TokenField
          access={access}
          location={location ?? unreached}
          value={draft.token}
          onInput={(text) => edit({ token: text })}
        />
        <div class={styles.other}>{children}</div>
      </div>
      <Notices>
        {warning && (
          <Banner tone="warning" title="This file's repository is not known">
            {warning}
          </Banner>
        )}
        {isUnlisted && (
          <Banner
            tone="warning"
            title="This copy of Lockstep cannot reach that host"
          >
            {messageOf(failure)}
          </Banner>
        )}
        {error && !isUnlisted && (
          <Banner tone="error" title="The tokens could not be read">
            {error}
          </Banner>
        )}
      </Notices>
      <Footer>
        {progress ? (
          <ProgressBar
            label="Reading the repository"
            {...progress}
            onCancel={repository.cancel}
          />
        ) : (
          <>
            <span>
              {repository.location && (
                <TextButton onClick={repository.disconnect}>
                  Disconnect this file
                </TextButton>
              )}
            </span>
            <Button loading={isLocating} onClick={() => void connect()}>
              Connect
            </Button>
          </>
        )}
      </Footer>
    </>
  );
}
