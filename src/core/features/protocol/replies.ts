import { readCoverageRecord } from '../../figma/ledger/coverage-record';
import type {
  SnapshotCollection,
  SnapshotVariable,
} from '../../figma/file/snapshot';
import type {
  VariableType,
  VariableValues,
} from '../../figma/file/variable-value';
import type { Warning } from '../../model/findings/method-warning';

export interface Reply<Data> {
  data: Data;
  warnings?: Warning[];
}

export function reply<Data>(data: Data, warnings: Warning[]): Reply<Data> {
  return warnings.length > 0 ? { data, warnings } : { data };
}

export type CoveragePolicy = 'all' | 'opt-in-fallback';

export interface EnsuredVariable {
  variable_id: string;
  name: string;
  type: VariableType;
  collection_id: string;
  /** The names of the modes that have a value of their own. */
  mode_coverage: string[];
  mode_coverage_required: CoveragePolicy;
  fallback_reason?: string;
  idempotency_key: string;
  reused?: true;
  /** On reuse, the names of the given modes that the call changed. */
  updated_modes?: string[];
}

export interface BoundLayer {
  node_id: string;
  variable_id: string;
  /** `fills` or `strokes` for a paint. */
  field: string;
  index?: number;
  /** It was bound so already, and nothing was written. */
  reused?: true;
}

export interface ListedCollection {
  collection_id: string;
  name: string;
  modes: { mode_id: string; name: string }[];
  default_mode_id: string;
}

export interface EnsuredCollection extends ListedCollection {
  reused?: true;
  /** On reuse, the names of the modes that the call added. */
  added_modes?: string[];
}

export interface ListedVariable {
  variable_id: string;
  name: string;
  type: string;
  collection_id: string;
  /** By mode name; by mode id where two modes share a name. */
  values_by_mode: VariableValues;
  description: string;
  scopes: string[];
  code_syntax: SnapshotVariable['codeSyntax'];
  hidden: boolean;
  mode_coverage_required: CoveragePolicy;
  fallback_reason?: string;
}

export interface VariableList {
  collections: ListedCollection[];
  variables: ListedVariable[];
  /** Present when there is more; pass it as `cursor`. */
  next_cursor?: string;
}

export function listedCollection(
  collection: SnapshotCollection,
): ListedCollection {
  return {
    collection_id: collection.id,
    name: collection.name,
    modes: collection.modes.map(({ id, name }) => ({ mode_id: id, name })),
    default_mode_id: collection.defaultModeId,
  };
}

export function listedVariable(
  variable: SnapshotVariable,
  { modes }: SnapshotCollection,
): ListedVariable {
  const values = modes.flatMap(({ id, name }) => {
    const value = variable.values[id];
    const shared = modes.some((mode) => mode.name === name && mode.id !== id);
    return value === undefined ? [] : [[shared ? id : name, value] as const];
  });
  const record = readCoverageRecord(variable.coverage);
  const fallback = typeof record === 'object' ? record.fallback : undefined;
  return {
    variable_id: variable.id,
    name: variable.name,
    type: variable.type,
    collection_id: variable.collectionId,
    values_by_mode: Object.fromEntries(values),
    description: variable.description,
    scopes: variable.scopes,
    code_syntax: variable.codeSyntax,
    hidden: variable.hidden,
    mode_coverage_required: fallback ? 'opt-in-fallback' : 'all',
    ...(fallback && { fallback_reason: fallback.reason }),
  };
}
