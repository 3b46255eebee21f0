import type { GitRepository } from './git-repository';

export interface Pull {
  number: number;
  state: 'open' | 'closed';
  merged: boolean;
  title: string;
  body: string;
  /** Branch names. */
  head: string;
  base: string;
  fromFork?: boolean;
}

export interface Limits {
  /** GitHub truncates a recursive tree with more entries. */
  treeLimit: number;
  pageSize: number;
}

/** A repository with its pull requests, whichever host serves it. */
export class Project {
  readonly pulls: Pull[] = [];

  constructor(
    readonly git: GitRepository,
    readonly owner: string,
    readonly repo: string,
    readonly limits: Limits,
  ) {}

  pull(number: string | number) {
    const pull = this.pulls.find((each) => each.number === Number(number));
    if (!pull) throw new Error(`There is no pull request ${number}.`);
    return pull;
  }

  /** Undefined if one is open for these branches. */
  open({
    title,
    body,
    head,
    base,
  }: Pick<Pull, 'title' | 'body' | 'head' | 'base'>) {
    const isRival = (pull: Pull) =>
      pull.state === 'open' &&
      !pull.fromFork &&
      pull.head === head &&
      pull.base === base;
    if (this.pulls.some(isRival)) return undefined;
    const number = this.pulls.length + 1;
    this.pulls.push({
      number,
      title,
      body,
      head,
      base,
      state: 'open',
      merged: false,
    });
    return this.pull(number);
  }

  /** Merges a pull request and leaves its branch behind. Gives the new head. */
  merge(number: number) {
    const pull = this.pull(number);
    if (pull.state !== 'open') throw new Error(`#${number} is not open.`);
    const sha = this.git.merge(pull.head, pull.base);
    Object.assign(pull, { state: 'closed', merged: true });
    return sha;
  }

  /** Newest first. */
  pullsThatAre(state: string) {
    return this.pulls
      .filter((pull) => state === 'all' || pull.state === state)
      .reverse();
  }

  refsStartingWith(prefix: string) {
    return [...this.git.heads()]
      .filter(([branch]) => branch.startsWith(prefix))
      .map(([branch, sha]) => ({
        ref: `refs/heads/${branch}`,
        object: { type: 'commit', sha },
      }));
  }
}

/** As GitHub and Gitea show one. */
export const pullJson = ({ head, base, fromFork, ...pull }: Pull) => ({
  ...pull,
  head: { ref: head, repo: { id: fromFork ? 2 : 1 } },
  base: { ref: base, repo: { id: 1 } },
});
