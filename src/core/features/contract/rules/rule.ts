import type { Config, LEVELS } from '../../../model/config/config';
import type { Finding, FindingCode } from '../../../model/findings/finding';
import type {
  Definition,
  Token,
  TokenSet,
} from '../../../model/tokens/token-set';
import type { Layer } from './token-layers';

export type Level = (typeof LEVELS)[number];

/** One alias, with the token and the definition that hold it. */
export interface Reference {
  token: Token;
  definition: Definition;
  path: string;
  /** Absent if the reference is broken. */
  target?: Token;
}

export interface RuleInput {
  set: TokenSet;
  /** Without those of libraries, which are not the team's to change. */
  tokens: readonly Token[];
  references: readonly Reference[];
  config: Config;
  layerOf(token: Token): Layer | undefined;
  /** Every brand's tokens, by name. */
  brands: ReadonlyMap<string, TokenSet>;
}

export interface Rule {
  level: Level;
  /** The `strict` preset makes it an error. */
  strict?: true;
  codes: readonly FindingCode[];
  /** Absent where reading finds the faults. The severity that it gives is replaced. */
  check?(input: RuleInput): Iterable<Finding>;
}
