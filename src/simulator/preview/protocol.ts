import { z } from 'zod';
import type { Size } from '../api/plugin-window';
import type { Inspection, Layers } from './layer-protocol';
import { variableTypeSchema } from '../rules/creation';

const id = z.string();
const name = z.string();

const view = z.enum(['variables', 'layers']);

const editSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('setValue'), id, modeId: id, text: z.string() }),
  z.object({ kind: z.literal('rename'), id, name }),
  z.object({ kind: z.literal('delete'), id }),
  z.object({
    kind: z.literal('addVariable'),
    collectionId: id,
    name,
    resolvedType: variableTypeSchema,
  }),
  z.object({ kind: z.literal('addMode'), collectionId: id, name }),
  z.object({ kind: z.literal('addCollection'), name }),
  // An empty `modeId` clears the layer's mode.
  z.object({ kind: z.literal('setMode'), id, collectionId: id, modeId: id }),
  z.object({ kind: z.literal('undo') }),
]);

export const pageMessageSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('panel'), run: z.int(), message: z.unknown() }),
  z.object({ type: z.literal('edit'), edit: editSchema }),
  z.object({ type: z.literal('select'), collectionId: id }),
  z.object({ type: z.literal('view'), view }),
  z.object({ type: z.literal('showPage'), id }),
  z.object({ type: z.literal('selectLayers'), ids: z.array(id) }),
  z.object({ type: z.literal('readOnly'), readOnly: z.boolean() }),
  z.object({ type: z.literal('openPlugin'), command: z.string().optional() }),
  z.object({ type: z.literal('closePlugin') }),
]);

export type View = z.infer<typeof view>;
export type Edit = z.infer<typeof editSchema>;
export type PageMessage = z.infer<typeof pageMessageSchema>;

export interface Panel {
  /** Tells one showing of the panel from the next, so late messages are dropped. */
  run: number;
  html: string;
  size: Size;
  themeColors: boolean;
  allowedDomains: string[];
}

/** An item of the manifest's `menu`. */
export interface MenuItem {
  name: string;
  command: string;
}

export interface TableCell {
  text: string;
  isAlias: boolean;
  /** A CSS colour. */
  swatch?: string;
}

export interface Row {
  id: string;
  name: string;
  type: string;
  cells: TableCell[];
}

/** The list of collections, and the contents of the selected one. */
export interface Table {
  collections: { id: string; name: string; size: number }[];
  selectedId?: string;
  modes: { modeId: string; name: string }[];
  rows: Row[];
  readOnly: boolean;
  canUndo: boolean;
  writes: number;
}

export interface Notice {
  text: string;
  error: boolean;
}

export type ServerMessage =
  | { type: 'panel'; panel: Panel | undefined }
  | { type: 'menu'; menu: MenuItem[] }
  | { type: 'resized'; size: Size }
  | { type: 'plugin'; run: number; message: unknown }
  | { type: 'table'; table: Table }
  | { type: 'layers'; layers: Layers }
  | { type: 'inspection'; inspection: Inspection }
  | { type: 'notice'; notice: Notice };
