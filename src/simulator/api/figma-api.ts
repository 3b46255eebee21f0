import type {
  NotificationHandler,
  NotificationOptions,
  PluginAPI,
  ShowUIOptions,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import type { SimulatedFile } from '../file/simulated-file';
import { checkArgument, checkType } from '../rules/arguments';
import { MIXED } from '../rules/node-fields';
import { ApiObject } from './api-object';
import { CanvasApi } from './canvas-api';
import { ClientStorageApi } from './client-storage-api';
import { PluginWindow } from './plugin-window';
import { Session } from './session';
import { TeamLibraryApi } from './team-library-api';
import { pixelsSchema, UiApi } from './ui-api';
import { VariablesApi } from './variables-api';

type Modelled = Pick<
  PluginAPI,
  | 'apiVersion'
  | 'command'
  | 'editorType'
  | 'mode'
  | 'fileKey'
  | 'mixed'
  | 'teamLibrary'
  | 'clientStorage'
  | 'showUI'
  | 'notify'
  | 'commitUndo'
  | 'triggerUndo'
  | 'closePlugin'
>;

const showOptionsSchema = z.strictObject({
  width: pixelsSchema.default(300),
  height: pixelsSchema.default(200),
  themeColors: z.boolean().default(false),
  title: z.string().optional(),
  visible: z.literal(true, 'A hidden window is not modelled').optional(),
  position: z.object({ x: z.number(), y: z.number() }).optional(),
});

/** The `figma` global, as an object of the host. */
export function createFigmaApi(
  file: SimulatedFile,
  window = new PluginWindow(),
  session = new Session(file),
  command = '',
): FigmaApi {
  return new FigmaApi(session, window, command);
}

export class FigmaApi extends CanvasApi implements Modelled {
  readonly variables: VariablesApi;
  readonly teamLibrary: TeamLibraryApi;
  readonly clientStorage: ClientStorageApi;
  readonly ui: UiApi;
  readonly apiVersion = '1.0.0';
  /** The manifest's menu command that the plugin was opened with. */
  readonly command: string;
  /** Only private plugins are told the key. */
  readonly fileKey = undefined;
  readonly mixed: PluginAPI['mixed'] = MIXED as PluginAPI['mixed'];
  readonly #session: Session;
  readonly #window: PluginWindow;

  constructor(session: Session, window: PluginWindow, command = '') {
    super(session);
    this.command = command;
    this.#session = session;
    this.#window = window;
    this.variables = new VariablesApi(session);
    this.teamLibrary = new TeamLibraryApi(session);
    this.clientStorage = new ClientStorageApi(session);
    this.ui = new UiApi(session, window);
  }

  get editorType(): PluginAPI['editorType'] {
    return this.#session.file.editorType;
  }

  get mode(): PluginAPI['mode'] {
    return this.editorType === 'dev' ? 'inspect' : 'default';
  }

  showUI(html: string, options: ShowUIOptions = {}): void {
    this.#session.call('showUI', () => {
      checkType('html', 'string', html);
      const { width, height, themeColors } = checkArgument(
        'options',
        showOptionsSchema,
        options,
      );
      this.#window.html = html;
      this.#window.size = { width, height };
      this.#window.themeColors = themeColors;
      this.#window.emit({ type: 'shown' });
    });
  }

  notify(text: string, options?: NotificationOptions): NotificationHandler {
    this.#session.call('notify', () => checkType('message', 'string', text));
    this.#window.emit({
      type: 'notified',
      text,
      error: options?.error ?? false,
    });
    return new Notification();
  }

  commitUndo(): void {
    if (this.#session.file.history.commit()) this.#session.undoSteps++;
  }

  triggerUndo(): void {
    this.#session.write('triggerUndo', () =>
      this.#session.file.history.revertOpenStep(),
    );
  }

  closePlugin(message?: string): void {
    if (message !== undefined) this.notify(message);
    this.#window.emit({ type: 'closed' });
  }
}

class Notification extends ApiObject implements NotificationHandler {
  cancel(): void {}
}
