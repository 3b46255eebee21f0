import type { DocumentNode } from '@figma/plugin-typings/plugin-api-standalone';
import type { ColorProfile } from '../file/records';
import { PluginDataObject } from './plugin-data-object';
import type { Session } from './session';

type Modelled = Pick<
  DocumentNode,
  'id' | 'type' | 'name' | 'documentColorProfile'
>;

/** `figma.root` */
export class DocumentObject extends PluginDataObject implements Modelled {
  readonly #session: Session;

  constructor(session: Session) {
    const { root } = session.file;
    super(session, { toRead: () => root, toWrite: () => root });
    this.#session = session;
  }

  get id(): string {
    return '0:0';
  }

  get type(): 'DOCUMENT' {
    return 'DOCUMENT';
  }

  get name(): string {
    return this.#session.read('get_name', () => this.#session.file.name);
  }

  get documentColorProfile(): ColorProfile {
    return this.#session.read(
      'get_documentColorProfile',
      () => this.#session.file.colorProfile,
    );
  }
}
