import type { Observation } from '../../protocol/self-check';
import { LAYER_FACTS, STYLE_FACTS } from './canvas-facts';
import { COLLECTION_FACTS } from './collection-facts';
import { FRAME_FACTS } from './frame-facts';
import { SAMPLE_FACTS } from './sample-facts';
import { SANDBOX_FACTS } from './sandbox-facts';
import { VARIABLE_FACTS } from './variable-facts';

/** A fact that the simulator has a switch for bears that switch's name. */
export const FACTS = {
  ...SAMPLE_FACTS,
  ...COLLECTION_FACTS,
  ...VARIABLE_FACTS,
  ...STYLE_FACTS,
  ...LAYER_FACTS,
  ...SANDBOX_FACTS,
  ...FRAME_FACTS,
};

export type FactId = keyof typeof FACTS;

export type AnswerTo<Id extends FactId> = keyof (typeof FACTS)[Id]['answers'] &
  string;

/** What a probe gives. Most need no more than the answer. */
export type Probed<Id extends FactId> =
  AnswerTo<Id> | Observation<AnswerTo<Id>>;

export type Observations = Partial<Record<FactId, Observation>>;
