import { useMemo } from 'preact/hooks';
import type { Drift } from '../../../core/features/drift/drift';
import {
  findDrift,
  type DriftInput,
} from '../../../core/features/drift/find-drift';
import { withUnwritableRows } from '../../../core/features/drift/unwritable-rows';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import { readTokens } from '../../../core/formats/read/read-tokens';
import { readOptionsOf, type LoadedSource } from '../../loading/loaded-source';

export interface Comparison {
  input: DriftInput;
  drift: Drift;
}

export function useDrift(
  loaded: LoadedSource,
  snapshot: Snapshot,
  isUnmerged?: true,
): Comparison {
  const { tokens, config } = loaded.reading;
  const pull = loaded.repo?.proposal;
  const pullBody = pull?.text.body;
  const [proposal, fork] = useMemo(
    () =>
      [pull?.files, pull?.forkFiles].map(
        (files) => files && readTokens(files, readOptionsOf(loaded)).tokens,
      ),
    [pull?.commit, tokens],
  );
  return useMemo(() => {
    const input = {
      tokens,
      config,
      snapshot,
      proposal,
      fork,
      pullBody,
      isUnmerged,
    };
    return {
      input,
      drift: withUnwritableRows(findDrift(input), loaded.reading),
    };
  }, [tokens, config, snapshot, proposal, pullBody]);
}
