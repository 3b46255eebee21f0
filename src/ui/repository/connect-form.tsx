import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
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
  /** Why the last files could not be used, if not for GitHub's reasons. */
  error?: string;
  /** The other way to give tokens. */
  children: ComponentChildren;
}

const NOT_A_URL = 'Paste a link such as https://github.com/acme/design.';

export function ConnectForm(props: Props): JSX.Element {
  const { repository, children } = props;
  const { access, progress, warning } = repository;
  const { url, branch, folder, location, edit } = useLocationDraft(
    repository.location,
  );
  const [typed, setTyped] = useState('');
  const [tried, setTried] = useState(false);
  const [branches, setBranches] = useState<string[]>([]);
  const token = typed.trim();
  const error = repository.error ?? props.error;

  function connect(): void {
    setTried(true);
    if (location && !tokenProblem(token))
      void repository.connect(location, token);
  }

  // Only suggestions: if GitHub refuses them, connecting will say why.
  function suggestBranches(): void {
    if (!location || tokenProblem(token)) return;
    access
      .github(token)
      .branches(location)
      .then(setBranches, () => setBranches([]));
  }

  // Figma's frame may not submit forms, so Enter is handled by hand.
  function onKeyDown({ key, target, isComposing }: KeyboardEvent): void {
    if (key === 'Enter' && !isComposing && target instanceof HTMLInputElement)
      connect();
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
          GitHub repository
          <TextField
            label="GitHub repository"
            placeholder="https://github.com/acme/design"
            value={url}
            problem={tried && !location ? NOT_A_URL : undefined}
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
        <TokenField access={access} value={typed} onInput={setTyped} />
        <div class={styles.other}>{children}</div>
      </div>
      <Notices>
        {warning && (
          <Banner tone="warning" title="This file's repository is not known">
            {warning}
          </Banner>
        )}
        {error && (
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
            <Button onClick={connect}>Connect</Button>
          </>
        )}
      </Footer>
    </>
  );
}
