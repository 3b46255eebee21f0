import type { Layout } from '../desired/layout';
import type { Question } from '../ownership/question';
import { isReadAnew } from '../ownership/reading-record';
import type { ComparedVariable, Comparison } from './compare';
import { isUnmatched } from './variable-match';

/** The modes of the collection that a token leaves all go on, but no longer together. */
function isRegrouped(
  { previous }: ComparedVariable,
  { collections }: Layout,
): boolean {
  const { modes = {} } = previous?.collection.ledger.header ?? {};
  const names = Object.values(modes).map(({ name }) => name);
  const present = collections.map(({ tokenModes }) => tokenModes);
  return (
    names.every((name) => present.some((each) => each.includes(name))) &&
    !present.some((each) => names.every((name) => each.includes(name)))
  );
}

/** With no digest to go by, whether a move looks like Lockstep's doing and not the author's. */
function isSuspectMove(compared: ComparedVariable, layout: Layout): boolean {
  const { existing, desired } = compared.home;
  if (desired.fit.kind !== 'all') return false;
  const isInferred = layout.origin?.inferred?.includes(desired.name) ?? false;
  return (!existing && isInferred) || isRegrouped(compared, layout);
}

/** Several collections would be emptied at once, as when files that were sets are read as one. */
function isMerger({ collections, variables }: Comparison): boolean {
  const lasting = new Set(collections.map(({ id }) => id));
  const emptied = variables.flatMap(({ previous }) =>
    previous && !lasting.has(previous.collection.id)
      ? previous.collection.id
      : [],
  );
  return new Set(emptied).size > 1;
}

function losesMode({ current, home }: ComparedVariable): boolean {
  return (
    current !== undefined &&
    home.desired.fit.kind === 'all' &&
    home.modes.some(({ status }) => status === 'removed')
  );
}

/**
 * The tokens that a push would move, merge, give a second variable or deprive of a mode, only
 * because their files are read otherwise. `rewritten` has those that this gives other paths.
 */
export function rearrangedTokens(
  comparison: Comparison,
  rewritten: ReadonlySet<string> = new Set(),
): ComparedVariable[] {
  const { claim, layout, variables, removals } = comparison;
  const { origin } = layout;
  const records = Array.from(
    claim.collections,
    ({ ledger }) => ledger.header?.source,
  );
  const isAnew = records.some((record) => isReadAnew(record, origin));
  // A config that says how to read the files has asked, unless it said the same at the last sync.
  if (claim.partOf || (origin?.isStated && !isAnew)) return [];
  const hasNoDigest = records.every((record) => !record?.digest);
  // Settings that were worked out to leave the file as it is have failed to.
  const differs = isAnew || (hasNoDigest && origin?.kept?.isEarlier === true);
  const merges = isMerger(comparison);
  const absorbing = new Set(removals.map(({ mergedInto }) => mergedInto?.name));

  return variables.filter((compared) => {
    const { token, leftOut, helper } = compared.desired;
    if (leftOut || helper) return false;
    const isRewritten = rewritten.has(token.part?.path ?? token.path);
    if (compared.previous) {
      const isSuspect =
        hasNoDigest && (merges || isSuspectMove(compared, layout));
      return differs || isRewritten || isSuspect;
    }
    if (absorbing.has(compared.desired.name) && (differs || isRewritten))
      return true;
    if (!isUnmatched(compared)) return differs && losesMode(compared);
    return removals.length > 0 && (isAnew || (isRewritten && !token.part));
  });
}

function describeChange(compared: ComparedVariable): string {
  const { previous, current, desired } = compared;
  if (previous)
    return `${previous.variable.name} in "${previous.collection.name}" would become ${desired.name} in "${desired.collection}"`;
  return current
    ? `${current.variable.name} in "${current.collection.name}" would have ${losesMode(compared) ? 'fewer' : 'other'} modes`
    : `${desired.name} would be made beside variables that no longer have a token`;
}

export function readingQuestion(
  rearranged: readonly ComparedVariable[],
): Question | undefined {
  const example = rearranged.find(({ previous }) => previous) ?? rearranged[0];
  if (!example) return undefined;
  const others = rearranged.length - 1;
  const rest =
    others > 0 ? `, and so on for ${others.toLocaleString('en')} more` : '';
  return {
    key: 'reading',
    kind: 'reading',
    text: `These files no longer read as they did when they were synced: ${describeChange(example)}${rest}. Rearrange the variables?`,
    ifYes:
      'A variable that stays in its collection keeps its id. One that moves becomes an alias to the new one, so its layers follow. Nothing is removed unless you tick it.',
    ifNo: 'Nothing is pushed, and the file stays as it is.',
  };
}

/** Whether a push must write nothing, because the user has not agreed to a rearrangement. */
export function isHeld(questions: readonly Question[]): boolean {
  return questions.some(({ kind, answer }) => kind === 'reading' && !answer);
}
