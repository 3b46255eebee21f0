import * as z from 'zod/mini';

const sha = z.string().check(z.regex(/^[\da-f]{40,64}$/));

export const objectSchema = z.object({ sha });

export const repositorySchema = z.object({ default_branch: z.string() });

export const branchSchema = z.object({ name: z.string() });

export const refSchema = z.object({ ref: z.string(), object: objectSchema });

export const commitSchema = z.object({
  tree: objectSchema,
  parents: z.array(objectSchema),
});

export const treeSchema = z.object({
  truncated: z.boolean(),
  tree: z.array(
    z.object({
      path: z.string(),
      mode: z.string(),
      type: z.string(),
      sha,
      size: z.optional(z.number()),
    }),
  ),
});

const pullEnd = z.object({
  ref: z.string(),
  /** Null once a fork is deleted. */
  repo: z.nullable(z.object({ id: z.number() })),
});

export const pullSchema = z.object({
  number: z.int(),
  state: z.string(),
  head: pullEnd,
  base: pullEnd,
});

export type Commit = z.infer<typeof commitSchema>;
export type Tree = z.infer<typeof treeSchema>;
export type TreeEntry = Tree['tree'][number];
