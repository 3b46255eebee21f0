import * as z from 'zod/mini';

/** On the document, so that a colleague sees the same repository. It never holds a token. */
export const REPOSITORY_KEY = 'repository';

export const repositorySchema = z.object({
  owner: z.string(),
  repo: z.string(),
  branch: z.optional(z.string()),
  folder: z.string(),
  brand: z.optional(z.string()),
});

export type RepositoryRecord = z.infer<typeof repositorySchema>;
