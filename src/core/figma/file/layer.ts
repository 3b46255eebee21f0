import type { Rgba } from './variable-value';

/** A place on a layer that can be bound. */
export interface BindingSlot {
  /** A bindable field, or `fills`, `strokes`, `effects` or `layoutGrids`. */
  field: string;
  /** Which paint, effect or grid. */
  index?: number;
  /** The start and end of a range of mixed text. */
  range?: [number, number];
}

export interface Binding extends BindingSlot {
  variableId: string;
  /** The name of the style that the binding comes from. */
  style?: string;
}

export interface HardCoded extends BindingSlot {
  value: Rgba | number;
}

/** A layer that has a binding or a hard-coded value. */
export interface ScannedLayer {
  id: string;
  name: string;
  type: string;
  page: string;
  /** Mode ids by collection id. A collection that is absent is in its default mode. */
  modes: Record<string, string>;
  bindings: Binding[];
  hardCoded: HardCoded[];
}

/** Binds a slot, provided that it still holds the value. */
export interface BindOffer extends HardCoded {
  nodeId: string;
  variableId: string;
}

/** One thing to tell the designer about one slot. */
export interface LayerIssue {
  /** Unique in a scan. */
  key: string;
  kind: 'missing' | 'broken' | 'deleted' | 'fallback' | 'hard-coded';
  layer: Pick<ScannedLayer, 'id' | 'name' | 'type' | 'page'>;
  slot: BindingSlot;
  /** The slot for people, such as "Fill 2" or "Padding left". */
  label: string;
  message: string;
  /** For `missing` and `fallback`: the variable and mode to fix, perhaps down an alias chain. */
  gap?: { variableId: string; modeId: string };
  /** For `hard-coded`: the value, and the variables that equal it, best first. */
  value?: Rgba | number;
  offers?: { name: string; offer: BindOffer }[];
}

export interface LayerScan {
  /** How many layers were looked at. */
  visited: number;
  /** Worst first. */
  issues: LayerIssue[];
}
