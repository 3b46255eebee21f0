import * as z from 'zod/mini';
import type { Head, OpenPull, PullText } from '../host';
import { HostError } from '../host-error';
import {
  nextNumberedPage,
  type Connection,
  type Query,
} from '../http/connection';
import { eventually } from '../http/timing';

const requestSchema = z.object({
  iid: z.int(),
  state: z.string(),
  title: z.optional(z.string()),
  description: z.nullish(z.string()),
  source_branch: z.string(),
  source_project_id: z.nullable(z.int()),
  target_project_id: z.int(),
  detailed_merge_status: z.optional(z.string()),
  has_conflicts: z.optional(z.boolean()),
});

type MergeRequest = z.infer<typeof requestSchema>;

const settingsSchema = z.object({
  merge_method: z.optional(z.string()),
  squash_option: z.optional(z.string()),
});

const UNDECIDED = ['unchecked', 'checking', 'preparing', 'approvals_syncing'];

/** One project's merge requests. */
export class MergeRequests {
  constructor(private readonly api: Connection) {}

  /** Not those from forks. */
  async find(filter: Query): Promise<OpenPull[]> {
    const query = { ...filter, per_page: '100' };
    const found = await this.api.list(
      'merge_requests',
      requestSchema,
      query,
      nextNumberedPage,
    );
    return found
      .filter((it) => it.source_project_id === it.target_project_id)
      .map(({ iid, source_branch, title = '', description }) => ({
        number: iid,
        branch: source_branch,
        text: { title, body: description ?? '' },
      }));
  }

  async open(
    target: string,
    source: string,
    text: PullText,
    settings: { squash?: boolean } = {},
  ): Promise<number> {
    const body = {
      ...fieldsOf(text),
      source_branch: source,
      target_branch: target,
      ...settings,
    };
    return (await this.api.write('POST', 'merge_requests', body, requestSchema))
      .iid;
  }

  async edit(number: number, text: PullText): Promise<{ isOpen: boolean }> {
    const { state } = await this.put(`${number}`, fieldsOf(text));
    return { isOpen: state === 'opened' };
  }

  async close(number: number): Promise<void> {
    await this.put(`${number}`, { state_event: 'close' });
  }

  /** Whether a merge in this project keeps the commits of both sides as they are. */
  async checkMakesMergeCommits(): Promise<void> {
    const { merge_method = 'merge', squash_option } = await this.api.get(
      '',
      settingsSchema,
    );
    if (merge_method === 'merge' && squash_option !== 'always') return;
    throw new HostError(
      'REJECTED',
      'This project’s settings allow only a rebase or a squash, which Lockstep never makes.',
    );
  }

  /** GitLab works this out in the background. */
  async hasConflicts(number: number): Promise<boolean> {
    const checked = await eventually(async () => {
      const request = await this.api.get(
        `merge_requests/${number}`,
        requestSchema,
      );
      return UNDECIDED.includes(request.detailed_merge_status ?? '')
        ? undefined
        : request;
    });
    return checked?.has_conflicts ?? false;
  }

  /** Opens a merge request and merges it. False if it conflicts. None is left open. */
  async mergeThrough(
    target: string,
    source: Head,
    text: PullText,
  ): Promise<boolean> {
    // An attempt that was cut off may have opened it.
    const [left] = await this.find({
      state: 'opened',
      source_branch: source.branch,
      target_branch: target,
    });
    const number =
      left?.number ??
      (await this.open(target, source.branch, text, { squash: false }));
    let isMerged = false;
    try {
      if (await this.hasConflicts(number)) return false;
      await this.put(`${number}/merge`, { sha: source.commit });
      isMerged = true;
      return true;
    } finally {
      if (!isMerged) await this.close(number);
    }
  }

  private put(path: string, body: object): Promise<MergeRequest> {
    return this.api.write('PUT', `merge_requests/${path}`, body, requestSchema);
  }
}

/** GitLab would run a line such as `/merge` as a command. Escaped, it reads the same. */
function fieldsOf({ title, body }: PullText): object {
  return { title, description: body.replace(/^\//gm, '\\/') };
}
