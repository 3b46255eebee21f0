import {
  created,
  decoded,
  ok,
  page,
  refuse,
  route,
  type Api,
  type Call,
  type Routes,
} from './api';
import { pullJson, type Project } from './project';

interface Operation {
  operation: string;
  path: string;
  content: string;
  sha?: string;
}

/** Gitea as it was seen to behave. `npm run test:hosts` puts the same tests to the real one. */
export function giteaApi(project: Project, server: string): Api {
  const { git, owner, repo, limits } = project;

  function paged(call: Call, items: unknown[]) {
    const size = Math.min(Number(call.query.limit ?? 30), 50, limits.pageSize);
    const headers = { 'x-total-count': `${items.length}` };
    return { ...page(call, items, size), headers };
  }

  function faultIn({ operation, path, sha }: Operation, branch: string) {
    const now = git.entry(path, branch)?.sha;
    if (operation === 'create')
      return now && refuse(422, 'repository file already exists');
    if (!now) return refuse(500, '');
    // Without a sha, anything is overwritten.
    return sha && sha !== now && refuse(422, 'sha does not match');
  }

  const routes: Routes = {
    'GET ': () => ok({ default_branch: git.defaultBranch }),
    'GET branches': (call) =>
      git.branches().length > 0
        ? paged(
            call,
            git.branches().map((name) => ({ name })),
          )
        : ok(null),
    'GET git/refs/heads/*'(_, prefix) {
      const refs = project.refsStartingWith(prefix);
      if (refs.length === 0) return refuse(404, 'not found');
      return ok(refs.length === 1 && git.heads().has(prefix) ? refs[0] : refs);
    },
    'GET git/trees/*'(call, sha) {
      const all = git.list(sha, call.query.recursive === 'true');
      const { body: tree } = page(call, all, limits.pageSize * 10);
      return ok({ tree, total_count: all.length });
    },
    'GET raw/*': ({ query }, path) =>
      ok(git.blob(git.entry(path, query.ref)?.sha)),
    'GET commits'(call) {
      const left = git.log(call.query.not);
      const own = git.log(call.query.sha).filter((sha) => !left.includes(sha));
      return paged(
        call,
        own.map((sha) => ({
          sha,
          parents: git.parents(sha).map((sha) => ({ sha })),
        })),
      );
    },
    'POST branches'({ body }) {
      const name = body.new_branch_name;
      if (git.heads().has(name))
        return refuse(409, 'The branch already exists.');
      git.setBranch(name, body.old_ref_name);
      return created({ name });
    },
    'POST contents'({ body }) {
      const operations: Operation[] = body.files;
      const fault = operations
        .map((it) => faultIn(it, body.branch))
        .find(Boolean);
      if (fault) return fault;
      const files = operations.map(({ operation, path, content }) => ({
        path,
        bytes: operation === 'delete' ? undefined : decoded(content),
      }));
      return created({ commit: { sha: git.commit(files, body.branch) } });
    },
    'GET pulls': (call) =>
      paged(
        call,
        project.pullsThatAre(call.query.state ?? 'open').map(pullJson),
      ),
    'POST pulls'({ body }) {
      const pull = project.open(body);
      return pull
        ? created(pullJson(pull))
        : refuse(409, 'pull request already exists');
    },
    'PATCH pulls/*': ({ body }, number) =>
      created(pullJson(Object.assign(project.pull(number), body))),
    'POST pulls/*/update'(_, number) {
      const { head, base } = project.pull(number);
      if (git.conflicts(base, head))
        return refuse(409, 'merge failed because of conflict');
      git.merge(base, head);
      return { status: 200 };
    },
  };

  return {
    origins: [new URL(server).origin],
    allowed: 'Authorization, Content-Type',
    exposed: 'X-Total-Count',
    answer(call) {
      const { method, url, access, hasToken } = call;
      if (url.href === `${server}/api/v1/version`)
        return ok({ version: '1.25.5' });
      if (method !== 'GET' && !hasToken)
        return refuse(401, 'token is required');
      if (method !== 'GET' && access === 'read')
        return refuse(
          403,
          'token does not have at least one of required scope(s)',
        );
      return route(routes, `${server}/api/v1/repos/${owner}/${repo}`, call);
    },
  };
}
