import { createHash } from 'node:crypto';

export type ColorProfile = 'LEGACY' | 'SRGB' | 'DISPLAY_P3';

/** Values are `unknown` because a loaded file may hold shapes we do not know. */
export type ValuesByMode = Record<string, unknown>;

export interface PluginDataRecord {
  pluginData: Record<string, string>;
  sharedPluginData: Record<string, Record<string, string>>;
}

export interface ModeRecord {
  modeId: string;
  name: string;
  parentModeId?: string;
}

interface PublishableRecord extends PluginDataRecord {
  id: string;
  key: string;
  name: string;
  remote: boolean;
  hiddenFromPublishing: boolean;
  deleted: boolean;
}

export interface CollectionRecord extends PublishableRecord {
  modes: ModeRecord[];
  defaultModeId: string;
  /** Live variables only. Empty in an extension, which lists its root's. */
  variableIds: string[];
  isExtension: boolean;
  parentVariableCollectionId?: string;
  variableOverrides?: Record<string, ValuesByMode>;
}

export interface VariableRecord extends PublishableRecord {
  variableCollectionId: string;
  resolvedType: string;
  valuesByMode: ValuesByMode;
  description: string;
  scopes: string[];
  codeSyntax: Record<string, string>;
}

export interface VariableRecords {
  collections: Map<string, CollectionRecord>;
  variables: Map<string, VariableRecord>;
}

/** An enabled library, with the ids that its own file uses. */
export interface LibraryRecord extends VariableRecords {
  name: string;
}

/** A publishing key in Figma's form. Derived, so that runs are repeatable. */
export function deriveKey(id: string, name: string): string {
  return createHash('sha1').update(`${id}|${name}`).digest('hex');
}

/** The fields that a new local variable and a new local collection share. */
export function newRecord(id: string, name: string): PublishableRecord {
  return {
    id,
    key: deriveKey(id, name),
    name,
    remote: false,
    hiddenFromPublishing: false,
    deleted: false,
    pluginData: {},
    sharedPluginData: {},
  };
}
