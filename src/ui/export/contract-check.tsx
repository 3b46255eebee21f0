import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DEFAULT_CONFIG, type Config } from '../../core/model/config/config';
import { checkContract } from '../../core/features/contract/check-contract';
import type { Snapshot } from '../../core/figma/file/snapshot';
import { FindingsList } from '../findings/findings-list';
import styles from './contract-check.module.css';
import { exportTicked } from './write-export';

interface Props {
  snapshot: Snapshot;
  unticked: ReadonlySet<string>;
  config: Config;
}

/** The contract's rules, run on the variables that an export would hold. */
export function ContractCheck({
  snapshot,
  unticked,
  config,
}: Props): JSX.Element {
  const findings = useMemo(() => {
    const exported = exportTicked(snapshot, {
      unticked,
      handMadeStyles: false,
    });
    return exported ? checkContract({ ...exported, config }) : [];
  }, [snapshot, unticked, config]);
  const rules =
    config === DEFAULT_CONFIG ? 'the default rules' : "your tokens' rules";
  return (
    <>
      <div class={`quiet ${styles.note}`}>
        This file's variables, checked against {rules}. Nothing here stops an
        export.
      </div>
      <FindingsList findings={findings} />
    </>
  );
}
