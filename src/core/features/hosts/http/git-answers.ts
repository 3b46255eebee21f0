import * as z from 'zod/mini';
import type { Head, OpenPull } from '../host';

// The shapes that more than one host answers in. Gitea took most from GitHub.

export const shaSchema = z.string().check(z.regex(/^[\da-f]{40,64}$/));

export const objectSchema = z.object({ sha: shaSchema });

export const repositorySchema = z.object({
  /** An empty repository may have none. */
  default_branch: z.pipe(
    z.nullish(z.string()),
    z.transform((name) => name || 'main'),
  ),
});

export const branchSchema = z.object({ name: z.string() });

export const refSchema = z.object({ ref: z.string(), object: objectSchema });

export const entrySchema = z.object({
  path: z.string(),
  mode: z.string(),
  type: z.string(),
  sha: shaSchema,
  size: z.optional(z.number()),
});

const pullEnd = z.object({
  ref: z.string(),
  /** Null once a fork is deleted. */
  repo: z.nullish(z.object({ id: z.number() })),
});

export const pullSchema = z.object({
  number: z.int(),
  state: z.string(),
  title: z.optional(z.string()),
  body: z.nullish(z.string()),
  head: pullEnd,
  base: pullEnd,
});

export function headsIn(refs: z.infer<typeof refSchema>[]): Head[] {
  return refs.map(({ ref, object }) => ({
    branch: ref.slice('refs/heads/'.length),
    commit: object.sha,
  }));
}

export function commitOf(heads: Head[], branch: string): string | undefined {
  return heads.find((head) => head.branch === branch)?.commit;
}

/** Those to a branch from the repository itself. */
export function ownPulls(
  pulls: z.infer<typeof pullSchema>[],
  branch: string,
): OpenPull[] {
  return pulls
    .filter(({ head, base }) => head.repo && head.repo.id === base.repo?.id)
    .filter(({ base }) => base.ref === branch)
    .map(({ number, head, title = '', body }) => ({
      number,
      branch: head.ref,
      text: { title, body: body ?? '' },
    }));
}
