import type {
  BaseNode,
  ViewportAPI,
} from '@figma/plugin-typings/plugin-api-standalone';
import { ApiObject } from './api-object';
import { nodeOfArgument } from './node-access';
import type { Session } from './session';

/** `figma.viewport` */
export class ViewportApi
  extends ApiObject
  implements Pick<ViewportAPI, 'scrollAndZoomIntoView'>
{
  readonly #session: Session;

  constructor(session: Session) {
    super();
    this.#session = session;
  }

  scrollAndZoomIntoView(nodes: readonly BaseNode[]): void {
    this.#session.call('scrollAndZoomIntoView', () => {
      this.#session.file.canvas.inView = nodes.map(
        (node) => nodeOfArgument(this.#session, node).id,
      );
    });
  }
}
