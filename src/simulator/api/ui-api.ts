import type { UIAPI } from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { checkArgument, checkType } from '../rules/arguments';
import { ApiObject } from './api-object';
import { copyMessage } from './copy-message';
import type { MessageHandler, PluginWindow } from './plugin-window';
import type { Session } from './session';

type Modelled = Pick<
  UIAPI,
  'postMessage' | 'onmessage' | 'on' | 'once' | 'off' | 'resize'
>;

const MIN_WIDTH = 70;
export const pixelsSchema = z.int().min(0);

/** `figma.ui` */
export class UiApi extends ApiObject implements Modelled {
  readonly #session: Session;
  readonly #window: PluginWindow;

  constructor(session: Session, window: PluginWindow) {
    super();
    this.#session = session;
    this.#window = window;
  }

  postMessage(pluginMessage: unknown): void {
    this.#session.call('postMessage', () => {
      if (this.#window.html === undefined) {
        throw new Error('No UI to send a message to');
      }
      this.#window.emit({
        type: 'message',
        message: copyMessage(pluginMessage),
      });
    });
  }

  get onmessage(): MessageHandler | undefined {
    return this.#window.onmessage;
  }

  set onmessage(handler: MessageHandler | undefined) {
    this.#session.call('set_onmessage', () => {
      if (handler !== undefined) checkType('onmessage', 'function', handler);
      this.#window.onmessage = handler;
    });
  }

  on(type: 'message', handler: MessageHandler): void {
    this.#checkHandler('on', type, handler);
    this.#window.handlers.push({ handler, once: false });
  }

  once(type: 'message', handler: MessageHandler): void {
    this.#checkHandler('once', type, handler);
    this.#window.handlers.push({ handler, once: true });
  }

  off(type: 'message', handler: MessageHandler): void {
    this.#checkHandler('off', type, handler);
    this.#window.handlers = this.#window.handlers.filter(
      (entry) => entry.handler !== handler,
    );
  }

  resize(width: number, height: number): void {
    this.#session.call('resize', () => {
      const size = {
        width: Math.max(MIN_WIDTH, checkArgument('width', pixelsSchema, width)),
        height: checkArgument('height', pixelsSchema, height),
      };
      this.#window.size = size;
      this.#window.emit({ type: 'resized', size });
    });
  }

  #checkHandler(method: string, type: unknown, handler: unknown): void {
    this.#session.call(method, () => {
      checkArgument('type', z.literal('message'), type);
      checkType('callback', 'function', handler);
    });
  }
}
