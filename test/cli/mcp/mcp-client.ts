import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { onTestFinished } from 'vitest';
import { COMMAND } from '../run-command';

/** The built command's server, behind the official SDK's client. */
export async function startMcp(...inputs: string[]) {
  const client = new Client({ name: 'test', version: '0' });
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [COMMAND, 'mcp', ...inputs],
      stderr: 'ignore',
    }),
  );
  onTestFinished(() => client.close());
  const call = async (name: string, args = {}) =>
    (await client.callTool({ name, arguments: args })).structuredContent;
  /** As an agent gets it: from the error of a tool that needs the plugin. */
  const code = async () =>
    (await call('list_variables')).error.message.match(/\d-\w{4}-\w{4}/)[0];
  return { client, call, code };
}
