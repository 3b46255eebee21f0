import { describe, onTestFinished } from 'vitest';
import type { Server } from '../../../../src/core/features/hosts/server';
import { hostContract } from './contract';
import { startStandIn } from './stand-in';

const TREE_PATHS = { github: 'tree', gitlab: '-/tree', gitea: 'src/branch' };

describe.each<Server & { owner?: string }>([
  { kind: 'github', url: 'https://github.com' },
  { kind: 'github', url: 'https://github.example.test' },
  {
    kind: 'gitlab',
    url: 'https://example.test:8443/git',
    owner: 'acme/web.brand',
  },
  { kind: 'gitea', url: 'https://codeberg.org' },
])('a stand-in for $kind at $url', ({ owner, ...server }) => {
  hostContract(async (options) => {
    const host = await startStandIn({ ...options, server, owner });
    onTestFinished(host.close);
    const git = host.repository;
    return {
      ...host,
      treePath: TREE_PATHS[server.kind],
      commit: (files, branch) => git.commit(files, branch),
      files: (branch) =>
        Object.fromEntries(
          git
            .list(branch, true)
            .flatMap(({ path, type }) =>
              type === 'blob' ? [[path, git.read(path, branch)]] : [],
            ),
        ),
      log: (branch) => git.log(branch),
      branches: () => git.branches(),
      pulls: () => host.pulls,
      close: (number) => (host.pulls[number - 1].state = 'closed'),
    };
  });
});
