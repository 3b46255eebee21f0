import {
  mapAliases,
  recordedValue,
  sameValue,
  type VariableValue,
} from '../../figma/file/variable-value';
import type { FileIndex } from '../../figma/ledger/file-index';
import { deprecationNote } from '../../model/tokens/deprecation';
import { matchRenames, signatureOf } from '../../model/tokens/rename-rules';
import { keyOf, type DesiredVariable, type Layout } from '../desired/layout';
import type { SyncedSource, SyncedToken } from './synced-sources';

/** How much of a synced source goes on in an input. Each is a count of the source's tokens. */
export interface Evidence {
  /** The input has its path. */
  kept: number;
  /** The input has its path and one of its values, or its Figma key. */
  sure: number;
  /** The input has only its path, or a token that it may have been renamed to. */
  likely: number;
}

/** Compares what the ledgers hold with what an input wants. */
export class Witness {
  private readonly keys = new Map<string, string>();
  private readonly figmaKeys = new Set<string | undefined>();

  constructor(
    private readonly layout: Layout,
    private readonly file: FileIndex,
  ) {
    for (const { ledger } of file.local.values()) {
      for (const [id, { synced }] of ledger.entries)
        if (synced) this.keys.set(id, keyOf(synced));
    }
    for (const { token } of layout.variables.values())
      if (token.figma?.key) this.figmaKeys.add(token.figma.key);
  }

  /** A synced value with its aliases as the layout spells them. */
  asDesired(value: VariableValue): VariableValue {
    return mapAliases(value, (id) => this.keys.get(id) ?? id);
  }

  private sharesValue(
    { synced }: SyncedToken,
    desired: DesiredVariable,
  ): boolean {
    const wanted = [...desired.values.values()];
    return Object.values(synced.values).some((value) => {
      const old = this.asDesired(value);
      // An alias that leads out of the input has the file's id already.
      return wanted.some(
        (next) => sameValue(old, next) || sameValue(value, next),
      );
    });
  }

  private hasKey({ id, synced }: SyncedToken): boolean {
    const { figmaKeys, file } = this;
    return (
      figmaKeys.has(synced.tokenKey) ||
      figmaKeys.has(file.variables.get(id)?.key)
    );
  }

  private countRenames(
    gone: readonly SyncedToken[],
    source: SyncedSource,
  ): number {
    const known = new Set(source.tokens.map(({ key }) => key));
    const appeared = [...this.layout.variables.values()].filter(
      ({ key }) => !known.has(key),
    );
    const byId = new Map(appeared.map((next) => [next.token.figma?.id, next]));
    // Ids repeat from file to file, so one alone shows nothing.
    const renamed = new Set(
      gone.filter((old) => {
        const next = byId.get(old.synced.tokenId ?? old.id);
        return next && this.sharesValue(old, next);
      }),
    );
    const firstOf = (values: Iterable<VariableValue>): string =>
      signatureOf([...values].slice(0, 1));
    const laterKeys = new Map<string, string>();
    matchRenames<DesiredVariable, SyncedToken>({
      appeared,
      vanished: gone,
      lastingPaths: [],
      describeNew: (of) => ({
        of,
        kind: of.type ?? '',
        segments: of.path.split('.'),
        signature: firstOf(Array.from(of.values.values(), recordedValue)),
      }),
      describeOld: (of) => ({
        of,
        kind: this.file.variables.get(of.id)?.type ?? '',
        note: deprecationNote(of.synced),
        segments: of.synced.path.split('.'),
        signature: firstOf(
          Object.values(of.synced.values).map((value) =>
            mapAliases(
              this.asDesired(value),
              (key) => laterKeys.get(key) ?? key,
            ),
          ),
        ),
      }),
      rename(next, old) {
        laterKeys.set(old.key, next.key);
        renamed.add(old);
      },
    });
    return renamed.size;
  }

  /** Renames are looked for only if `withRenames`, since that is slow and proves little alone. */
  evidenceFor(source: SyncedSource, withRenames: boolean): Evidence {
    const evidence = { kept: 0, sure: 0, likely: 0 };
    const gone: SyncedToken[] = [];
    for (const old of source.tokens) {
      const desired = this.layout.variables.get(old.key);
      if (desired) evidence.kept++;
      if ((desired && this.sharesValue(old, desired)) || this.hasKey(old))
        evidence.sure++;
      else if (desired) evidence.likely++;
      else gone.push(old);
    }
    if (withRenames && gone.length > evidence.kept / 2)
      evidence.likely += this.countRenames(gone, source);
    return evidence;
  }
}
