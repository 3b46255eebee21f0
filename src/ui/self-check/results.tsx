import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { version } from '../../../package.json';
import {
  describeCleanUp,
  describeOutcome,
  writeReport,
} from '../../core/features/self-check/report';
import type { SelfCheck } from '../../core/features/self-check/run-self-check';
import {
  byVerdict,
  judge,
  VERDICTS,
  type Judged,
  type Verdict,
} from '../../core/features/self-check/verdicts';
import { Button } from '../controls/button';
import { Disclosure } from '../controls/disclosure';
import { Banner } from '../feedback/banner';
import { Footer } from '../layout/footer';
import { copyText } from '../output/copy-text';
import styles from './self-check.module.css';

interface Props {
  check: SelfCheck;
  seconds: number;
  onRun(): void;
}

function reportHeading(seconds: number): string {
  const software =
    navigator.userAgent.match(/(Figma|Chrome|Firefox|Version)\/\d+/g) ?? [];
  const engine = software.join(', ').replace('Version', 'Safari');
  return `Lockstep ${version} self-check, ${seconds} s, in ${engine || 'an unknown browser'}`;
}

function Section({
  verdict,
  members,
}: {
  verdict: Verdict;
  members: Judged[];
}): JSX.Element {
  const [open, setOpen] = useState(verdict !== 'same');
  return (
    <section>
      <Disclosure open={open} onToggle={() => setOpen(!open)}>
        <strong>{VERDICTS[verdict]}</strong> ({members.length})
      </Disclosure>
      {open && (
        <ul>
          {members.map(({ id, text, error }) => (
            <li key={id}>
              {text}
              {error && (
                <span class={`quiet ${styles.error}`}>
                  Not in the report: {error}
                </span>
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function Results({ check, seconds, onRun }: Props): JSX.Element {
  const [copied, setCopied] = useState<boolean>();
  const page = useRef<HTMLDivElement>(null);
  // The button that had the focus is gone.
  useEffect(() => page.current?.focus(), []);
  const report = writeReport(check, reportHeading(seconds));
  return (
    <>
      <div
        ref={page}
        class={styles.page}
        role="region"
        aria-label="Results"
        tabIndex={0}
      >
        <h1>Self-check</h1>
        {[describeOutcome(check), describeCleanUp(check.cleanUp)].map(
          ({ tone, title, text }) => (
            <Banner key={title} tone={tone} title={title}>
              {text}
            </Banner>
          ),
        )}
        {byVerdict(judge(check.observations)).map(([verdict, members]) => (
          <Section key={verdict} verdict={verdict} members={members} />
        ))}
      </div>
      {copied === false && (
        <textarea
          class={styles.report}
          aria-label="Report"
          readOnly
          value={report}
          ref={(box) => box?.select()}
        />
      )}
      <Footer>
        <p class="quiet" role="status">
          {copied === true && 'Copied.'}
          {copied === false && 'Copying was refused. Copy the text above.'}
        </p>
        <Button secondary onClick={onRun}>
          Run again
        </Button>
        <Button onClick={() => setCopied(copyText(report))}>Copy report</Button>
      </Footer>
    </>
  );
}
