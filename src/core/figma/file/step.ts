import type { StyleType } from './style-value';
import {
  aliasIds,
  isPlain,
  type VariableType,
  type VariableValues,
} from './variable-value';

/** Some fields of a variable. An empty string means no code syntax or no record. */
export interface VariablePatch {
  name?: string;
  values?: VariableValues;
  description?: string;
  scopes?: string[];
  codeSyntax?: Record<string, string>;
  hidden?: boolean;
  coverage?: string;
  /** Replace the damaged record of what Figma has adjusted. */
  clearAdjustments?: true;
}

export interface CreateVariableStep {
  op: 'create-variable';
  id: string;
  collectionId: string;
  name: string;
  type: VariableType | StyleType;
  after: VariablePatch;
}

export interface UpdateVariableStep {
  op: 'update-variable';
  id: string;
  /** The variable's name, for messages. */
  label: string;
  before: VariablePatch;
  after: VariablePatch;
}

/**
 * One change to the file, with the state that it expects. A step that creates
 * something gives it a pending id, by which later steps refer to it.
 */
export type Step =
  | {
      op: 'create-collection';
      id: string;
      name: string;
      modeId: string;
      modeName: string;
      hidden?: boolean;
      /** The collections that had this name when the plan was made. */
      namesakes: string[];
    }
  | { op: 'rename-collection'; id: string; before: string; after: string }
  | {
      op: 'add-mode';
      id: string;
      collectionId: string;
      name: string;
      /** The modes that had this name when the plan was made. */
      namesakes: string[];
    }
  | {
      op: 'rename-mode';
      id: string;
      collectionId: string;
      before: string;
      after: string;
    }
  | { op: 'import-variable'; id: string; key: string }
  | CreateVariableStep
  | UpdateVariableStep
  | {
      op: 'set-data';
      collectionId: string;
      key: string;
      before: string;
      after: string;
    }
  /** Only ever of a collection that is empty by then. */
  | { op: 'remove-collection'; id: string; before: string }
  | { op: 'remove-variable'; id: string; before: VariablePatch }
  | {
      op: 'remove-mode';
      id: string;
      collectionId: string;
      before: string;
      /** By variable id: what the mode holds, where no earlier step writes it. */
      values: VariableValues;
    };

/** The ids in the aliases that a step writes. */
export function aliasedBy({
  after: { values },
}: {
  after: VariablePatch;
}): string[] {
  const ids: string[] = [];
  for (const modeId in values) {
    if (!isPlain(values[modeId])) ids.push(...aliasIds(values[modeId]));
  }
  return ids;
}

// Figma's ids are ASCII, so these brackets cannot be part of one.
const PENDING_ID = /⟦\d+⟧/g;

/** Hands out ids for things that do not exist yet. */
export function pendingIds(): () => string {
  let count = 0;
  return () => `⟦${count++}⟧`;
}

export function isPending(id: string): boolean {
  return id[0] === '⟦';
}

/** Replaces the pending ids in a record's text with the real ones. */
export function settleIds(
  text: string,
  realIds: ReadonlyMap<string, string>,
): string {
  return text.replace(PENDING_ID, (id) => realIds.get(id) ?? id);
}
