import type { ClientStorageAPI } from '@figma/plugin-typings/plugin-api-standalone';
import { checkType } from '../rules/arguments';
import { ApiObject } from './api-object';
import { copyMessage } from './copy-message';
import type { Session } from './session';

const QUOTA_BYTES = 5 * 1024 * 1024;

/** `figma.clientStorage` */
export class ClientStorageApi extends ApiObject implements ClientStorageAPI {
  readonly #session: Session;
  readonly #entries: Map<string, unknown>;

  constructor(session: Session) {
    super();
    this.#session = session;
    this.#entries = session.file.clientStorage;
  }

  async getAsync(key: string): Promise<unknown> {
    return this.#session.call('getAsync', () => {
      checkType('key', 'string', key);
      return copyMessage(this.#entries.get(key));
    });
  }

  async setAsync(key: string, value: unknown): Promise<void> {
    this.#session.call('setAsync', () => {
      checkType('key', 'string', key);
      const copy = copyMessage(value);
      let bytes = 0;
      for (const entry of new Map(this.#entries).set(key, copy)) {
        bytes += sizeOf(...entry);
      }
      if (bytes > QUOTA_BYTES) {
        throw new Error(
          'Client storage quota (5 MB) exceeded for this plugin ID',
        );
      }
      this.#entries.set(key, copy);
    });
  }

  async deleteAsync(key: string): Promise<void> {
    this.#session.call('deleteAsync', () => {
      checkType('key', 'string', key);
      this.#entries.delete(key);
    });
  }

  async keysAsync(): Promise<string[]> {
    return [...this.#entries.keys()];
  }
}

function sizeOf(key: string, value: unknown): number {
  if (value instanceof Uint8Array) return Buffer.byteLength(key) + value.length;
  return Buffer.byteLength(key + JSON.stringify(value));
}
