import * as z from 'zod/mini';
import { PUBLIC_METHODS } from '../../core/features/protocol/methods';
import { CoverageReports } from './coverage-reports';
import { cursorParam, limitParam } from './page';
import type { PluginBridge } from './plugin-bridge';
import { variablePage } from './plugin-pages';
import { tool, type Tool } from './toolbox';

type PublicMethod = keyof typeof PUBLIC_METHODS;

const GUARD =
  'It is refused with MISSING_MODE_VALUES if the variable has no value in a mode that the layer renders in.';

const DESCRIPTIONS: Record<PublicMethod, string> = {
  ensure_variable:
    'Create a Figma variable, or reuse the one with the same collection, name and type; repeating a call never makes a duplicate. ' +
    'values_by_mode maps mode names or ids to values: hex or {r,g,b,a} for COLOR, or {"type":"VARIABLE_ALIAS","id"} for an alias. ' +
    'Give every mode, or set mode_coverage_required to "opt-in-fallback" with a fallback_reason that holds "fallback to <mode>". ' +
    'Leave idempotency_key out. Get collection_id from ensure_collection or list_variables.',
  ensure_collection:
    'Create a variable collection, or reuse the one of that name and add the modes that it lacks. The first mode is the default.',
  list_variables:
    "List the Figma file's collections and variables with their ids and values. filter is part of a name; pass next_cursor as cursor for more.",
  audit_coverage:
    'Report the values that are missing, fall back or look forgotten in each mode, and broken aliases. Pass next_cursor as cursor for more.',
  bind_variable: `Bind a variable to a field of a layer, such as itemSpacing or cornerRadius. ${GUARD}`,
  set_fill: `Bind a colour variable to a layer's fill; index picks the paint. ${GUARD}`,
  set_stroke: `Bind a colour variable to a layer's stroke; index picks the paint. ${GUARD}`,
};

function pluginTool(method: PublicMethod, bridge: PluginBridge): Tool {
  const readOnlyHint =
    method === 'list_variables' || method === 'audit_coverage';
  const relayed = tool({
    name: method,
    description: `${DESCRIPTIONS[method]} Needs the Lockstep plugin to be connected.`,
    input: PUBLIC_METHODS[method],
    annotations: { readOnlyHint, idempotentHint: true },
    answer: (call, onProgress) => bridge.call(method, call, onProgress),
  });
  if (method === 'list_variables') {
    return tool({
      ...relayed,
      input: PUBLIC_METHODS[method],
      answer: async (call, onProgress) =>
        variablePage(await bridge.call(method, call, onProgress), call),
    });
  }
  if (method === 'audit_coverage') {
    const paging = { cursor: cursorParam, limit: limitParam() };
    const reports = new CoverageReports();
    return tool({
      ...relayed,
      input: z.extend(PUBLIC_METHODS[method], paging),
      answer: ({ cursor, limit, ...call }, onProgress) =>
        reports.page({ ...call, cursor, limit }, () =>
          bridge.call(method, call, onProgress),
        ),
    });
  }
  return relayed;
}

/** The plugin's public methods, with the schemas that the sandbox itself uses. */
export function pluginTools(bridge: PluginBridge): Tool[] {
  const methods = Object.keys(PUBLIC_METHODS) as PublicMethod[];
  return methods.map((method) => pluginTool(method, bridge));
}
