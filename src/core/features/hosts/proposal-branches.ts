import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { strToU8 } from 'fflate';
import { pullSchema } from './answers';
import type { Connection } from './connection';
import { headsStartingWith, type Head } from './refs';
import type { Proposal, SettledLocation } from './repo-state';

export interface ProposalBranches {
  open?: Omit<Proposal, 'files'>;
  /** The one with the highest number. */
  latest?: Head;
  /** The name for a new one. */
  next: string;
}

export function pullUrl(connection: Connection, number: number): string {
  return `https://github.com/${connection.name}/pull/${number}`;
}

/** The branches that Lockstep has made for a base and folder. */
export async function findProposalBranches(
  connection: Connection,
  location: SettledLocation,
): Promise<ProposalBranches> {
  const stem = branchStem(location);
  const numberOf = ({ branch }: Head): number =>
    Number(branch.slice(stem.length + 1) || 1);
  const heads = (await headsStartingWith(connection, stem))
    .filter(({ branch }) => /^(-\d{1,6})?$/.test(branch.slice(stem.length)))
    .sort((a, b) => numberOf(b) - numberOf(a));
  const [latest] = heads;
  if (!latest) return { next: stem };

  const next = `${stem}-${numberOf(latest) + 1}`;
  const filter = { state: 'open', base: location.branch };
  const pulls = (await connection.list('pulls', pullSchema, filter))
    // Anyone can give a fork's branch the same name.
    .filter(({ head, base }) => head.repo && head.repo.id === base.repo?.id);
  for (const head of heads) {
    const number = pulls.find((pull) => pull.head.ref === head.branch)?.number;
    if (number === undefined) continue;
    // The commit is the ref's: a pull request learns of a push a moment later.
    const open = { number, url: pullUrl(connection, number), ...head };
    return { open, latest, next };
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
