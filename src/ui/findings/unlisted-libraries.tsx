import type { JSX } from 'preact';
import type { Finding } from '../../core/model/findings/finding';
import { Banner } from '../feedback/banner';

interface Props {
  findings: readonly Finding[];
}

/** Says that libraries could not be searched, which no change to the tokens will mend. */
export function UnlistedLibraries({ findings }: Props): JSX.Element | null {
  const failures = findings.filter(
    ({ code, path }) => code === 'LIBRARY_NOT_LISTED' && path === undefined,
  );
  if (failures.length === 0) return null;
  return (
    <Banner tone="warning" title="Not every library could be searched">
      {failures.length === 1
        ? failures[0]?.message
        : `Figma did not list ${failures.length} library collections. The problems under Push name them.`}
    </Banner>
  );
}
