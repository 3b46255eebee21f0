import {
  created,
  decoded,
  ok,
  page,
  refuse,
  route,
  type Api,
  type Call,
  type Reply,
  type Routes,
} from './api';
import { pullJson, type Project } from './project';

const RAW = 'https://raw.githubusercontent.com';

const invalid = (message: string): Reply => ({
  status: 422,
  body: { message: 'Validation Failed', errors: [{ code: 'custom', message }] },
});

const failed = (type: string, message: string) =>
  ok({ data: { createCommitOnBranch: null }, errors: [{ type, message }] });

function checkText({ title = '', body = '' }) {
  if (title.length > 256) return invalid('title is too long');
  return body.length > 65_536 ? invalid('body is too long') : undefined;
}

/** GitHub as it is documented. It has no way to make an unsigned commit on a branch. */
export function gitHubApi(project: Project, server: string): Api {
  const { git, owner, repo, limits } = project;
  const isPublic = server === 'https://github.com';
  const rest = isPublic ? 'https://api.github.com' : `${server}/api/v3`;
  const graphql = isPublic ? `${rest}/graphql` : `${server}/api/graphql`;
  const paged = (call: Call, items: unknown[]) =>
    page(
      call,
      items,
      Math.min(Number(call.query.per_page ?? 30), limits.pageSize),
    );

  const routes: Routes = {
    'GET ': () => ok({ id: 1, default_branch: git.defaultBranch }),
    'GET branches': (call) =>
      paged(
        call,
        git.branches().map((name) => ({ name })),
      ),
    'GET git/matching-refs/heads/*': (_, prefix) =>
      git.branches().length > 0
        ? ok(project.refsStartingWith(prefix))
        : refuse(409, 'Git Repository is empty.'),
    'GET git/trees/*'({ query }, sha) {
      const all = git.list(sha, 'recursive' in query);
      const tree = 'recursive' in query ? all.slice(0, limits.treeLimit) : all;
      return ok({ sha, tree, truncated: tree.length < all.length });
    },
    'GET git/blobs/*': ({ accept }, sha) =>
      ok(
        accept.includes('.raw')
          ? git.blob(sha)
          : { content: git.blob(sha).toString('base64') },
      ),
    'GET compare/*...*': (_, base, head) =>
      ok({ merge_base_commit: { sha: git.mergeBase(base, head) } }),
    'PUT contents/*'({ body }, path) {
      if (git.entry(path, body.branch))
        return refuse(422, '"sha" wasn\'t supplied.');
      const sha = git.commit(
        [{ path, bytes: decoded(body.content) }],
        body.branch,
      );
      return created({ commit: { sha } });
    },
    'POST git/refs'({ body }) {
      const branch = body.ref.replace('refs/heads/', '');
      if (git.heads().has(branch))
        return refuse(422, 'Reference already exists');
      git.setBranch(branch, body.sha);
      return created({ ref: body.ref, object: { sha: body.sha } });
    },
    'GET pulls'(call) {
      const { state = 'open', base, head } = call.query;
      const pulls = project
        .pullsThatAre(state)
        .filter((pull) => !base || pull.base === base)
        .filter(
          (pull) =>
            !head || (!pull.fromFork && head === `${owner}:${pull.head}`),
        );
      return paged(call, pulls.map(pullJson));
    },
    'POST pulls'({ body }) {
      if (git.log(body.base).includes(git.log(body.head)[0]!))
        return invalid(`No commits between ${body.base} and ${body.head}`);
      const fault = checkText(body);
      if (fault) return fault;
      const pull = project.open(body);
      return pull
        ? created(pullJson(pull))
        : invalid(`A pull request already exists for ${body.head}.`);
    },
    'PATCH pulls/*': ({ body }, number) =>
      checkText(body) ??
      ok(pullJson(Object.assign(project.pull(number), body))),
    'PUT pulls/*/update-branch'({ body }, number) {
      const { head, base } = project.pull(number);
      if (body.expected_head_sha !== git.heads().get(head))
        return refuse(422, "expected head sha didn't match current head ref.");
      if (git.conflicts(base, head))
        return refuse(422, 'merge conflict between base and head');
      setTimeout(() => git.merge(base, head), 50);
      return {
        status: 202,
        body: { message: 'Updating pull request branch.' },
      };
    },
  };

  function createCommitOnBranch({ body, access }: Call): Reply {
    if (access !== 'write')
      return failed(
        'FORBIDDEN',
        'Resource not accessible by personal access token',
      );
    const { branch, expectedHeadOid, fileChanges } = body.variables.input;
    const { additions, deletions } = fileChanges as Record<
      string,
      { path: string; contents: string }[]
    >;
    const head = git.heads().get(branch.branchName);
    if (!head || branch.repositoryNameWithOwner !== `${owner}/${repo}`)
      return failed('NOT_FOUND', 'Reference does not exist');
    if (head !== expectedHeadOid)
      return failed(
        'STALE_DATA',
        `Expected branch to point to "${expectedHeadOid}" but it did not.`,
      );
    if (deletions.some(({ path }) => !git.entry(path, head)))
      return failed(
        'NOT_FOUND',
        'A path was requested for deletion which does not exist',
      );
    const added = additions.map(({ path, contents }) => ({
      path,
      bytes: decoded(contents),
    }));
    const oid = git.commit([...added, ...deletions], branch.branchName);
    return ok({ data: { createCommitOnBranch: { commit: { oid } } } });
  }

  return {
    origins: isPublic ? [rest, RAW] : [new URL(server).origin],
    allowed:
      'Authorization, Content-Type, If-Match, If-Modified-Since, If-None-Match, If-Unmodified-Since, X-Requested-With',
    exposed:
      'ETag, Link, Retry-After, x-ratelimit-limit, x-ratelimit-remaining, x-ratelimit-reset',
    answer(call) {
      const { method, url, access, hasToken } = call;
      if (url.href === `${rest}/meta`)
        return ok({ verifiable_password_authentication: false });
      if (url.origin === RAW) {
        const file = (_: Call, path: string) =>
          ok(git.blob(git.entry(path.slice(41), path.slice(0, 40))?.sha));
        return route({ 'GET *': file }, `${RAW}/${owner}/${repo}`, call);
      }
      if (method !== 'GET' && !hasToken)
        return refuse(401, 'Requires authentication');
      if (url.href === graphql) return createCommitOnBranch(call);
      if (method !== 'GET' && access === 'read')
        return refuse(403, 'Resource not accessible by personal access token');
      return route(routes, `${rest}/repos/${owner}/${repo}`, call);
    },
  };
}
