import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { version } from '../../../package.json';
import { EXIT } from '../io/exit-code';
import {
  loadInputs,
  readLoaded,
  type LoadedInputs,
  type ReadInputs,
} from '../io/load-inputs';
import { LongAnswers } from '../mcp/long-answers';
import { PluginBridge } from '../mcp/plugin-bridge';
import { pluginTools } from '../mcp/plugin-tools';
import { serveTokenResources } from '../mcp/token-resources';
import { tokenTools } from '../mcp/token-tools';
import { serveTools } from '../mcp/toolbox';

function sameFiles(
  { files: a }: LoadedInputs,
  { files: b }: LoadedInputs,
): boolean {
  return (
    a.length === b.length &&
    a.every(
      ({ path, bytes }, index) =>
        path === b[index]?.path && Buffer.compare(bytes, b[index].bytes) === 0,
    )
  );
}

/** Loads the files for each question, and parses them again only if they have changed. */
function freshReader(
  inputs: string[],
  brand: string | undefined,
): () => Promise<ReadInputs> {
  let last: ReadInputs | undefined;
  return async () => {
    const loaded = await loadInputs(inputs);
    if (!last || !sameFiles(last, loaded)) last = readLoaded(loaded, brand);
    return last;
  };
}

/** Serves until standard input closes. Standard output belongs to the protocol. */
export async function mcp(
  inputs: string[],
  { brand }: { brand?: string },
): Promise<number> {
  // A mistyped path should fail now, and not at the first question.
  if (inputs.length > 0) await loadInputs(inputs);
  const bridge = new PluginBridge();
  await bridge.listen();

  const server = new McpServer({ name: 'lockstep', version });
  const read = freshReader(inputs.length > 0 ? inputs : ['.'], brand);
  const longAnswers = new LongAnswers();
  const tools = [...pluginTools(bridge), ...tokenTools(read), longAnswers.tool];
  serveTools(server, tools, longAnswers);
  serveTokenResources(server, read, longAnswers);
  process.stdin.on('end', () => bridge.close());
  await server.connect(new StdioServerTransport());
  console.error(bridge.howToConnect());
  return EXIT.fine;
}
