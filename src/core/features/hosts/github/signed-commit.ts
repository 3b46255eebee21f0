import { strToU8 } from 'fflate';
import * as z from 'zod/mini';
import type { FileChange, Head } from '../host';
import { toBase64 } from '../http/base64';
import type { Connection } from '../http/connection';
import { shaSchema } from '../http/git-answers';
import { refusal } from '../http/refusal';
import type { Server } from '../server';

const MUTATION = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

const madeSchema = z.object({
  data: z.object({
    createCommitOnBranch: z.object({ commit: z.object({ oid: shaSchema }) }),
  }),
});

const failedSchema = z.object({
  errors: z.array(
    z.object({ type: z.optional(z.string()), message: z.string() }),
  ),
});

/** GraphQL answers 200 whatever happens. These are REST's statuses for the same. */
const STATUSES = new Map([
  ['FORBIDDEN', 403],
  ['INSUFFICIENT_SCOPES', 403],
  ['NOT_FOUND', 404],
  ['RATE_LIMITED', 429],
  ['RATE_LIMIT', 429],
]);

interface Commit {
  server: Server;
  /** "owner/name". */
  repository: string;
  parent: Head;
  message: string;
  changes: FileChange[];
}

/** GitHub signs a commit that is made this way, and refuses it if the head has moved. */
export async function signedCommit(
  graphql: Connection,
  { server, repository, parent, message, changes }: Commit,
): Promise<void> {
  const additions = changes.flatMap((change) =>
    change.action === 'delete'
      ? []
      : { path: change.path, contents: toBase64(change.bytes) },
  );
  const deletions = changes.flatMap(({ action, path }) =>
    action === 'delete' ? { path } : [],
  );
  const input = {
    branch: { repositoryNameWithOwner: repository, branchName: parent.branch },
    expectedHeadOid: parent.commit,
    message: { headline: message },
    fileChanges: { additions, deletions },
  };
  const answer = await graphql.write(
    'POST',
    '',
    { query: MUTATION, variables: { input } },
    z.union([madeSchema, failedSchema]),
  );
  if ('data' in answer) return;
  const status = STATUSES.get(answer.errors[0]?.type ?? '') ?? 422;
  const bytes = strToU8(JSON.stringify(answer));
  throw refusal(
    { status, bytes, headers: { get: () => null } },
    { server, token: graphql.token, isWrite: true },
  );
}
