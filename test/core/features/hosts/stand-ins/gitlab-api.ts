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
import type { Project, Pull } from './project';

interface Action {
  action: string;
  file_path: string;
  content: string;
  encoding?: BufferEncoding;
  last_commit_id?: string;
}

/** GitLab as its documentation and source describe it, traps included. */
export function gitLabApi(project: Project, server: string): Api {
  const { git, owner, repo, limits } = project;
  const sizeOf = ({ query }: Call) =>
    Math.min(Number(query.per_page ?? 20), limits.pageSize);
  const branchJson = (name: string) => ({
    name,
    commit: { id: git.log(name)[0] },
  });
  /** GitLab keeps each list of branches for 30 seconds, which outlasts a test. */
  const listedBranches = new Map<string, unknown[]>();
  /** Whether a merge is possible is worked out only after someone has asked. */
  const checked = new Set<string>();
  const checkOf = ({ head, base }: Pull) =>
    `${git.log(head)[0]}:${git.log(base)[0]}`;

  const requestJson = (pull: Pull) => ({
    iid: pull.number,
    title: pull.title,
    description: pull.body,
    state: pull.merged
      ? 'merged'
      : { open: 'opened', closed: 'closed' }[pull.state],
    source_branch: pull.head,
    source_project_id: pull.fromFork ? 2 : 1,
    target_project_id: 1,
  });

  function lastCommitOf(path: string, revision: string) {
    try {
      return git.log(revision).find((sha) => git.changedIn(sha).includes(path));
    } catch {
      return undefined;
    }
  }

  function faultIn(
    { action, file_path, last_commit_id }: Action,
    branch: string,
  ) {
    const exists = !!git.entry(file_path, branch);
    if (action === 'create')
      return exists && 'A file with this name already exists';
    // No id, or one that is not a commit's, turns the lock off.
    const seen = last_commit_id && lastCommitOf(file_path, last_commit_id);
    if (seen && seen !== lastCommitOf(file_path, branch))
      return `The file has changed since you started editing it: ${file_path}`;
    return !exists && "A file with this name doesn't exist";
  }

  /** A line that starts with a slash is run as a command, and left out. */
  function describe(
    pull: Pull,
    { title = pull.title, description = pull.body },
  ) {
    if (/^\/close$/m.test(description)) pull.state = 'closed';
    return Object.assign(pull, {
      title,
      body: description.replace(/^\/close$/gm, ''),
    });
  }

  const routes: Routes = {
    'GET ': () =>
      ok({
        default_branch: git.branches().length > 0 ? git.defaultBranch : null,
        merge_method: 'merge',
        squash_option: 'default_off',
      }),
    'GET repository/branches'(call) {
      const start = (call.query.search ?? '^').slice(1).toLowerCase();
      const now = git
        .branches()
        .filter((name) => name.toLowerCase().startsWith(start));
      const listed = listedBranches.get(call.url.search) ?? now.map(branchJson);
      listedBranches.set(call.url.search, listed);
      return page(call, listed, sizeOf(call));
    },
    'GET repository/branches/*': (_, name) => ok(branchJson(name)),
    'POST repository/branches'({ body }) {
      if (git.heads().has(body.branch))
        return refuse(400, 'Branch already exists');
      git.setBranch(body.branch, body.ref);
      return created(branchJson(body.branch));
    },
    'DELETE repository/branches/*'(_, name) {
      git.deleteBranch(name);
      return { status: 204 };
    },
    'GET repository/tree'(call) {
      const { ref, path, recursive, page_token } = call.query;
      const prefix = path ? `${path}/` : '';
      const all = git
        .list(ref, true)
        .filter((entry) => entry.path.startsWith(prefix))
        .filter(
          (entry) =>
            recursive === 'true' || !entry.path.includes('/', prefix.length),
        )
        .map(({ sha, path, mode, type }) => ({ id: sha, path, mode, type }));
      const start = page_token ? Number(decoded(page_token).toString()) : 0;
      const end = start + sizeOf(call);
      const next = new URL(call.url);
      next.searchParams.set('page_token', btoa(`${end}`));
      const headers =
        end < all.length ? { link: `<${next}>; rel="next"` } : undefined;
      return { ...ok(all.slice(start, end)), headers };
    },
    'GET repository/blobs/*/raw': (_, sha) => ok(git.blob(sha)),
    'GET repository/files/*': ({ query }, path) =>
      git.entry(path, query.ref)
        ? ok({ last_commit_id: lastCommitOf(path, query.ref) })
        : refuse(404, '404 File Not Found'),
    'GET repository/merge_base'({ url }) {
      const [a, b] = url.searchParams.getAll('refs[]');
      return ok({ id: git.mergeBase(a, b) });
    },
    'POST repository/commits'({ body }) {
      const actions: Action[] = body.actions;
      if (git.branches().length > 0 && !git.heads().has(body.branch))
        return refuse(
          400,
          'You can only create or edit files when you are on a branch',
        );
      const fault = actions.map((it) => faultIn(it, body.branch)).find(Boolean);
      if (fault) return refuse(400, fault);
      const files = actions.map(({ action, file_path, content, encoding }) => ({
        path: file_path,
        bytes: action === 'delete' ? undefined : Buffer.from(content, encoding),
      }));
      return created({ id: git.commit(files, body.branch) });
    },
    'GET merge_requests'(call) {
      const { state = 'all', source_branch, target_branch } = call.query;
      const pulls = project
        .pullsThatAre(state === 'opened' ? 'open' : state)
        .filter(({ head }) => head === (source_branch ?? head))
        .filter(({ base }) => base === (target_branch ?? base));
      return page(call, pulls.map(requestJson), sizeOf(call));
    },
    'GET merge_requests/*'(_, number) {
      const pull = project.pull(number);
      const isChecked = checked.has(checkOf(pull));
      checked.add(checkOf(pull));
      const has_conflicts = isChecked && git.conflicts(pull.head, pull.base);
      const verdict = has_conflicts ? 'conflict' : 'mergeable';
      const detailed_merge_status = isChecked ? verdict : 'checking';
      return ok({ ...requestJson(pull), has_conflicts, detailed_merge_status });
    },
    'POST merge_requests'({ body }) {
      if (body.title.length > 255)
        return refuse(400, {
          title: ['is too long (maximum is 255 characters)'],
        });
      const pull = project.open({
        ...body,
        head: body.source_branch,
        base: body.target_branch,
      });
      return pull
        ? created(requestJson(describe(pull, body)))
        : refuse(409, [
            'Another open merge request already exists for this source branch',
          ]);
    },
    'PUT merge_requests/*/merge'(_, number) {
      const pull = project.pull(number);
      if (!checked.has(checkOf(pull)) || git.conflicts(pull.head, pull.base))
        return refuse(405, '405 Method Not Allowed');
      project.merge(pull.number);
      return ok(requestJson(pull));
    },
    'PUT merge_requests/*'({ body }, number) {
      const pull = describe(project.pull(number), body);
      if (body.state_event === 'close') pull.state = 'closed';
      return ok(requestJson(pull));
    },
  };

  return {
    origins: [new URL(server).origin],
    allowed: 'Authorization, Content-Type',
    exposed: 'Link, X-Total, X-Next-Page',
    answer(call) {
      const { method, url, access, hasToken } = call;
      if (url.href.startsWith(`${server}/api/v3/`))
        return {
          status: 410,
          body: { error: 'API V3 is no longer supported. Use API V4 instead.' },
        };
      const needsToken =
        method !== 'GET' || url.href === `${server}/api/v4/version`;
      if (needsToken && !hasToken) return refuse(401, '401 Unauthorized');
      if (method !== 'GET' && access === 'read')
        return { status: 403, body: { error: 'insufficient_scope' } };
      const id = encodeURIComponent(`${owner}/${repo}`);
      return route(routes, `${server}/api/v4/projects/${id}`, call);
    },
  };
}
