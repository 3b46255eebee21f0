import type { Work } from '../../model/data/work';
import type { FileIndex, LocalCollection } from '../../figma/ledger/file-index';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import { resolveValue } from '../../figma/file/value-graph';
import { aliasIds, sameValue } from '../../figma/file/variable-value';

/** How many variables' worth of weight a broader estimate has against a narrower one. */
const PRIOR_WEIGHT = 1.5;
/** The kinds of evidence overlap, so each counts for less than it claims. */
const EVIDENCE_WEIGHT = 0.7;
/** In log-odds: text is what becomes unreadable when a mode is forgotten. */
const TEXT_BONUS = 0.7;
/** In log-odds: an alias that follows another variable of the collection needs no value of its own. */
const FOLLOWS_PENALTY = 2.5;

/** In log-odds: a switch has two values and a scale few, so they repeat by nature. */
const TYPE_PENALTY: Record<string, number | undefined> = {
  BOOLEAN: 8,
  FLOAT: 0.5,
};

type Evidence = 'group' | 'value' | 'modes';

export interface Suspicion {
  score: number;
  /** What speaks most against the value, and how many of its kind differ there. */
  strongest?: { evidence: Evidence; differ: number; of: number };
  /** No variable of its type differs in this mode. */
  noneDiffers: boolean;
}

export type SuspicionOf = (variableId: string, modeId: string) => Suspicion;

interface Tally {
  differ: number;
  total: number;
}

interface Subject {
  variable: SnapshotVariable;
  /** For each mode, the index of the first mode that has the same value. */
  classes: number[];
  keys: Record<'group' | 'value', string[]>;
}

function logit(share: number): number {
  const bounded = Math.min(Math.max(share, 0.001), 0.999);
  return Math.log(bounded / (1 - bounded));
}

function isTextColor({ type, name, scopes }: SnapshotVariable): boolean {
  return (
    type === 'COLOR' &&
    (scopes.includes('TEXT_FILL') ||
      /text|foreground|(^|[^a-z])(fg|ink)/i.test(name))
  );
}

function subjectOf(
  variable: SnapshotVariable,
  modeIds: string[],
  file: FileIndex,
): Subject {
  const values = modeIds.map((id) => variable.values[id]);
  const groups = variable.name.split('/').slice(0, -1);
  const target = file.variables.get(aliasIds(values[0])[0] ?? '');
  return {
    variable,
    classes: values.map((value) =>
      values.findIndex((other) => sameValue(other, value)),
    ),
    keys: {
      group: groups.map((_, depth) => groups.slice(0, depth + 1).join('/')),
      value: [target?.collectionId ?? '', JSON.stringify(values[0])],
    },
  };
}

/** From broad to narrow, the sets of variables that one is compared with. */
function keysOf(
  { variable, classes, keys }: Subject,
  mode: number,
): [Evidence, string[]][] {
  const others = classes.filter((_, index) => index !== mode);
  const pattern = [
    others.map((other) => +(other !== 0)).join(''),
    others.map((other) => others.indexOf(other)).join(),
  ];
  const levels: [Evidence, string[]][] = [
    ['group', keys.group],
    ['value', keys.value],
    ['modes', others.length > 1 ? pattern : []],
  ];
  return levels.map(([evidence, each]) => [
    evidence,
    each.map((key, depth) => `${variable.type} ${evidence} ${depth} ${key}`),
  ]);
}

function count(
  subject: Subject,
  mode: number,
  byKey: Map<string, Tally>,
): void {
  const keys = keysOf(subject, mode).flatMap(([, each]) => each);
  for (const key of [subject.variable.type, ...keys]) {
    const tally = byKey.get(key) ?? { differ: 0, total: 0 };
    tally.total++;
    if (subject.classes[mode] !== 0) tally.differ++;
    byKey.set(key, tally);
  }
}

/**
 * How odd it is that a variable has the default mode's value in another mode.
 * It is odd as far as others like it differ there: those of its group, those
 * with the same default value, and those that vary alike in the other modes.
 */
export function* suspicionIn(
  collection: LocalCollection,
  file: FileIndex,
): Work<SuspicionOf> {
  const { id, defaultModeId } = collection;
  const modeIds = [
    ...new Set([defaultModeId, ...collection.modes.map((mode) => mode.id)]),
  ];
  const subjects = new Map<string, Subject>();
  const tallies = modeIds.map(() => new Map<string, Tally>());
  for (const variable of collection.variables) {
    const subject = subjectOf(variable, modeIds, file);
    subjects.set(variable.id, subject);
    tallies.forEach((byKey, mode) => mode > 0 && count(subject, mode, byKey));
    yield;
  }

  function follows({ values }: SnapshotVariable, modeId: string): boolean {
    const shown = (mode: string): ReturnType<typeof resolveValue> =>
      resolveValue(file, values[mode], { [id]: mode });
    return !sameValue(shown(modeId), shown(defaultModeId));
  }

  return (variableId, modeId) => {
    const mode = modeIds.indexOf(modeId);
    const subject = subjects.get(variableId);
    const all = subject && tallies[mode]?.get(subject.variable.type);
    if (!subject || !all?.differ) return { score: 0, noneDiffers: true };

    const prior = all.differ / all.total;
    const suspicion: Suspicion = { score: 0, noneDiffers: false };
    let odds = logit(prior);
    let highest = 0;
    for (const [evidence, keys] of keysOf(subject, mode)) {
      let share = prior;
      let narrowest = { differ: all.differ, of: all.total - 1 };
      for (const key of keys) {
        // The variable itself is left out, as it is the one being judged.
        const { differ = 0, total = 1 } = tallies[mode]?.get(key) ?? {};
        share = (differ + PRIOR_WEIGHT * share) / (total - 1 + PRIOR_WEIGHT);
        if (total > 1) narrowest = { differ, of: total - 1 };
      }
      odds += EVIDENCE_WEIGHT * (logit(share) - logit(prior));
      if (keys.length === 0 || share <= highest || narrowest.differ === 0)
        continue;
      highest = share;
      suspicion.strongest = { evidence, ...narrowest };
    }
    if (isTextColor(subject.variable)) odds += TEXT_BONUS;
    odds -= TYPE_PENALTY[subject.variable.type] ?? 0;
    if (follows(subject.variable, modeId)) odds -= FOLLOWS_PENALTY;
    suspicion.score = 1 / (1 + Math.exp(-odds));
    return suspicion;
  };
}
