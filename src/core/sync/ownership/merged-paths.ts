import type { FileIndex } from '../../figma/ledger/file-index';
import {
  definitionsIn,
  UNNAMED_MODE,
  type TokenSet,
} from '../../model/tokens/token-set';
import type { Layout } from '../desired/layout';
import { flat, formersOf } from './former-paths';
import { spellings } from './written-paths';

/** What has become of a variable that held one mode's value. */
export interface MergedInto {
  name: string;
  mode: string;
}

/** Tells, by a synced path, the variable and mode that now hold what that token held. */
export function findMerged(
  set: TokenSet,
  layout: Layout,
  file: FileIndex,
): (path: string) => MergedInto | undefined {
  const prefixes = new Set(
    Array.from(file.local.values(), ({ ledger }) => ledger.header?.prefix),
  );
  const merged = new Map<string, MergedInto>();
  for (const desired of layout.variables.values()) {
    if (desired.helper || desired.leftOut) continue;
    // Once the push is done, only the keys that a mode's value is written at still show this.
    const written = [...desired.token.values]
      .slice(1)
      .flatMap(([mode, value]) =>
        definitionsIn(new Map([[mode, value]]))
          .flatMap(({ source }) => (source ? spellings(source, prefixes) : []))
          .map((path) => ({ mode, path })),
      );
    for (const { mode, path } of [...formersOf(desired, set), ...written]) {
      if (mode === UNNAMED_MODE || set.tokens.has(path)) continue;
      if (!merged.has(flat(path)))
        merged.set(flat(path), { name: desired.name, mode });
    }
  }
  return (path) => merged.get(flat(path));
}
