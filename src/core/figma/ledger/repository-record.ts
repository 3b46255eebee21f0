import * as z from 'zod/mini';
import { parseRecord, recordText, type RecordFault } from './stored-record';

/** On the document, so that a colleague sees the same repository. It never holds a token. */
export const REPOSITORY_KEY = 'repository';

const serverSchema = z.object({
  /** Forgejo counts as `gitea`. */
  kind: z.enum(['github', 'gitlab', 'gitea']),
  /** Where its pages start, such as `https://example.com:8443/git`. */
  url: z.string(),
});

export type Server = z.infer<typeof serverSchema>;

export const repositorySchema = z.object({
  /** Absent for github.com. */
  server: z.optional(serverSchema),
  owner: z.string(),
  repo: z.string(),
  branch: z.optional(z.string()),
  folder: z.string(),
  brand: z.optional(z.string()),
});

export type RepositoryRecord = z.infer<typeof repositorySchema>;

/**
 * Releases that know only github.com pass over `server`, and would look there
 * for a repository of the same name. They do not read a record of this version.
 */
const WITH_SERVER = 2;

export function repositoryText(record: RepositoryRecord): string {
  return recordText(record.server ? { v: WITH_SERVER, ...record } : record);
}

export function parseRepository(text: string): RepositoryRecord | RecordFault {
  const record = parseRecord(text, repositorySchema);
  if (record !== 'newer') return record;
  const later = parseRecord(text, repositorySchema, WITH_SERVER);
  return typeof later === 'object' && later.server ? later : record;
}
