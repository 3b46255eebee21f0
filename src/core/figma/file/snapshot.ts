import type { CodeSyntax } from '../../model/tokens/token-set';
import type { FontFace, NativeStyle, StyleType } from './style-value';
import type { VariableValues } from './variable-value';

export type ColorProfile = 'LEGACY' | 'SRGB' | 'DISPLAY_P3';

/** Lockstep's shared plugin data lives under this namespace. */
export const NAMESPACE = 'lockstep';

export interface SnapshotMode {
  id: string;
  name: string;
  /** In an extended collection, the mode that this one inherits from. */
  parentId?: string;
}

export interface SnapshotCollection {
  id: string;
  name: string;
  modes: SnapshotMode[];
  defaultModeId: string;
  hidden: boolean;
  /** It belongs to a library. */
  remote: boolean;
  /** Lockstep's plugin data, unparsed, by key. */
  data: Record<string, string>;
  extension?: {
    parentId: string;
    rootId: string;
    /** By variable id. */
    overrides: Record<string, VariableValues>;
  };
}

export interface SnapshotVariable {
  id: string;
  name: string;
  collectionId: string;
  /** A `VariableType`, or one that Figma added since. */
  type: string;
  /** May lack modes of the collection, and hold modes that it no longer has. */
  values: VariableValues;
  description: string;
  scopes: string[];
  codeSyntax: CodeSyntax;
  hidden: boolean;
  /** The coverage record, unparsed; empty when there is none. */
  coverage: string;
  /** What Figma holds, if it may have adjusted what was asked. The fields above are as asked. */
  stored?: { values: VariableValues; description: string };
  /** Why the record of those adjustments could not be read. */
  adjustmentsFault?: 'damaged' | 'newer';
  /** A local variable's publishing key, if the tokens need it. */
  key?: string;
  /** Set on a library variable, to the key that imports it. */
  libraryKey?: string;
  /** Deleted, yet still there because an alias refers to it. */
  deleted?: true;
  /** What Figma threw when asked for the values. */
  unreadable?: string;
}

export interface SnapshotStyle {
  id: string;
  name: string;
  type: StyleType;
  description: string;
  native: NativeStyle;
  /** The record of what Figma has adjusted, unparsed. */
  adjustments?: string;
}

/** A variable that an enabled library offers. Figma does not tell its values. */
export interface LibraryVariable {
  key: string;
  name: string;
  type: string;
  collectionName: string;
}

/** A listing of library variables that Figma failed to give. */
export interface UnlistedLibrary {
  /** Absent if not even the collections could be listed. */
  collectionName?: string;
  reason: string;
}

export interface LibraryListing {
  libraries: LibraryVariable[];
  unlistedLibraries?: UnlistedLibrary[];
}

/** A file's variables as plain data: the local ones, and all that they refer to. */
export interface Snapshot extends LibraryListing {
  colorProfile: ColorProfile;
  /** Known to refuse writes. A file can also turn out to when it is written. */
  readOnly: boolean;
  collections: SnapshotCollection[];
  variables: SnapshotVariable[];
  /** The local ones. */
  styles?: SnapshotStyle[];
  /** The ledgers of the styles, unparsed, by key. */
  styleData?: Record<string, string>;
  /** The installed fonts, if the tokens need them. */
  fonts?: FontFace[];
}

export const EMPTY_SNAPSHOT: Snapshot = {
  colorProfile: 'SRGB',
  readOnly: false,
  collections: [],
  variables: [],
  libraries: [],
};
