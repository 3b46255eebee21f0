import type { Output } from '../../output/writer';

/** No file is given, so that the user's is never overwritten. */
export function unreadableFile(file: string, reason: string): Output {
  const message = `The existing ${file} is left as it is, because ${reason}. Mend it, or write to another folder.`;
  return {
    files: [],
    findings: [
      { code: 'EXISTING_FILE_UNREADABLE', severity: 'error', message },
    ],
  };
}
