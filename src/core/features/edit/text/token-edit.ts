import type { Finding } from '../../../model/findings/finding';
import type { InputFile } from '../../../formats/input/input-file';
import type { Token, VariableHints } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';

/** Fields of a token to set. An absent one stays; an empty text removes it. */
export interface TokenDetails extends Pick<
  VariableHints,
  'name' | 'scopes' | 'codeSyntax' | 'hidden'
> {
  description?: string;
  fallbackReason?: string;
}

/**
 * One change to the tokens of some files. Paths, collections and modes go by
 * the names that they have before any of the edits, in aliases too.
 */
export type TokenEdit =
  | {
      kind: 'set-value';
      path: string;
      /** The token's own collection, or one that its value varies with. */
      collection: string;
      mode: string;
      value: TokenValue;
    }
  | { kind: 'set-details'; path: string; details: TokenDetails }
  | { kind: 'rename'; path: string; segments: string[] }
  | {
      kind: 'add';
      token: Token;
      /** The top group that stands for the token's collection, if that is new. */
      prefix?: string;
    }
  | { kind: 'remove'; path: string }
  | { kind: 'rename-collection'; collection: string; name: string }
  | { kind: 'rename-mode'; collection: string; mode: string; name: string }
  /** Its values come from `set-value` edits. */
  | { kind: 'add-mode'; collection: string; mode: string }
  | { kind: 'remove-mode'; collection: string; mode: string };

export interface EditedFile extends InputFile {
  /** Empty for a new file. */
  before: string;
  after: string;
  /** The file is to be deleted. Its bytes and `after` are then empty. */
  isRemoved?: true;
}

export interface EditResult {
  /** Only the files that change. */
  changed: EditedFile[];
  /** The edits that could not be made, by index, each with the reason. */
  refused: { index: number; finding: Finding }[];
}
