import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { strToU8 } from 'fflate';
import type { Head, Host, OpenPull } from '../host';
import type { SettledLocation } from '../repo-state';

export interface ProposalBranches {
  open?: OpenPull & Head;
  /** The one with the highest number. */
  latest?: Head;
  /** The name for a new one. */
  next: string;
}

/** The branches that Lockstep has made for a base and folder. */
export async function findProposalBranches(
  host: Host,
  location: SettledLocation,
): Promise<ProposalBranches> {
  const stem = branchStem(location);
  const numberOf = ({ branch }: Head): number =>
    Number(branch.slice(stem.length + 1) || 1);
  const heads = (await host.headsStartingWith(stem))
    .filter(({ branch }) => /^(-\d{1,6})?$/.test(branch.slice(stem.length)))
    .sort((a, b) => numberOf(b) - numberOf(a));
  const [latest] = heads;
  if (!latest) return { next: stem };

  const next = `${stem}-${numberOf(latest) + 1}`;
  const pulls = await host.openPulls(location.branch);
  for (const head of heads) {
    const number = pulls.find((pull) => pull.branch === head.branch)?.number;
    if (number === undefined) continue;
    // The commit is the ref's: a pull request learns of a push a moment later.
    return { open: { number, ...head }, latest, next };
  }
  return { latest, next };
}

/** The hash tells apart locations whose readable parts come out the same. */
function branchStem({ branch, folder }: SettledLocation): string {
  const readable = `${branch}/${folder}`.toLowerCase().slice(0, 60);
  const words = readable.match(/[a-z\d]+/g) ?? [];
  const hash = bytesToHex(sha256(strToU8(`${branch}:${folder}`))).slice(0, 6);
  return `lockstep/${[...words, hash].join('-')}`;
}
