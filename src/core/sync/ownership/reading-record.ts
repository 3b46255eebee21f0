import type { SourceRecord } from '../../figma/ledger/records';
import { storedBytes } from '../../figma/ledger/write-ledger';
import type { Finding } from '../../model/findings/finding';
import type { InputOrigin, KeptSettings } from '../../model/tokens/token-set';

/** The header has 100 kB, and the list of files may take 40. */
const MAX_BYTES = 40_000;

function isTooLarge(kept: KeptSettings): boolean {
  return storedBytes(JSON.stringify(kept)) > MAX_BYTES;
}

/** What a source's record is to say of how its files are read. */
export function readingRecord(
  kept: KeptSettings | undefined,
  old: SourceRecord | undefined,
): SourceRecord['reading'] {
  if (!kept) return old?.reading;
  const isGuess = Object.keys(kept.settings).length === 0;
  return isGuess || isTooLarge(kept) ? undefined : kept;
}

/** Whether an input is the files that a source was synced from, with other tokens, collections or modes. */
export function isReadAnew(
  record: SourceRecord | undefined,
  origin: InputOrigin | undefined,
): boolean {
  const [then, now] = [record?.digest, origin?.digest];
  return !!then && then.files === now?.files && then.reading !== now.reading;
}

/** Only a collection's header can hold a source's settings. */
export function unkeptFindings(
  kept: KeptSettings | undefined,
  hasCollection: boolean,
): Finding[] {
  if (!kept || kept.isEarlier || Object.keys(kept.settings).length === 0)
    return [];
  if (hasCollection && !isTooLarge(kept)) return [];
  const cause = hasCollection
    ? 'they are too long'
    : 'there is no collection to hold them';
  const message = `Your changes to how these files are read cannot be kept in this file, because ${cause}. Copy them as a config, and put it beside the tokens.`;
  return [{ code: 'READING_NOT_KEPT', severity: 'warning', message }];
}
