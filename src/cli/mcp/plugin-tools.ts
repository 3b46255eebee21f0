import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { PUBLIC_METHODS, type Params } from '../../core/protocol/methods';
import type { PluginBridge } from './plugin-bridge';
import { toolResult } from './tool-result';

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
    'Report the values that are missing, fall back or look forgotten in each mode, and broken aliases.',
  bind_variable: `Bind a variable to a field of a layer, such as itemSpacing or cornerRadius. ${GUARD}`,
  set_fill: `Bind a colour variable to a layer's fill; index picks the paint. ${GUARD}`,
  set_stroke: `Bind a colour variable to a layer's stroke; index picks the paint. ${GUARD}`,
};

/** The plugin's public methods, with the schemas that the sandbox itself uses. */
export function addPluginTools(server: McpServer, bridge: PluginBridge): void {
  for (const method of Object.keys(PUBLIC_METHODS) as PublicMethod[]) {
    const readOnlyHint =
      method === 'list_variables' || method === 'audit_coverage';
    server.registerTool(
      method,
      {
        description: `${DESCRIPTIONS[method]} Needs the Lockstep plugin to be connected.`,
        inputSchema: PUBLIC_METHODS[method],
        annotations: { readOnlyHint, idempotentHint: true },
      },
      (params: Params<PublicMethod>) =>
        toolResult(() => bridge.call(method, params)),
    );
  }
}
