import * as z from 'zod/mini';
import type {
  LibraryVariable,
  Snapshot,
  SnapshotCollection,
  SnapshotVariable,
} from '../figma/snapshot';
import { VARIABLE_TYPES } from '../figma/variable-value';
import type { Step } from '../plan/step';
import type {
  EnsuredCollection,
  EnsuredVariable,
  Reply,
  VariableList,
} from './replies';

/** The methods that other programs may rely on. Each returns a `Reply`. */
export const PUBLIC_METHODS = {
  ensure_variable: z.strictObject({
    collection_id: z.string(),
    name: z.string(),
    type: z.enum(VARIABLE_TYPES),
    values_by_mode: z.record(z.string(), z.unknown()),
    idempotency_key: z.optional(z.string()),
    mode_coverage_required: z.optional(z.enum(['all', 'opt-in-fallback'])),
    fallback_reason: z.optional(z.string()),
  }),
  ensure_collection: z.strictObject({
    name: z.string(),
    modes: z.array(z.string()).check(z.minLength(1)),
  }),
  list_variables: z.strictObject({
    collection_id: z.optional(z.string()),
    filter: z.optional(z.string()),
    cursor: z.optional(z.string()),
    limit: z.optional(z.int().check(z.minimum(1), z.maximum(5000))),
  }),
};

/** The methods between the panel and the sandbox of one build. */
const PANEL_METHODS = {
  snapshot: z.object({}),
  list_libraries: z.object({}),
  // Steps come from our own planner by the thousand; parsing each is too slow here.
  stage: z.object({
    offset: z.int(),
    steps: z.custom<Step[]>((steps) => Array.isArray(steps)),
  }),
  apply: z.object({ count: z.int() }),
  cancel: z.object({}),
  resize: z.object({ width: z.number(), height: z.number() }),
  get_setting: z.object({ key: z.string() }),
  set_setting: z.object({ key: z.string(), value: z.optional(z.unknown()) }),
};

export const METHODS = { ...PUBLIC_METHODS, ...PANEL_METHODS };

export type Method = keyof typeof METHODS;

export type Params<M extends Method> = z.infer<(typeof METHODS)[M]>;

export interface Results {
  ensure_variable: Reply<EnsuredVariable>;
  ensure_collection: Reply<EnsuredCollection>;
  list_variables: Reply<VariableList>;
  /** The rest of the snapshot arrives in parts, with the progress. */
  snapshot: Pick<Snapshot, 'colorProfile' | 'readOnly'>;
  list_libraries: LibraryVariable[];
  stage: null;
  apply: null;
  cancel: null;
  resize: null;
  /** A personal setting, kept in `clientStorage`. */
  get_setting: { value: unknown };
  set_setting: null;
}

/** Large results travel in parts, so that no message holds Figma's thread long. */
export interface SnapshotPart {
  collections?: SnapshotCollection[];
  variables?: SnapshotVariable[];
  data?: { collectionId: string; key: string; text: string }[];
}

export interface Progress {
  phase: 'reading' | 'checking' | 'writing' | 'restoring';
  done: number;
  total: number;
  part?: SnapshotPart;
}
