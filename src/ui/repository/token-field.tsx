import type { JSX } from 'preact';
import { TextButton } from '../controls/text-button';
import { TextField } from '../controls/text-field';
import { Field } from '../layout/field';
import styles from './connect-form.module.css';
import type { Access } from './use-access';

interface Props {
  access: Access;
  value: string;
  onInput(text: string): void;
}

/** A browser refuses other characters in a header, and may quote it as it does. */
export function tokenProblem(token: string): string | undefined {
  if (/^[!-~]*$/.test(token)) return undefined;
  return 'That has a space or an unusual character. Copy the token again.';
}

/** Takes a new access token. The saved one is never shown. */
export function TokenField({ access, value, onInput }: Props): JSX.Element {
  const { hasToken, forgetToken } = access;
  return (
    <Field>
      <div class={styles.label}>
        Access token
        {hasToken && (
          <TextButton onClick={forgetToken}>Forget the token</TextButton>
        )}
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
        Kept on this computer, never in the file, and sent only to GitHub. To
        propose changes it needs write access to Contents and Pull requests.
      </p>
    </Field>
  );
}
