import type { PluginDataMixin } from '@figma/plugin-typings/plugin-api-standalone';
import type { PluginDataRecord } from '../file/records';
import { checkType } from '../rules/arguments';
import { ApiObject } from './api-object';
import type { Session } from './session';

const MAX_ENTRY_BYTES = 102_400;

type Entries = Record<string, string>;

interface RecordAccess {
  toRead(): PluginDataRecord;
  toWrite(): PluginDataRecord;
}

/** The base of everything that takes plugin data. */
export abstract class PluginDataObject
  extends ApiObject
  implements PluginDataMixin
{
  readonly #session: Session;
  readonly #record: RecordAccess;

  constructor(session: Session, record: RecordAccess) {
    super();
    this.#session = session;
    this.#record = record;
  }

  getPluginData(key: string): string {
    return this.#session.read('getPluginData', () =>
      readEntry(this.#record.toRead().pluginData, key),
    );
  }

  getPluginDataKeys(): string[] {
    return this.#session.read('getPluginDataKeys', () =>
      Object.keys(this.#record.toRead().pluginData),
    );
  }

  setPluginData(key: string, value: string): void {
    this.#session.writeEvenIfReadOnly('setPluginData', () => {
      checkEntry('', key, value);
      this.#store(this.#record.toWrite().pluginData, key, value);
    });
  }

  getSharedPluginData(namespace: string, key: string): string {
    return this.#session.read('getSharedPluginData', () =>
      readEntry(entriesIn(this.#record.toRead(), namespace), key),
    );
  }

  getSharedPluginDataKeys(namespace: string): string[] {
    return this.#session.read('getSharedPluginDataKeys', () =>
      Object.keys(entriesIn(this.#record.toRead(), namespace)),
    );
  }

  setSharedPluginData(namespace: string, key: string, value: string): void {
    this.#session.writeEvenIfReadOnly('setSharedPluginData', () => {
      const record = this.#record.toWrite();
      const entries = entriesIn(record, namespace);
      checkEntry(namespace, key, value);
      this.#store(entries, key, value);
      const { history } = this.#session.file;
      if (value === '' && Object.keys(entries).length === 0) {
        history.unset(record.sharedPluginData, namespace);
      } else {
        history.set(record.sharedPluginData, namespace, entries);
      }
    });
  }

  #store(entries: Entries, key: string, value: string): void {
    const { history } = this.#session.file;
    if (value === '') history.unset(entries, key);
    else history.set(entries, key, value);
  }
}

function entriesIn(
  { sharedPluginData }: PluginDataRecord,
  namespace: string,
): Entries {
  checkType('namespace', 'string', namespace);
  if (namespace.length < 3) {
    throw new Error('The namespace must be at least 3 characters');
  }
  if (namespace.length > 1000) {
    throw new Error('The namespace must be at most 1000 characters');
  }
  if (!/^[\w.]+$/.test(namespace)) {
    throw new Error(
      'The namespace can only consist of alphanumeric characters, _ or .',
    );
  }
  if (!Object.hasOwn(sharedPluginData, namespace)) return {};
  return sharedPluginData[namespace] ?? {};
}

function readEntry(entries: Entries, key: string): string {
  checkType('key', 'string', key);
  return Object.hasOwn(entries, key) ? (entries[key] ?? '') : '';
}

function checkEntry(namespace: string, key: string, value: string): void {
  checkType('key', 'string', key);
  checkType('value', 'string', value);
  if (Buffer.byteLength(namespace + key + value) > MAX_ENTRY_BYTES) {
    throw new Error('This pluginData entry exceeds 100 kB per entry limit.');
  }
}
