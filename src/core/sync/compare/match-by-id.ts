import { legalName } from '../../model/tokens/variable-names';
import {
  isLive,
  type Counterpart,
  type LiveCounterpart,
  type VariableMatch,
} from './variable-match';

/**
 * Pairs tokens that carry a Figma id. Ids repeat from file to file, so one
 * counts only if the ledger knows it, or if it is plainly of this file.
 */
export function* matchById(
  matches: readonly VariableMatch[],
  counterparts: ReadonlyMap<string, Counterpart>,
): Generator<[VariableMatch, LiveCounterpart]> {
  const carriers = matches.filter(
    ({ desired }) => desired.token.figma?.id && desired.variant === undefined,
  );
  if (carriers.length === 0) return;

  const byTokenId = new Map<string, Counterpart>();
  for (const counterpart of counterparts.values()) {
    const synced = counterpart.entry?.synced;
    if (synced?.tokenId === undefined || synced.moved) continue;
    byTokenId.set(
      `${counterpart.collection.id} ${synced.tokenId}`,
      counterpart,
    );
  }

  const namesAgree = ({ desired }: VariableMatch): boolean => {
    const name = counterparts.get(desired.token.figma?.id ?? '')?.variable
      ?.name;
    return name !== undefined && legalName(name) === desired.name;
  };
  const ofThisFile = carriers.filter(namesAgree).length * 2 >= carriers.length;

  for (const match of carriers) {
    const { desired, home } = match;
    const id = desired.token.figma?.id ?? '';
    const recorded = byTokenId.get(`${home.id} ${id}`);
    const counterpart = recorded ?? counterparts.get(id);
    if (!isLive(counterpart) || counterpart.collection.id !== home.id) continue;
    if (counterpart.variable.type !== desired.type) continue;
    const synced = counterpart.entry?.synced;
    const trusted = synced
      ? synced.tokenId === undefined && !synced.moved
      : ofThisFile || namesAgree(match);
    if (recorded || trusted) yield [match, counterpart];
  }
}
