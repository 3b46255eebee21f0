import * as z from 'zod/mini';
import type { VariableValues } from '../file/variable-value';
import type { CodeSyntax, TokenType } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';

export const HEADER_KEY = 'ledger';
export const SHARD_PREFIX = 'ledger.';

function isObject(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}

// Values are only checked to be present: whoever reads one tests its shape.
export const variableValues = z.custom<VariableValues>(
  (values) =>
    isObject(values) && !Object.values<unknown>(values).includes(null),
);

/**
 * A token's value as it was written, kept when it cannot be worked out from the
 * variable's, as with rem or OKLCH.
 */
export interface Written {
  value: TokenValue;
  expression?: string;
}

const writtenValues = z.custom<Record<string, Written>>(
  (values) =>
    isObject(values) &&
    Object.values(values).every(
      (written) => isObject(written) && isObject(written.value),
    ),
);

const tokenType = z.custom<TokenType>((type) => typeof type === 'string');

/** The base of the three-way comparison: a token as it was last synced. */
const synced = z.object({
  path: z.string(),
  /** Tells apart the variables of a token that needs several. */
  variant: z.optional(z.string()),
  helper: z.optional(z.literal(true)),
  name: z.string(),
  type: tokenType,
  /** Only the modes that the token gave. */
  values: variableValues,
  written: z.optional(writtenValues),
  /** Figma holds the token's number times 100. */
  percent: z.optional(z.literal(true)),
  description: z.optional(z.string()),
  scopes: z.optional(z.array(z.string())),
  codeSyntax: z.optional(z.custom<CodeSyntax>(isObject)),
  hidden: z.optional(z.boolean()),
  fallbackReason: z.optional(z.string()),
  deprecated: z.optional(z.union([z.literal(true), z.string()])),
  extensions: z.optional(z.custom<Record<string, unknown>>(isObject)),
  /** The composite that the variable is a part of. */
  part: z.optional(
    z.object({ path: z.string(), type: tokenType, key: z.string() }),
  ),
  /** For a style, the name of its token's collection. */
  home: z.optional(z.string()),
  /** For a style: a slant, case, decoration or direction that `values` lacks was not given. */
  hasDetails: z.optional(z.literal(true)),
  /** The variable id that the token carried, which may be another file's. */
  tokenId: z.optional(z.string()),
  /** The variable key that the token carried, where that is not this variable's. */
  tokenKey: z.optional(z.string()),
  /** A name marker that the token still carries from before it was renamed. */
  lapsedName: z.optional(z.string()),
  /** For a style, the id of its source. A variable has its collection's. */
  source: z.optional(z.string()),
  /** In a source of several files, the tag of the one that gave all values, or each mode's. */
  from: z.optional(z.union([z.string(), z.record(z.string(), z.string())])),
  /**
   * The token has moved to another collection, and this variable is a hidden
   * alias to it. These were its settings before.
   */
  moved: z.optional(
    z.object({ hidden: z.boolean(), scopes: z.array(z.string()) }),
  ),
});

const entry = z.object({
  synced: z.optional(synced),
  /** What Lockstep wrote or confirmed outside a sync. It never moves the base. */
  wrote: z.optional(variableValues),
  /** Modes that the variable already had, and that Lockstep knows nothing about. */
  unrecorded: z.optional(z.array(z.string())),
});

export const shardSchema = z.object({ entries: z.record(z.string(), entry) });

/** A name at the last sync. `figma` is there when Figma's was another. */
const syncedName = z.object({
  name: z.string(),
  figma: z.optional(z.string()),
});

/** The tokens that a collection is synced from. */
const source = z.object({
  /** The same on all of the source's collections and styles. */
  id: z.string(),
  name: z.string(),
  repository: z.optional(z.string()),
  location: z.optional(z.string()),
  files: z.optional(z.array(z.string())),
  /** A resolver or theme file says how the files combine. */
  hasManifest: z.optional(z.boolean()),
  /** The inputs that the user has confirmed to be only parts of it. */
  parts: z.optional(z.array(z.string())),
  /** Hashes of the files and of their reading. If only the second changes, Lockstep reads them differently. */
  digest: z.optional(z.object({ files: z.string(), reading: z.string() })),
  /** How its files are read. Whoever uses the settings checks them, so that an unknown one damages no header. */
  reading: z.optional(
    z.object({
      settings: z.custom<object>(isObject),
      folder: z.string(),
      isEarlier: z.optional(z.literal(true)),
    }),
  ),
});

/** By path. */
const groups = z.record(
  z.string(),
  z.object({
    description: z.optional(z.string()),
    extensions: z.optional(z.custom<Record<string, unknown>>(isObject)),
  }),
);

export const headerSchema = z.object({
  /** Differs from the collection's own id on a copy made in Figma. */
  id: z.string(),
  ...syncedName.shape,
  modes: z.record(z.string(), syncedName),
  remBase: z.number(),
  source: z.optional(source),
  /** The top group of the tokens that is no part of their variables' names. */
  prefix: z.optional(z.string()),
  /** The tokens' collection, which is too large for Figma, that this holds a part of. */
  overflowOf: z.optional(z.string()),
  /** The base is that of a repository's first pull request, which has not been seen merged. */
  isUnmerged: z.optional(z.literal(true)),
  groups: z.optional(groups),
  fit: z.optional(
    z.union([
      z.object({ kind: z.literal('only'), modes: z.array(z.string()) }),
      z.object({ kind: z.literal('split') }),
    ]),
  ),
});

export type Synced = z.infer<typeof synced>;
export type LedgerEntry = z.infer<typeof entry>;
export type SyncedName = z.infer<typeof syncedName>;
export type SourceRecord = z.infer<typeof source>;
export type LedgerHeader = z.infer<typeof headerSchema>;
export type GroupRecords = z.infer<typeof groups>;
