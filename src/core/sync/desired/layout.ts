import type { ModeFit } from './choices';
import type { LibraryVariable } from '../../figma/file/snapshot';
import type { StyleType } from '../../figma/file/style-value';
import type {
  VariableType,
  VariableValue,
} from '../../figma/file/variable-value';
import type { Finding } from '../../model/findings/finding';
import type { GroupRecords, Written } from '../../figma/ledger/records';
import type {
  CodeSyntax,
  CollectionHints,
  InputOrigin,
  Token,
} from '../../model/tokens/token-set';

/** A variable as a push should leave it. */
export interface DesiredVariable {
  /** Unique in the layout; an alias to this variable has it as its id. */
  key: string;
  /** The token's path, with any name that DTCG refuses made legal. */
  path: string;
  /** Tells apart the variables of a token that needs several. */
  variant?: string;
  helper?: true;
  token: Token;
  collection: string;
  name: string;
  /** Absent on a token that no variable can hold. */
  type?: VariableType | StyleType;
  /** By mode name. */
  values: Map<string, VariableValue>;
  written: Map<string, Written>;
  /** What to show when the token has no value in any mode that is pushed. */
  filler?: VariableValue;
  percent?: true;
  description?: string;
  scopes?: string[];
  /** The scopes that a new variable starts with, where the token gives none. */
  initialScopes?: string[];
  codeSyntax?: CodeSyntax;
  hidden?: boolean;
  fallback?: { reason: string; mode: string };
  /** Why it is not pushed. It still claims its variable, which is then left alone. */
  leftOut?: Finding;
  /** Though it is left out, nothing is wrong with it, so others may alias its variable. */
  isIntact?: boolean;
  /** The token's name marker, where it no longer holds. */
  lapsedName?: string;
}

export interface DesiredCollection extends Pick<
  CollectionHints,
  'modeNames' | 'prefix' | 'hidden'
> {
  name: string;
  /** The name that it is created under. Two collections may share it. */
  figmaName: string;
  /** The collection of the file that it is, where that is known beforehand. */
  id?: string;
  /** It stands for the file's styles of this kind. */
  styles?: StyleType;
  /** It is empty in Figma too, and so is created all the same. */
  keepEmpty?: true;
  /** The default mode comes first. */
  modes: string[];
  /** Every mode that the tokens have, before the fit. */
  tokenModes: string[];
  fit: ModeFit;
  /** The tokens' collection, which is too large for Figma, that it holds a part of. */
  overflowOf?: string;
  /** The details of the groups that its tokens are in. */
  groups?: GroupRecords;
}

export interface Layout {
  collections: DesiredCollection[];
  variables: Map<string, DesiredVariable>;
  /** Library variables to import, by the id that aliases to them have. */
  imports: Map<string, LibraryVariable>;
  /** Part of the input was unreadable, so nothing counts as removed. */
  incomplete: boolean;
  origin?: InputOrigin;
  /** It is some of a source's files, and speaks only of the values that it has. */
  isPart?: true;
  remBase: number;
  findings: Finding[];
}

/** The same for a desired variable and for its ledger entry. */
export function keyOf(of: { path: string; variant?: string }): string {
  // A legal path holds no brace, so no two keys are alike.
  return `token:${of.path}${of.variant === undefined ? '' : `{${of.variant}`}`;
}
