import type { SelfCheckMethod } from '../core/features/protocol/methods';
import { SELF_CHECK_COMMAND } from '../core/features/protocol/self-check';
import { WHOLE_FILE } from './runtime/file-scope';
import { scanLayers } from './layers/scan-layers';
import { selectLayer } from './layers/select-layer';
import { auditCoverage } from './methods/audit-coverage';
import { bindLayers, bindVariable, setPaint } from './methods/bind';
import { ensureCollection } from './methods/ensure-collection';
import { ensureVariable } from './methods/ensure-variable';
import { listVariables } from './methods/list-variables';
import { getRepository, setRepository } from './methods/repository';
import { sendSnapshot } from './methods/snapshot';
import { pushHandlers } from './methods/push-handlers';
import { openPanel, resizePanel } from './runtime/panel-window';
import { listLibraries } from './read/list-libraries';
import { Router, type Handlers } from './runtime/router';
import { openSelfCheck } from './self-check/open-self-check';

export default function main(): void {
  if (figma.command === SELF_CHECK_COMMAND) return openSelfCheck();

  const router: Router = new Router({
    ensure_variable: ensureVariable,
    ensure_collection: ensureCollection,
    list_variables: listVariables,
    audit_coverage: auditCoverage,
    bind_variable: bindVariable,
    set_fill: (call, task) => setPaint('fills', call, task),
    set_stroke: (call, task) => setPaint('strokes', call, task),
    scan_layers: scanLayers,
    bind_layers: bindLayers,
    select_layer: selectLayer,
    snapshot: (options, task) => sendSnapshot(options, task, WHOLE_FILE),
    list_libraries: listLibraries,
    ...pushHandlers(WHOLE_FILE, () => router.cancel()),
    get_repository: getRepository,
    set_repository: setRepository,
    resize: resizePanel,
    get_setting: async ({ key }) => ({
      value: await figma.clientStorage.getAsync(key),
    }),
    async set_setting({ key, value }) {
      if (value === undefined) await figma.clientStorage.deleteAsync(key);
      else await figma.clientStorage.setAsync(key, value);
      return null;
    },
  } satisfies Omit<Handlers, SelfCheckMethod>);

  // Without its saved size the panel still works.
  openPanel().catch(console.warn);
  figma.ui.onmessage = (message: unknown) => router.receive(message);
}
