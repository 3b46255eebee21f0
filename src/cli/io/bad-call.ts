import { messageOf } from '../../core/model/findings/method-error';

/** The command cannot run as it was called. It exits with 2. */
export class BadCall extends Error {}

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EACCES', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'part of the path is not a folder'],
  ['EEXIST', 'a file of that name is in the way'],
  ['EADDRINUSE', 'the port is in use'],
]);

/** Runs something that the system may refuse, and names the attempt if it does. */
export async function attempt<T>(
  what: string,
  action: () => T | Promise<T>,
): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof BadCall) throw error;
    const code = (error as NodeJS.ErrnoException).code ?? '';
    throw new BadCall(
      `Cannot ${what}: ${CAUSES.get(code) ?? messageOf(error)}.`,
    );
  }
}
