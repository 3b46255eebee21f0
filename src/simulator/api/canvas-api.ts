import type {
  BaseNode,
  BaseStyle,
  EffectStyle,
  Font,
  FontName,
  PageNode,
  PaintStyle,
  PluginAPI,
  RectangleNode,
  TextStyle,
} from '@figma/plugin-typings/plugin-api-standalone';
import type { Canvas } from '../file/canvas';
import {
  newNode,
  type StyleRecord,
  type StyleType,
} from '../file/layer-records';
import { checkArgument, checkType, invalidArgument } from '../rules/arguments';
import { storeField } from '../rules/field-changes';
import { fontSchema } from '../rules/fields';
import { ApiObject } from './api-object';
import { DocumentObject } from './document-object';
import { isReachable, nodeOfArgument } from './node-access';
import { nodeObject } from './node-object';
import type { Session } from './session';
import { styleObject } from './style-object';
import { ViewportApi } from './viewport-api';
import { refuseSync } from './dynamic-page';

type Modelled = Pick<
  PluginAPI,
  | 'currentPage'
  | 'setCurrentPageAsync'
  | 'loadAllPagesAsync'
  | 'skipInvisibleInstanceChildren'
  | 'createRectangle'
  | 'loadFontAsync'
  | 'listAvailableFontsAsync'
  | `get${'Node' | 'Style'}ById${'' | 'Async'}`
  | `create${'Paint' | 'Text' | 'Effect'}Style`
  | `getLocal${'Paint' | 'Text' | 'Effect'}Styles${'' | 'Async'}`
>;

const GREY = 217 / 255;

/** The members of `figma` that deal with pages, layers, fonts and styles. */
export abstract class CanvasApi extends ApiObject implements Modelled {
  readonly root: DocumentObject;
  readonly viewport: ViewportApi;
  readonly #session: Session;
  readonly #canvas: Canvas;

  constructor(session: Session) {
    super();
    this.#session = session;
    this.#canvas = session.file.canvas;
    this.root = session.object(DocumentObject, '0:0');
    this.viewport = new ViewportApi(session);
  }

  get currentPage(): PageNode {
    return this.#session.read('get_currentPage', () => {
      const page = this.#canvas.currentPage;
      this.#session.loadedPages.add(page);
      return nodeObject<PageNode>(this.#session, page);
    });
  }

  set currentPage(_page: PageNode) {
    this.#refuseSync('set_currentPage', 'setCurrentPageAsync');
  }

  async setCurrentPageAsync(page: PageNode): Promise<void> {
    this.#session.call('setCurrentPageAsync', () => {
      const record = nodeOfArgument(this.#session, page);
      if (record.parent) throw invalidArgument('page', 'Expected a page');
      this.#session.loadedPages.add(record);
      this.#canvas.showPage(record);
    });
  }

  async loadAllPagesAsync(): Promise<void> {
    this.#session.allPagesLoaded = true;
  }

  get skipInvisibleInstanceChildren(): boolean {
    return this.#session.skipInvisibleInstanceChildren;
  }

  set skipInvisibleInstanceChildren(skip: boolean) {
    checkType('skipInvisibleInstanceChildren', 'boolean', skip);
    this.#session.skipInvisibleInstanceChildren = skip;
  }

  async getNodeByIdAsync(id: string): Promise<BaseNode | null> {
    return this.#session.read('getNodeByIdAsync', () => {
      checkType('id', 'string', id);
      if (id === this.root.id) return this.root as unknown as BaseNode;
      const node = this.#canvas.nodes.get(id);
      if (!node || !isReachable(this.#session, node)) return null;
      return nodeObject(this.#session, node);
    });
  }

  /** A grey square, on top of the current page and not selected. */
  createRectangle(): RectangleNode {
    return this.#session.write('createRectangle', () => {
      const color = { r: GREY, g: GREY, b: GREY };
      const fills = storeField('fills', [{ type: 'SOLID', color }]);
      const id = this.#session.file.freshId();
      const layer = newNode(
        id,
        'RECTANGLE',
        { name: 'Rectangle', fills },
        this.#canvas.currentPage,
      );
      this.#canvas.addNode(layer);
      return nodeObject<RectangleNode>(this.#session, layer);
    });
  }

  async loadFontAsync(font: FontName): Promise<void> {
    this.#session.read('loadFontAsync', () =>
      this.#session.fonts.load(checkArgument('fontName', fontSchema, font)),
    );
  }

  async listAvailableFontsAsync(): Promise<Font[]> {
    return this.#session.read('listAvailableFontsAsync', () =>
      this.#canvas.fonts.map((font) => ({ fontName: { ...font } })),
    );
  }

  async getStyleByIdAsync(id: string): Promise<BaseStyle | null> {
    return this.#session.read('getStyleByIdAsync', () => {
      checkType('id', 'string', id);
      const style = this.#canvas.styles.get(id);
      return style ? styleObject(this.#session, style) : null;
    });
  }

  createPaintStyle(): PaintStyle {
    return this.#createStyle('createPaintStyle', 'PAINT');
  }

  createTextStyle(): TextStyle {
    return this.#createStyle('createTextStyle', 'TEXT');
  }

  createEffectStyle(): EffectStyle {
    return this.#createStyle('createEffectStyle', 'EFFECT');
  }

  async getLocalPaintStylesAsync(): Promise<PaintStyle[]> {
    return this.#localStyles('getLocalPaintStylesAsync', 'PAINT');
  }

  async getLocalTextStylesAsync(): Promise<TextStyle[]> {
    return this.#localStyles('getLocalTextStylesAsync', 'TEXT');
  }

  async getLocalEffectStylesAsync(): Promise<EffectStyle[]> {
    return this.#localStyles('getLocalEffectStylesAsync', 'EFFECT');
  }

  getNodeById(): never {
    return this.#refuseSync('getNodeById');
  }

  getStyleById(): never {
    return this.#refuseSync('getStyleById');
  }

  getLocalPaintStyles(): never {
    return this.#refuseSync('getLocalPaintStyles');
  }

  getLocalTextStyles(): never {
    return this.#refuseSync('getLocalTextStyles');
  }

  getLocalEffectStyles(): never {
    return this.#refuseSync('getLocalEffectStyles');
  }

  #createStyle<T extends BaseStyle>(method: string, type: StyleType): T {
    return this.#session.write(method, () => {
      const { id, key } = this.#session.file.freshStyleId();
      const style: StyleRecord = {
        id,
        key,
        type,
        fields: {},
        remote: false,
        deleted: false,
        pluginData: {},
        sharedPluginData: {},
      };
      this.#canvas.addStyle(style);
      return styleObject<T>(this.#session, style);
    });
  }

  #localStyles<T extends BaseStyle>(method: string, type: StyleType): T[] {
    return this.#session.read(method, () =>
      [...this.#canvas.styles.values()]
        .filter((one) => one.type === type && !one.remote && !one.deleted)
        .map((style) => styleObject<T>(this.#session, style)),
    );
  }

  #refuseSync(method: string, instead = `${method}Async`): never {
    return refuseSync(this.#session, method, `figma.${instead}`);
  }
}
