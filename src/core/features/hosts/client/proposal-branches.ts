import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { strToU8 } from 'fflate';
import type { Head, Host, OpenPull } from '../host';
import type { SettledLocation } from '../repo-state';

export interface FreeBranch {
  /** The name for a new proposal's branch. */
  next: string;
  /** The one before it. */
  latest?: Head;
}

/** The newest open pull request that Lockstep has made for a base and folder. */
export async function findOpenProposal(
  host: Host,
  location: SettledLocation,
): Promise<(OpenPull & Head) | undefined> {
  const stem = branchStem(location);
  const pulls = (await host.openPulls(location.branch, stem))
    .filter(({ branch }) => numberOf(stem, branch) > 0)
    .sort((a, b) => b.number - a.number);
  for (const pull of pulls) {
    // The commit is the branch's: a pull request learns of a push a moment later.
    const commit = await host.head(pull.branch);
    if (commit) return { ...pull, commit };
  }
  return undefined;
}

export async function findFreeBranch(
  host: Host,
  location: SettledLocation,
): Promise<FreeBranch> {
  const stem = branchStem(location);
  const listed = (await host.branchNames(stem)).map((it) => numberOf(stem, it));
  let latest: Head | undefined;
  // The list may be out of date, so it only says where to start looking.
  for (let number = Math.max(1, ...listed); ; number++) {
    const branch = number === 1 ? stem : `${stem}-${number}`;
    const commit = await host.head(branch);
    if (!commit) return { next: branch, latest };
    latest = { branch, commit };
  }
}

/** 0 for a branch that is no proposal's. */
function numberOf(stem: string, branch: string): number {
  if (branch === stem) return 1;
  const ending = branch.startsWith(stem) ? branch.slice(stem.length) : '';
  return /^-\d{1,6}$/.test(ending) ? Number(ending.slice(1)) : 0;
}

/** The hash tells apart locations whose readable parts come out the same. */
function branchStem({ branch, folder }: SettledLocation): string {
  const readable = `${branch}/${folder}`.toLowerCase().slice(0, 60);
  const words = readable.match(/[a-z\d]+/g) ?? [];
  const hash = bytesToHex(sha256(strToU8(`${branch}:${folder}`))).slice(0, 6);
  return `lockstep/${[...words, hash].join('-')}`;
}
