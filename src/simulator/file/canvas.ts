import type { FontName } from '@figma/plugin-typings/plugin-api-standalone';
import type { History } from './history';
import {
  ancestry,
  newNode,
  subtrees,
  type Consumer,
  type Fields,
  type NodeRecord,
  type StyleRecord,
} from './layer-records';

const USUAL_STYLES = {
  Inter: ['Thin', 'Light', 'Regular', 'Medium', 'Semi Bold', 'Bold', 'Black'],
  Roboto: ['Thin', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'Black'],
};

export const USUAL_FONTS: readonly FontName[] = Object.entries(
  USUAL_STYLES,
).flatMap(([family, styles]) =>
  [
    ...styles,
    ...styles.map((style) => `${style} Italic`.replace('Regular ', '')),
  ].map((style) => ({ family, style })),
);

export const FONT_FIELDS = ['fontFamily', 'fontStyle', 'fontWeight'];

export function firstPage(): NodeRecord {
  return newNode('0:1', 'PAGE', { name: 'Page 1' });
}

/** A file's pages, layers, styles and fonts, and where its user is looking. */
export class Canvas {
  readonly pages: NodeRecord[] = [];
  /** Removed nodes stay, since a plugin may still hold them. */
  readonly nodes = new Map<string, NodeRecord>();
  readonly styles = new Map<string, StyleRecord>();
  /** By variable id, whatever has ever had its font bound to the variable. */
  readonly fontConsumers = new Map<string, Set<Consumer>>();
  fonts = USUAL_FONTS;
  /** Grows when the page or selection changes, which undo does not cover. */
  viewRevision = 0;
  /** What `scrollAndZoomIntoView` was last given. */
  inView: string[] = [];

  private shownPage?: NodeRecord;
  private readonly selections = new Map<NodeRecord, NodeRecord[]>();

  constructor(private readonly history: History) {
    this.adoptNode(firstPage());
  }

  get currentPage(): NodeRecord {
    const { shownPage, pages } = this;
    const page = shownPage && !shownPage.removed ? shownPage : pages[0];
    if (!page) throw new Error('The file has no page');
    return page;
  }

  showPage(page: NodeRecord): void {
    this.shownPage = page;
    this.viewRevision++;
  }

  selectionOf(page: NodeRecord): NodeRecord[] {
    return (this.selections.get(page) ?? []).filter(({ removed }) => !removed);
  }

  /** As in Figma, a layer inside a selected one is left out. */
  select(page: NodeRecord, layers: NodeRecord[]): void {
    const chosen = new Set(layers);
    const outermost = [...chosen].filter(
      ({ parent }) => !ancestry(parent).some((node) => chosen.has(node)),
    );
    this.selections.set(page, outermost);
    this.viewRevision++;
  }

  /** Takes in a loaded node, outside the undo history. */
  adoptNode(node: NodeRecord): void {
    this.siblingsOf(node).push(node);
    this.nodes.set(node.id, node);
    this.noteFontBindings(node);
  }

  addNode(node: NodeRecord): void {
    this.adoptNode(node);
    this.history.record(() => {
      this.siblingsOf(node).pop();
      node.removed = true;
    });
  }

  removeNode(node: NodeRecord): void {
    const siblings = this.siblingsOf(node);
    const index = siblings.lastIndexOf(node);
    siblings.splice(index, 1);
    this.history.record(() => siblings.splice(index, 0, node));
    for (const inner of subtrees([node])) {
      this.history.set(inner, 'removed', true);
    }
  }

  adoptStyle(style: StyleRecord): void {
    this.styles.set(style.id, style);
    this.noteFontBindings(style);
  }

  addStyle(style: StyleRecord): void {
    this.adoptStyle(style);
    this.history.record(() => this.styles.delete(style.id));
  }

  setFields(consumer: Consumer, fields: Fields): void {
    this.history.set(consumer, 'fields', fields);
    this.noteFontBindings(consumer);
  }

  private siblingsOf(node: NodeRecord): NodeRecord[] {
    return node.parent?.children ?? this.pages;
  }

  private noteFontBindings(consumer: Consumer): void {
    if (consumer.type !== 'TEXT') return;
    const { fields } = consumer;
    for (const { boundVariables } of fields.segments ?? [fields]) {
      for (const field of FONT_FIELDS) {
        const id = boundVariables?.[field]?.id;
        if (id === undefined) continue;
        const consumers = this.fontConsumers.get(id) ?? new Set();
        this.fontConsumers.set(id, consumers.add(consumer));
      }
    }
  }
}
