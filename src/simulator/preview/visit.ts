import type {
  PageNode,
  SceneNode,
} from '@figma/plugin-typings/plugin-api-standalone';
import { editFile } from '../api/edit-file';
import type { WindowEvent } from '../api/plugin-window';
import type { SimulatedFile } from '../file/simulated-file';
import {
  openPlugin,
  type Bundles,
  type RunningPlugin,
} from '../sandbox/open-plugin';
import { applyEdit } from './apply-edit';
import { inspect } from './inspection';
import { buildLayers } from './layer-tree';
import type { MenuItem, PageMessage, ServerMessage, View } from './protocol';
import { buildTable } from './table';
import { messageOf } from '../../core/model/findings/method-error';

export interface VisitOptions {
  file: SimulatedFile;
  bundles: Bundles;
  /** Handed to the panel as if they had been dropped on it. */
  inputs?: { path: string; bytes: Uint8Array }[];
  /** The manifest's `networkAccess.allowedDomains`. */
  allowedDomains?: string[];
  /** The manifest's `menu`. Its first command is run unless another is picked. */
  menu?: MenuItem[];
}

/** Figma has no event for variables either, so the table looks for changes. */
const REFRESH_MS = 150;

/** One load of the preview page, and the plugin that runs for it. */
export class Visit {
  plugin: RunningPlugin | undefined;
  private run = 0;
  private runWithInputs = 0;
  private selectedId: string | undefined;
  private view: View = 'variables';
  private readonly shownStates = new Map<string, string>();
  private ended = false;
  private readonly refresher = setInterval(() => this.refresh(), REFRESH_MS);

  constructor(
    private readonly options: VisitOptions,
    private readonly post: (message: ServerMessage) => void,
  ) {}

  async receive(message: PageMessage): Promise<void> {
    const { file } = this.options;
    switch (message.type) {
      case 'panel':
        if (message.run === this.run) this.relay(message.message);
        return;
      case 'edit':
        this.selectedId = applyEdit(file, message.edit) ?? this.selectedId;
        break;
      case 'select':
        this.selectedId = message.collectionId;
        break;
      case 'view':
        this.view = message.view;
        break;
      case 'showPage': {
        const designer = editFile(file);
        await designer.setCurrentPageAsync(
          designer.layer(message.id) as PageNode,
        );
        break;
      }
      case 'selectLayers': {
        const designer = editFile(file);
        designer.currentPage.selection = message.ids.map(
          (id) => designer.layer(id) as SceneNode,
        );
        break;
      }
      case 'readOnly':
        file.readOnly = message.readOnly;
        break;
      case 'closePlugin':
        this.plugin?.close();
        break;
      case 'openPlugin':
        await this.open(message.command);
        break;
    }
    this.refresh();
  }

  report(error: unknown): void {
    const text = messageOf(error);
    this.post({ type: 'notice', notice: { text, error: true } });
  }

  end(): void {
    this.ended = true;
    clearInterval(this.refresher);
    this.plugin?.close();
  }

  private async open(picked?: string): Promise<void> {
    const { file, bundles, menu = [] } = this.options;
    if (picked !== undefined && !menu.some(({ command }) => command === picked))
      throw new Error(`The plugin's menu has no command "${picked}".`);
    this.post({ type: 'menu', menu });
    this.plugin?.close();
    const plugin = await openPlugin(file, bundles, picked ?? menu[0]?.command);
    // Another one may have opened, or the page gone, while this one loaded.
    this.plugin?.close();
    this.plugin = plugin;
    plugin.onWindow((event) => this.show(plugin, event));
    plugin.onCrash((error) => {
      console.error(error.stack);
      this.report(`The plugin crashed: ${error.message}`);
    });
    if (this.ended) plugin.close();
  }

  private relay(message: unknown): void {
    const { inputs: files = [] } = this.options;
    const { run } = this;
    // Its first request shows that the panel has started listening.
    if (files.length > 0 && this.runWithInputs !== run) {
      this.runWithInputs = run;
      this.post({ type: 'plugin', run, message: { event: 'files', files } });
    }
    this.plugin?.send(message);
  }

  private show(plugin: RunningPlugin, event: WindowEvent): void {
    switch (event.type) {
      case 'shown': {
        const { html = '', size, themeColors } = plugin;
        const { allowedDomains = ['none'] } = this.options;
        const panel = {
          run: ++this.run,
          html,
          size,
          themeColors,
          allowedDomains,
        };
        return this.post({ type: 'panel', panel });
      }
      case 'closed':
        return this.post({ type: 'panel', panel: undefined });
      case 'resized':
        return this.post(event);
      case 'message':
        return this.post({
          type: 'plugin',
          run: this.run,
          message: event.message,
        });
      case 'notified':
        return this.post({ type: 'notice', notice: event });
    }
  }

  private refresh(): void {
    const { file } = this.options;
    const { revision } = file.history;
    const { currentPage, viewRevision } = file.canvas;
    const writes = this.plugin?.counts.writes ?? 0;
    if (
      this.isNew('table', [revision, file.readOnly, writes, this.selectedId])
    ) {
      const table = buildTable(file, this.selectedId, writes);
      this.post({ type: 'table', table });
    }
    // A page may hold many layers, so they are sent only while they are shown.
    if (this.view !== 'layers') return;
    if (this.isNew('layers', [revision, currentPage.id])) {
      this.post({ type: 'layers', layers: buildLayers(file) });
    }
    if (this.isNew('inspection', [revision, viewRevision])) {
      this.post({ type: 'inspection', inspection: inspect(file) });
    }
  }

  private isNew(part: ServerMessage['type'], state: unknown[]): boolean {
    const before = this.shownStates.get(part);
    this.shownStates.set(part, state.join());
    return before !== state.join();
  }
}
