import { describe, expect, it } from 'vitest';
import { workspace } from '../cli/run-command';
import { openSession } from '../figma-session';
import { startMcp } from '../cli/mcp/mcp-client';
import { pairPanel } from '../cli/mcp/paired-panel';
import { breaks, narrowings } from './breaks';
import {
  answersTo,
  codesAndRules,
  configSchema,
  directly,
  packageNames,
  resourcesOf,
} from './call-views';
import { flagsOf, outcomeOf, project } from './command-views';
import { tokenFiles } from './file-views';
import { fixture, RELEASES } from './releases';

describe.each(RELEASES)('a program written against %s', (release) => {
  const commands = fixture(release, 'commands');
  const methods = fixture(release, 'methods');
  const mcp = fixture(release, 'mcp');
  const names = fixture(release, 'names');

  it('finds each command and flag', () => {
    const space = project(commands.inputs);
    const now = Object.keys(commands.flags).map((command) => [
      command,
      flagsOf(space, command),
    ]);
    expect(breaks(commands.flags, Object.fromEntries(now))).toEqual([]);
  });

  it('gets the same exit codes, JSON and generated names', () => {
    const space = project(commands.inputs);
    expect(
      Object.entries(commands.runs).flatMap(([line, released]) =>
        breaks(released, outcomeOf(space, line), `${line}: `),
      ),
    ).toEqual([]);
  });

  it('finds each code and rule, and the names of the package and the plugin', () => {
    expect(breaks(names.codes, codesAndRules())).toEqual([]);
    expect(breaks(names.package, packageNames())).toEqual([]);
  });

  it('may keep its config', () => {
    expect(narrowings(names.config, configSchema())).toEqual([]);
  });

  it('gets the same answers from the public methods', async () => {
    const { file, calls } = methods;
    const call = directly(await openSession({}, file));
    expect(breaks(calls, await answersTo(calls, call, file))).toEqual([]);
  });

  it('finds each MCP tool and resource, and gets the same answers', async () => {
    const { folder } = workspace(tokenFiles(mcp.inputs));
    const server = await startMcp(folder);
    const { client, call } = server;
    const { tools } = await client.listTools();
    for (const { name, inputSchema, annotations } of mcp.tools) {
      const now = tools.find((tool) => tool.name === name);
      expect(narrowings(inputSchema, now?.inputSchema, name)).toEqual([]);
      expect(breaks(annotations, now.annotations, name)).toEqual([]);
    }
    const resources = await resourcesOf(client, Object.keys(mcp.resources));
    expect(breaks(mcp.resources, resources)).toEqual([]);
    expect(breaks(mcp.calls, await answersTo(mcp.calls, call))).toEqual([]);

    const { file, calls } = methods;
    await pairPanel(server, (await openSession({}, file)).client);
    // The server checks parameters itself, and answers a wrong one in text only.
    const valid = calls.filter(
      ({ answer }) => answer.error?.code !== 'INVALID_PARAMS',
    );
    expect(breaks(valid, await answersTo(valid, call, file))).toEqual([]);
  });
});
