import type { JSX } from 'preact';
import type { Drift } from '../../core/features/drift/drift';
import { driftVerdict } from '../../core/features/drift/verdict';
import { hostWords } from '../../core/features/hosts/server';
import { showLocation } from '../repository/show-location';
import type { LoadedSource } from '../loading/loaded-source';
import styles from './drift-heading.module.css';

export function DriftHeading(props: {
  loaded: LoadedSource;
  drift: Drift;
}): JSX.Element {
  const { repo, name } = props.loaded;
  const { Request, mark } = hostWords(repo?.location ?? {});
  const where = repo?.commit
    ? `${repo.location.branch} at ${repo.commit.slice(0, 7)}`
    : name;
  const origin = repo
    ? showLocation(repo.location)
    : `Files from this computer: ${name}`;
  return (
    <div class={styles.heading}>
      <p class={styles.verdict} role="status" aria-label="Verdict">
        {driftVerdict(props.drift, where)}
      </p>
      <p class={styles.origin}>
        <span class="quiet clipped" title={origin}>
          {origin}
        </span>
        {repo?.proposal && (
          <a href={repo.proposal.url} target="_blank" rel="noreferrer">
            {Request} {mark}
            {repo.proposal.number}
          </a>
        )}
      </p>
    </div>
  );
}
