export interface Size {
  width: number;
  height: number;
}

/** What a plugin does that its user sees. */
export type WindowEvent =
  | { type: 'shown' }
  | { type: 'resized'; size: Size }
  | { type: 'message'; message: unknown }
  | { type: 'notified'; text: string; error: boolean }
  | { type: 'closed' };

export type MessageHandler = (
  message: unknown,
  props: { origin: string },
) => void;

/** The state of a plugin's window, shared by the API and whoever hosts it. */
export class PluginWindow {
  html: string | undefined;
  size: Size = { width: 300, height: 200 };
  themeColors = false;
  onmessage: MessageHandler | undefined;
  handlers: { handler: MessageHandler; once: boolean }[] = [];

  constructor(readonly emit: (event: WindowEvent) => void = () => {}) {}

  /** Hands the plugin a message from its panel. */
  deliver(message: unknown): void {
    const { handlers } = this;
    this.handlers = handlers.filter(({ once }) => !once);
    const props = { origin: 'null' };
    this.onmessage?.(message, props);
    for (const { handler } of handlers) handler(message, props);
  }
}
