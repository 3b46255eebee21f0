import type { Head, Host, OpenPull } from '../host';
import { HostError } from '../host-error';
import { eventually } from '../http/timing';
import type { Proposal, Revision, SettledLocation } from '../repo-state';
import { hostWords } from '../server';
import { sameFiles } from './file-changes';
import { FolderFiles } from './folder-files';
import type { ObjectStore } from './object-store';

/** A location, and the way to its repository. */
export interface Remote {
  host: Host;
  store: ObjectStore;
  location: SettledLocation;
}

/** What the base has changed since a proposal last took from it. */
export async function howFarBehind(
  { store, location }: Remote,
  base: Revision,
  head: string,
): Promise<Pick<Proposal, 'behind' | 'forkFiles'>> {
  const shared = await store.mergeBase(base.commit, head);
  if (shared === base.commit) return {};
  const files = (await new FolderFiles(store, location).at(shared)) ?? [];
  return sameFiles(files, base.files)
    ? { behind: 'other-files' }
    : { behind: 'tokens', forkFiles: files };
}

/** Has the host merge the base into a proposal, so that every commit of both stays. */
export async function catchUp(
  { host, store, location }: Remote,
  pull: OpenPull & Head,
  base: string,
): Promise<void> {
  const hasBase = async (head: string | undefined): Promise<boolean> =>
    !!head && (await store.mergeBase(base, head)) === base;
  if (await hasBase(pull.commit)) return;

  const { name, request, Request, mark } = hostWords(location);
  const subject = `${Request} ${mark}${pull.number}`;
  const stuck = (what: string, fix: string): HostError =>
    new HostError(
      'CANNOT_CATCH_UP',
      `${subject} ${what} Nothing was lost. ${fix} on ${name}, or start over with a new ${request}.`,
    );
  const isMerging = await host
    .mergeIntoPull(pull, { branch: location.branch, commit: base })
    .catch(async (error: unknown) => {
      const head = await host.head(pull.branch);
      // A colleague may have done the same just now.
      if (await hasBase(head)) return true;
      if (head !== pull.commit) throw moved(`${subject} changed`);
      if (!isAgainstRules(error)) throw error;
      const { refused, message } = error;
      const why = refused
        ? `${name} says: “${refused.reason || refused.status}”`
        : message;
      throw stuck(`could not be brought up to date. ${why}`, 'Update it');
    });
  if (!isMerging && !(await hasBase(await host.head(pull.branch)))) {
    const what = `conflicts with newer commits on ${location.branch}.`;
    throw stuck(what, 'Resolve the conflict');
  }
  const isDone = await eventually(
    async () => (await hasBase(await host.head(pull.branch))) || undefined,
  );
  if (isDone) return;
  throw stuck('is still not up to date.', 'Check it');
}

function isAgainstRules(error: unknown): error is HostError {
  return (
    error instanceof HostError &&
    (error.code === 'REJECTED' || error.code === 'CONFLICT')
  );
}

export function moved(what: string): HostError {
  return new HostError(
    'MOVED',
    `${what} in the meantime. Review the drift again, then propose.`,
  );
}
