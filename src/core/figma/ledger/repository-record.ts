import * as z from 'zod/mini';

/** On the document, so that a colleague sees the same repository. It never holds a token. */
export const REPOSITORY_KEY = 'repository';

export const serverSchema = z.object({
  /** Forgejo counts as `gitea`. */
  kind: z.enum(['github', 'gitlab', 'gitea']),
  /** Where its pages start, such as `https://example.com:8443/git`. */
  url: z.string(),
});

export type Server = z.infer<typeof serverSchema>;

export const repositorySchema = z.object({
  owner: z.string(),
  repo: z.string(),
  branch: z.optional(z.string()),
  folder: z.string(),
  brand: z.optional(z.string()),
});

export type RepositoryRecord = z.infer<typeof repositorySchema>;
