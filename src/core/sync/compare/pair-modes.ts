import type { SnapshotMode } from '../../figma/file/snapshot';
import { sameValue } from '../../figma/file/variable-value';
import type { LocalCollection } from '../../figma/ledger/file-index';
import { looseModeName } from '../../model/data/loose-name';
import { Pairing } from '../../model/data/pairing';
import { modeLikeness } from '../../model/tokens/mode-likeness';
import { UNNAMED_MODE } from '../../model/tokens/token-set';
import { figmaModeName } from '../desired/desired-collection';
import {
  keyOf,
  type DesiredCollection,
  type DesiredVariable,
} from '../desired/layout';
import type { MatchContext } from './match-context';

export interface ModeContext extends MatchContext {
  /** The variables of the incoming collection. */
  members: readonly DesiredVariable[];
}

type ModePairing = Pairing<string, SnapshotMode>;

export function isUnnamed(name: string): boolean {
  return name === UNNAMED_MODE || /^Mode \d+$/.test(name);
}

export function modeKey(collection: string, mode: string): string {
  return `mode:${JSON.stringify([collection, mode])}`;
}

/** How far the tokens' values in a new mode are those that an old one was synced with. */
function valueLikeness(
  name: string,
  mode: SnapshotMode,
  { ledger }: LocalCollection,
  { members, claim }: ModeContext,
): number {
  const values = new Map(
    members.map((variable) => [variable.key, variable.values.get(name)]),
  );
  return modeLikeness(
    [...ledger.entries.values()].flatMap(({ synced }) => {
      const old = synced?.values[mode.id];
      const next = synced && values.get(keyOf(synced));
      if (!synced || old === undefined || next === undefined) return [];
      return {
        agrees: sameValue(claim.witness.asDesired(old), next),
        isDistinctive: Object.values(synced.values).some(
          (other) => !sameValue(other, old),
        ),
      };
    }),
  );
}

/** Asks about the modes that are left on both sides, in their order. */
function offerLeftovers(
  pairing: ModePairing,
  desired: DesiredCollection,
  existing: LocalCollection,
  { questions, members }: ModeContext,
): void {
  if (members.length === 0) return;
  const { header } = existing.ledger;
  const known = Object.values(header?.modes ?? {}).map(({ name }) => name);
  const added = desired.modes.filter(
    (name) => pairing.isOpen(name) && !known.includes(name),
  );
  const left = pairing.unpaired().filter(({ id }) => {
    const synced = header?.modes[id];
    return header ? synced && !desired.tokenModes.includes(synced.name) : true;
  });
  for (const [index, name] of added.entries()) {
    const mode = left[index];
    if (!mode) return;
    const isMeant = questions.ask({
      key: `${modeKey(desired.name, name)}:${mode.id}`,
      kind: 'mode',
      text: `"${existing.name}" has a mode ${mode.name}, which the tokens lack, and no mode ${name}. Are they the same?`,
      ifYes: `${mode.name} takes the values of ${name}, and frames that are set to it follow.`,
      ifNo: header
        ? `${name} is added, and ${mode.name} counts as gone from the tokens.`
        : `${name} is added beside it.`,
    });
    if (isMeant) pairing.set(name, mode);
  }
}

/** Which of a collection's modes each incoming one is. */
export function pairModes(
  desired: DesiredCollection,
  existing: LocalCollection,
  context: ModeContext,
): ModePairing {
  const synced = existing.ledger.header?.modes ?? {};
  const syncedNames = Object.values(synced).map(({ name }) => name);
  const pairing = new Pairing(desired.modes, existing.modes);
  for (const name of desired.modes) {
    const id = context.choices.modes?.get(modeKey(desired.name, name));
    const chosen =
      id === null ? id : existing.modes.find((mode) => mode.id === id);
    if (chosen !== undefined) pairing.set(name, chosen);
  }
  pairing.by((name, mode) => synced[mode.id]?.name === name);
  pairing.by((name, mode) => mode.name === figmaModeName(desired, name));
  pairing.by((name, mode) => mode.name.toLowerCase() === name.toLowerCase());
  pairing.by((name, mode) => looseModeName(mode.name) === looseModeName(name));
  // A lone dark.json names its collection, and means the mode.
  pairing.by(
    (name, mode) =>
      name === UNNAMED_MODE &&
      looseModeName(mode.name) === looseModeName(desired.name),
  );
  pairing.by(
    (name, mode) =>
      name === desired.modes[0] &&
      mode.id === existing.defaultModeId &&
      (name === UNNAMED_MODE || isUnnamed(mode.name)),
  );
  pairing.by((name, mode) => {
    const old = synced[mode.id]?.name;
    const vanished = old !== undefined && !desired.tokenModes.includes(old);
    return (
      vanished &&
      !syncedNames.includes(name) &&
      valueLikeness(name, mode, existing, context)
    );
  });
  // Under a mode limit there is no room for a new mode beside one that is dropped.
  pairing.by(
    (_name, mode) =>
      desired.fit.kind !== 'all' &&
      desired.tokenModes.includes(synced[mode.id]?.name ?? ''),
  );
  offerLeftovers(pairing, desired, existing, context);
  return pairing;
}
