import type { TableCell } from './protocol';

export type Css = Record<string, string | number | undefined>;

export interface LayerRow {
  id: string;
  name: string;
  type: string;
  depth: number;
  visible: boolean;
  /** The names of the modes that are set on the layer itself. */
  modes: string[];
}

/** A layer as a box of HTML. */
export interface Drawing {
  id: string;
  name: string;
  css: Css;
  spans: { text: string; css: Css }[];
  children: Drawing[];
}

/** The list of pages, and the contents of the current one. */
export interface Layers {
  pages: { id: string; name: string }[];
  pageId: string;
  rows: LayerRow[];
  drawings: Drawing[];
  /** The page has more layers than were drawn. */
  isCut: boolean;
}

export interface ModeChoice {
  collectionId: string;
  name: string;
  modes: { modeId: string; name: string }[];
  explicitId?: string;
  /** The name of the mode that applies when none is set here. */
  inherited: string;
}

export interface FieldRow {
  field: string;
  /** The variable and style that give the value, if any do. */
  variable?: string;
  style?: string;
  value: Omit<TableCell, 'isAlias'>;
}

/** The selection, and the details of its first layer or else of the page. */
export interface Inspection {
  selectedIds: string[];
  id: string;
  name: string;
  modes: ModeChoice[];
  fields: FieldRow[];
}
