import { pullBody } from '../../../core/features/drift/review/pull-text';
import type { Review } from '../../../core/features/drift/review/review';
import type {
  ProposedChange,
  RepoState,
} from '../../../core/features/hosts/repo-state';

/** What the designer has typed for a pull request. */
export interface Wording {
  title: string;
  reason: string;
}

export const NO_WORDING: Wording = { title: '', reason: '' };

/** An open pull request keeps its title unless the designer gives another. */
export function usualTitle(review: Review, repo: RepoState): string {
  return repo.proposal?.text?.title || review.title;
}

export function pullTextOf(
  review: Review,
  { title, reason }: Wording,
): Pick<ProposedChange, 'title' | 'body' | 'revise'> {
  return {
    title: title.trim() || review.title,
    body: pullBody(review.body, reason),
    revise: (earlier) => ({
      title: title.trim() || earlier.title,
      body: pullBody(review.body, reason, earlier.body),
    }),
  };
}
