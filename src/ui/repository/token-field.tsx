import type { JSX } from 'preact';
import type { RepoLocation } from '../../core/features/hosts/location';
import { hostWords, serverOf } from '../../core/features/hosts/server';
import { newTokenUrl, SCOPES } from '../../core/features/hosts/token-advice';
import { TextButton } from '../controls/text-button';
import { TextField } from '../controls/text-field';
import { Field } from '../layout/field';
import styles from './connect-form.module.css';
import { useHasToken, type Access } from './use-access';

interface Props {
  access: Access;
  location?: RepoLocation;
  value: string;
  onInput(text: string): void;
}

/** A browser refuses other characters in a header, and may quote it as it does. */
export function tokenProblem(token: string): string | undefined {
  if (/^[!-~]*$/.test(token)) return undefined;
  return 'That has a space or an unusual character. Copy the token again.';
}

/** Takes a new access token for a location's host. The saved one is never shown. */
export function TokenField(props: Props): JSX.Element {
  const { access, location, value, onInput } = props;
  const server = location && serverOf(location);
  const hasToken = useHasToken(access, server);
  return (
    <Field>
      <div class={styles.label}>
        Access token
        <span class={styles.links}>
          {server && hasToken && (
            <TextButton onClick={() => access.saveToken(server, '')}>
              Forget the token
            </TextButton>
          )}
          {location && (
            <a href={newTokenUrl(location)} target="_blank" rel="noreferrer">
              Create a token
            </a>
          )}
        </span>
      </div>
      <TextField
        secret
        label="Access token"
        placeholder={
          hasToken
            ? 'Saved. Paste another to replace it'
            : 'Not needed to read a public repository'
        }
        value={value}
        problem={tokenProblem(value.trim())}
        onInput={onInput}
      />
      <p class="quiet">
        Kept on this computer, never in the file, and sent only to{' '}
        {server ? (
          <strong>{hostWords({ server }).name}</strong>
        ) : (
          'the repository’s host'
        )}
        .
        {server && ` To propose changes it needs ${SCOPES[server.kind].write}.`}
      </p>
    </Field>
  );
}
