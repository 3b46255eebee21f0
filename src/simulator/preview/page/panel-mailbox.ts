const PLUGIN_ID = 'simulated';

/** Holds the plugin's messages until the panel has loaded, as Figma does. */
export class PanelMailbox {
  private run = 0;
  private target: Window | undefined;
  private waiting: unknown[] = [];

  post(run: number, pluginMessage: unknown): void {
    this.startRun(run);
    this.waiting.push(pluginMessage);
    this.flush();
  }

  deliverTo(run: number, target: Window): void {
    this.startRun(run);
    this.target = target;
    this.flush();
  }

  private startRun(run: number): void {
    if (run === this.run) return;
    this.run = run;
    this.target = undefined;
    this.waiting = [];
  }

  private flush(): void {
    if (!this.target) return;
    for (const pluginMessage of this.waiting.splice(0)) {
      // A null origin cannot be named as the target.
      this.target.postMessage({ pluginMessage, pluginId: PLUGIN_ID }, '*');
    }
  }
}
