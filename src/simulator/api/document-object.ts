import type {
  DocumentNode,
  FindAllCriteria,
  PageNode,
  SceneNode,
} from '@figma/plugin-typings/plugin-api-standalone';
import type { ColorProfile } from '../file/records';
import { nodeObject } from './node-object';
import { PluginDataObject } from './plugin-data-object';
import type { Session } from './session';
import { findAll } from './tree-members';

type Modelled = Pick<
  DocumentNode,
  'id' | 'type' | 'name' | 'children' | 'documentColorProfile'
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

  get parent(): null {
    return null;
  }

  get children(): PageNode[] {
    const session = this.#session;
    return session.read('get_children', () =>
      session.file.canvas.pages.map((page) =>
        nodeObject<PageNode>(session, page),
      ),
    );
  }

  findAllWithCriteria(
    criteria: FindAllCriteria<SceneNode['type'][]>,
  ): SceneNode[] {
    const session = this.#session;
    return session.read('findAllWithCriteria', () => {
      if (!session.allPagesLoaded) {
        throw new Error(
          'Cannot call with documentAccess: dynamic-page without calling figma.loadAllPagesAsync() first.',
        );
      }
      return findAll(session, session.file.canvas.pages, criteria);
    });
  }

  get documentColorProfile(): ColorProfile {
    return this.#session.read(
      'get_documentColorProfile',
      () => this.#session.file.colorProfile,
    );
  }
}
