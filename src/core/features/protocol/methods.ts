import * as z from 'zod/mini';
import type { CoverageReport } from '../../audit/coverage/coverage-report';
import type {
  LibraryListing,
  Snapshot,
  SnapshotCollection,
  SnapshotStyle,
  SnapshotVariable,
} from '../../figma/file/snapshot';
import type { FontFace } from '../../figma/file/style-value';
import { VARIABLE_TYPES } from '../../figma/file/variable-value';
import type { Finding } from '../../model/findings/finding';
import { BINDABLE_FIELDS } from '../../figma/file/bindable-fields';
import type { BindOffer } from '../../figma/file/layer';
import {
  repositorySchema,
  type RepositoryRecord,
} from '../../figma/ledger/repository-record';
import type { Step } from '../../figma/file/step';
import type { ErrorData } from '../../model/findings/method-error';
import type {
  BoundLayer,
  EnsuredCollection,
  EnsuredVariable,
  Reply,
  VariableList,
} from './replies';
import type { CleanUp, Observation, Obstacle } from './self-check';

const paintParams = z.strictObject({
  node_id: z.string(),
  variable_id: z.string(),
  index: z.optional(z.int().check(z.minimum(0))),
});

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
  audit_coverage: z.strictObject({ collection_id: z.optional(z.string()) }),
  bind_variable: z.strictObject({
    node_id: z.string(),
    field: z.enum(BINDABLE_FIELDS),
    variable_id: z.string(),
  }),
  set_fill: paintParams,
  set_stroke: paintParams,
};

/** The methods between the panel and the sandbox of one build. */
const PANEL_METHODS = {
  snapshot: z.object({
    include: z.optional(z.array(z.string())),
    keys: z.optional(z.boolean()),
  }),
  list_libraries: z.object({}),
  list_fonts: z.object({}),
  // Steps come from our own planner by the thousand; parsing each is too slow here.
  stage: z.object({
    offset: z.int(),
    steps: z.custom<Step[]>((steps) => Array.isArray(steps)),
  }),
  apply: z.object({ count: z.int() }),
  scan_layers: z.object({ scope: z.enum(['selection', 'page', 'file']) }),
  bind_layers: z.object({
    offers: z.custom<BindOffer[]>((offers) => Array.isArray(offers)),
  }),
  select_layer: z.object({ node_id: z.string() }),
  get_repository: z.object({}),
  set_repository: z.object({ location: z.optional(repositorySchema) }),
  cancel: z.object({}),
  resize: z.object({ width: z.number(), height: z.number() }),
  get_setting: z.object({ key: z.string() }),
  set_setting: z.object({ key: z.string(), value: z.optional(z.unknown()) }),
};

/** Offered only when the plugin was opened for the self-check. */
const SELF_CHECK_METHODS = {
  count_scratch: z.object({}),
  remove_scratch: z.object({}),
  run_probes: z.object({}),
};

export type SelfCheckMethod = keyof typeof SELF_CHECK_METHODS;

export const METHODS = {
  ...PUBLIC_METHODS,
  ...PANEL_METHODS,
  ...SELF_CHECK_METHODS,
};

export type Method = keyof typeof METHODS;

export type Params<M extends Method> = z.infer<(typeof METHODS)[M]>;

export interface Results {
  ensure_variable: Reply<EnsuredVariable>;
  ensure_collection: Reply<EnsuredCollection>;
  list_variables: Reply<VariableList>;
  audit_coverage: Reply<CoverageReport>;
  bind_variable: Reply<BoundLayer>;
  set_fill: Reply<BoundLayer>;
  set_stroke: Reply<BoundLayer>;
  /** The rest of the snapshot arrives in parts, with the progress. */
  snapshot: Pick<Snapshot, 'colorProfile' | 'readOnly'>;
  list_libraries: LibraryListing;
  list_fonts: FontFace[];
  stage: null;
  /** Whether Figma holds some of what was written otherwise than asked. */
  apply: { hasAdjustments: boolean };
  /** The layers arrive in parts, with the progress. */
  scan_layers: { visited: number };
  /** Each offer is taken or refused on its own; all are one undo step. */
  bind_layers: {
    bound: number;
    refused: { index: number; error: ErrorData }[];
  };
  select_layer: null;
  get_repository: { location?: RepositoryRecord; finding?: Finding };
  set_repository: null;
  cancel: null;
  resize: null;
  /** A personal setting, kept in `clientStorage`. */
  get_setting: { value: unknown };
  set_setting: null;
  count_scratch: number;
  remove_scratch: CleanUp;
  /** The results arrive with the progress. An obstacle kept every write from being tried. */
  run_probes: { obstacle?: Obstacle };
}

/** Large results travel in parts, so that no message holds Figma's thread long. */
export interface SnapshotPart {
  collections?: SnapshotCollection[];
  variables?: SnapshotVariable[];
  styles?: SnapshotStyle[];
  styleData?: Record<string, string>;
  data?: { collectionId: string; key: string; text: string }[];
}

export interface Progress {
  phase: 'reading' | 'checking' | 'writing' | 'restoring' | 'scanning';
  done: number;
  total: number;
  /** Variables come as JSON, since one string crosses faster than many objects. */
  part?: SnapshotPart | string;
  /** `ScannedLayer[]` as JSON. */
  layers?: string;
  /** A probe's result, by its fact's id. */
  observed?: Record<string, Observation>;
}
