import { useMemo } from 'preact/hooks';
import type { Drift } from '../../../core/features/drift/drift';
import {
  findDrift,
  type DriftInput,
} from '../../../core/features/drift/find-drift';
import type { Snapshot } from '../../../core/figma/file/snapshot';
import { readTokens } from '../../../core/formats/read/read-tokens';
import type { LoadedSource } from '../../loading/use-source';

export interface Comparison {
  input: DriftInput;
  drift: Drift;
}

export function useDrift(
  { reading, repo }: LoadedSource,
  snapshot: Snapshot,
): Comparison {
  const { tokens, config, brand } = reading;
  const repository = tokens.origin?.repository;
  const pull = repo?.proposal;
  const proposal = useMemo(
    () => pull && readTokens(pull.files, { brand, repository }).tokens,
    [pull?.commit, brand],
  );
  return useMemo(() => {
    const input = { tokens, config, snapshot, proposal };
    return { input, drift: findDrift(input) };
  }, [tokens, config, snapshot, proposal]);
}
