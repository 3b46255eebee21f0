import { afterAll, beforeAll, vi } from 'vitest';
import type {
  RepositoryOptions,
  TestRepository,
} from '../core/features/hosts/contract';
import type { FileChange } from '../core/features/hosts/stand-ins/git-repository';
import { ADMIN, startGitea } from './gitea-server';

/** Runs Gitea for a test file. Gives the way to make a repository on it. */
export function useRealGitea() {
  let server: Awaited<ReturnType<typeof startGitea>>;
  const tokens = { read: '', write: '' };
  let made = 0;
  let authorization = `Basic ${btoa(`${ADMIN.name}:${ADMIN.password}`)}`;

  async function api(method: string, path: string, body?: object) {
    const response = await fetch(`${server.url}/api/v1/${path}`, {
      method,
      headers: {
        authorization,
        'content-type': 'application/json',
      },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok)
      throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return text && JSON.parse(text);
  }

  beforeAll(async () => {
    server = await startGitea();
    const newToken = async (name: string): Promise<string> =>
      (
        await api('POST', `users/${ADMIN.name}/tokens`, {
          name,
          scopes: [name],
        })
      ).sha1;
    // The least scopes, as the panel names them.
    tokens.read = await newToken('read:repository');
    tokens.write = await newToken('write:repository');
    // Checking a password is slow on purpose.
    authorization = `Bearer ${await newToken('all')}`;
  });
  afterAll(() => server?.stop());

  return async (options: RepositoryOptions): Promise<TestRepository> => {
    const owner = `team-${++made}`;
    await api('POST', 'orgs', { username: owner });
    await api('POST', `orgs/${owner}/repos`, {
      name: 'design',
      default_branch: 'main',
      private: !!options.private,
    });
    const call = (method: string, path: string, body?: object) =>
      api(method, `repos/${owner}/design/${path}`, body);

    async function heads() {
      const refs = await call('GET', 'git/refs/heads').catch(() => []);
      return new Map<string, string>(
        refs.map(({ ref, object }) => [
          ref.slice('refs/heads/'.length),
          object.sha,
        ]),
      );
    }

    async function blobs(branch: string) {
      const head = (await heads()).get(branch);
      const { tree = [] } = head
        ? await call('GET', `git/trees/${head}?recursive=true`)
        : {};
      return new Map<string, string>(
        tree
          .filter(({ type }) => type === 'blob')
          .map(({ path, sha }) => [path, sha]),
      );
    }

    async function commit(changes: FileChange[], branch = 'main') {
      const isNew = branch !== 'main' && !(await heads()).has(branch);
      const known = await blobs(isNew ? 'main' : branch);
      const files = changes.map(({ path, bytes }) => {
        const sha = known.get(path);
        if (!bytes) return { operation: 'delete', path, sha };
        const content = Buffer.from(bytes).toString('base64');
        return { operation: sha ? 'update' : 'create', path, sha, content };
      });
      const place = isNew ? { branch: 'main', new_branch: branch } : { branch };
      return (await call('POST', 'contents', { ...place, files })).commit.sha;
    }

    if (options.files.length > 0) await commit(options.files);
    return {
      url: `${server.url}/${owner}/design`,
      treePath: 'src/branch',
      token: tokens[options.readOnly ? 'read' : 'write'],
      fetch,
      commit,
      async files(branch) {
        const texts = {};
        for (const [path, sha] of await blobs(branch)) {
          const { content } = await call('GET', `git/blobs/${sha}`);
          texts[path] = Buffer.from(content, 'base64').toString();
        }
        return texts;
      },
      async log(branch) {
        const head = (await heads()).get(branch);
        const commits = await call(
          'GET',
          `commits?sha=${head}&stat=false&files=false&verification=false`,
        );
        return commits.map(({ sha }) => sha);
      },
      branches: async () => [...(await heads()).keys()],
      pulls: async () =>
        (await call('GET', 'pulls?state=all'))
          .map((pull) => ({
            ...pull,
            head: pull.head.ref,
            base: pull.base.ref,
          }))
          .sort((a, b) => a.number - b.number),
      // Gitea refuses until it has checked in the background that it can merge.
      merge: (number) =>
        vi.waitFor(
          () => call('POST', `pulls/${number}/merge`, { Do: 'merge' }),
          { timeout: 30_000, interval: 250 },
        ),
      close: (number) => call('PATCH', `pulls/${number}`, { state: 'closed' }),
    };
  };
}
