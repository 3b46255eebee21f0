import type { ReadingSettings } from '../config/reading-settings';
import type { Place } from '../findings/finding';
import type { TokenValue } from './token-value';

export const SIMPLE_TYPES = [
  'color',
  'dimension',
  'duration',
  'number',
  'fontWeight',
  'fontFamily',
  'cubicBezier',
  'string',
  'boolean',
] as const;

export const COMPOSITE_TYPES = [
  'strokeStyle',
  'border',
  'transition',
  'shadow',
  'gradient',
  'typography',
] as const;

export type SimpleType = (typeof SIMPLE_TYPES)[number];

/**
 * `unknown` is the type of a token whose own cannot be told: an untyped alias
 * to something outside the input, or a token whose value is raw or unreadable.
 */
export type TokenType =
  SimpleType | (typeof COMPOSITE_TYPES)[number] | 'unknown';

/** Figma holds all of these as one type. */
export const NUMERIC_TYPES: readonly TokenType[] = [
  'number',
  'dimension',
  'fontWeight',
];

/** The mode of a collection whose input names none. */
export const UNNAMED_MODE = 'Value';

/** Where something is written. `pointer` is the keys from the file's root to it. */
export interface Source extends Place {
  pointer: readonly string[];
}

/** One value as one place in the input gives it. */
export interface Definition {
  kind: 'definition';
  value: TokenValue;
  /** The text that a computed value was worked out from. */
  expression?: string;
  /** Absent when the tokens did not come from files. */
  source?: Source;
}

/** A value that depends on the mode of a further collection. */
export interface Variation {
  kind: 'variation';
  collection: string;
  values: ModeValues;
}

/** By mode name. A mode with no entry has no value of its own. */
export type ModeValues = Map<string, Definition | Variation>;

export type CodeSyntax = Partial<Record<'WEB' | 'ANDROID' | 'iOS', string>>;

/** What the input says about the token's variable. An absent field is silence. */
export interface VariableHints {
  id?: string;
  /** The variable's publishing key, which is unique across files. */
  key?: string;
  /** The variable's name, where it is not the one the path gives. */
  name?: string;
  scopes?: string[];
  codeSyntax?: CodeSyntax;
  hidden?: boolean;
  /** Whether Figma holds the number times 100. Absent, its name and scopes decide. */
  percent?: boolean;
}

/** What `settleOpacities` decides for a number that is an opacity, or shares aliases with one. */
export interface Opacity {
  /** The token's own number for opaque. Figma's is always 100. */
  scale: 1 | 100;
  /** Code gets it as `40%`. */
  percentSign?: true;
}

export interface Token {
  /** The segments joined by dots, as references spell it. `$root` is a segment. */
  path: string;
  segments: readonly string[];
  /** The name of the collection that holds the token. */
  collection: string;
  type: TokenType;
  values: ModeValues;
  /** The input's own type for it is an opacity. That is all a reader says of the scale. */
  typedAsOpacity?: true;
  opacity?: Opacity;
  description?: string;
  deprecated?: true | string;
  /** Other tools' `$extensions`, without the keys that Lockstep interprets. */
  extensions?: Record<string, unknown>;
  figma?: VariableHints;
  /** Why the modes without a value fall back; holds "fallback to <mode>". */
  fallbackReason?: string;
  /** It stands for one part of a composite, which a push makes a variable. */
  part?: { path: string; type: TokenType; key: string };
  /** By mode, the path that it has in the files, where a group names the mode. */
  formerPaths?: Map<string, string>;
  /** What Figma shows in the modes without a value, by mode name. */
  fillers?: Map<string, TokenValue>;
  source?: Source;
}

/** A mode of one of Figma's extended collections, held as a mode of its root. */
export interface ExtendedMode {
  collection: string;
  /** The mode whose values it inherits. */
  inherits: string;
}

/** What the input says about the collection in Figma. */
export interface CollectionHints {
  /** Its name there, where another collection has the same. */
  name?: string;
  /** By mode, its name there, where another mode has the same. */
  modeNames?: Map<string, string>;
  /** A top group that stands for the collection, and is no part of a variable's name. */
  prefix?: string;
  hidden?: boolean;
  /** It belongs to a library, and holds only the variables that others refer to. */
  library?: true;
  /** By mode. */
  extended?: Map<string, ExtendedMode>;
}

export interface TokenCollection {
  /** Unique within the set. */
  name: string;
  /** The default mode comes first. */
  modes: string[];
  /** Present on a collection that came from Figma. */
  figma?: CollectionHints;
  source?: Source;
}

/** How a source is read, where that is not as Lockstep would guess. */
export interface KeptSettings {
  settings: ReadingSettings;
  /** The token files' common folder, from where the settings' globs start. */
  folder: string;
  /** No user chose them: they keep a file arranged as an earlier reading left it. */
  isEarlier?: true;
}

/** Where an input came from, as far as that shows which source it is. */
export interface InputOrigin {
  /** For people: the folder or the files. */
  name: string;
  /** By path, each token file's name within their common folder. */
  files: Map<string, string>;
  /** A resolver or its like says how the files combine, so they are all there is. */
  hasManifest: boolean;
  /** The files were given one by one, and not as a folder. */
  isPicked: boolean;
  /** A hash of the repository and folder that it was loaded from. */
  repository?: string;
  /** Stands for the place on disk that it was read from. */
  location?: string;
  /** Hashes of what the files say, and of the tokens, collections and modes that were made of it. */
  digest?: { files: string; reading: string };
  /** The collections whose modes Lockstep has worked out from files or groups. */
  inferred?: string[];
  /** Its config says which format the files have, or what their modes are. */
  isStated?: boolean;
  absentPackage?: AbsentPackage;
  /** What the ledger is to keep with the source. Absent, it keeps what it has. */
  kept?: KeptSettings;
  /** The same files as they were read before the user changed that. What those account for, these do. */
  before?: TokenSet;
}

/** What a group says of itself. It hands none of this down to its tokens. */
export interface GroupDetails {
  segments: readonly string[];
  description?: string;
  extensions?: Record<string, unknown>;
}

export interface TokenSet {
  /** In resolution order. A collection may hold no token. */
  collections: TokenCollection[];
  /** By path, in the order of the input. */
  tokens: Map<string, Token>;
  /** By path, the groups that have details. Those of a file's root are the file's own. */
  groups?: Map<string, GroupDetails>;
  /** Part of the input was unreadable, so a token's absence proves nothing. */
  incomplete: boolean;
  /** Absent when the tokens did not come from files. */
  origin?: InputOrigin;
}

/** Every definition under some mode values, through any variations. */
export function definitionsIn(values: ModeValues): Definition[] {
  const found: Definition[] = [];
  for (const entry of values.values()) {
    if (entry.kind === 'definition') found.push(entry);
    else found.push(...definitionsIn(entry.values));
  }
  return found;
}

/** The formula that a mode's value is worked out from, or with no mode, that of any. */
export function expressionIn(
  values: ModeValues,
  mode?: string,
): string | undefined {
  const own = new Map([...values].filter(([name]) => name === (mode ?? name)));
  return definitionsIn(own)
    .map(({ expression }) => expression)
    .find(Boolean);
}

export function isSimpleType(type: string): type is SimpleType {
  return (SIMPLE_TYPES as readonly string[]).includes(type);
}

/** An installed package that the tokens are built with and the input lacks, worded for a broken reference. */
export interface AbsentPackage {
  cause: string;
  advice: string;
}
