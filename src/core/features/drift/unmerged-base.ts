import type { Snapshot } from '../../figma/file/snapshot';
import type { Step } from '../../figma/file/step';
import { isStyleType, styleKeyPrefix } from '../../figma/file/style-value';
import type { LocalCollection } from '../../figma/ledger/file-index';
import { readLedger } from '../../figma/ledger/read-ledger';
import { HEADER_KEY } from '../../figma/ledger/records';
import { recordText } from '../../figma/ledger/stored-record';
import { ledgerSteps, textsAfter } from '../../figma/ledger/write-ledger';
import type { Comparison } from '../../sync/compare/compare';

type SetData = Extract<Step, { op: 'set-data' }>;

function isUnmerged({ ledger }: LocalCollection): boolean {
  return ledger.header?.isUnmerged === true;
}

/** Some steps, after which the compared collections' headers say whether their base is still only a pull request. */
export function markingUnmerged(
  steps: readonly Step[],
  { collections }: Comparison,
  mark: true | undefined,
): Step[] {
  let marked = [...steps];
  for (const { existing } of collections) {
    if (!existing || (!mark && !isUnmerged(existing))) continue;
    const { id, ledger } = existing;
    const isHeader = (step: Step): boolean =>
      step.op === 'set-data' &&
      step.collectionId === id &&
      step.key === HEADER_KEY;
    const data = textsAfter(ledger, steps.filter(isHeader));
    const { header } = readLedger({ id, data }, []);
    if (!header) continue;
    const before = ledger.texts[HEADER_KEY] ?? '';
    const after = recordText({ ...header, isUnmerged: mark });
    marked = marked.filter((step) => !isHeader(step));
    if (before !== after)
      marked.push({
        op: 'set-data',
        collectionId: id,
        key: HEADER_KEY,
        before,
        after,
      });
  }
  return marked;
}

/** Forgets the base that a first pull request gave, if the repository has tokens and most of those are not among them. */
export function forgettingUnmerged({
  file,
  variables,
  removals,
}: Comparison): SetData[] {
  const gone = removals.filter(({ collection }) => isUnmerged(collection));
  const found = variables.filter(
    ({ current }) => current && isUnmerged(current.collection),
  );
  if (gone.length <= found.length) return [];
  return [...file.local.values()]
    .filter(isUnmerged)
    .flatMap(({ id, ledger }) => {
      const entries = new Map(
        Array.from(ledger.entries, ([variableId, { wrote, unrecorded }]) => [
          variableId,
          wrote || unrecorded ? { wrote, unrecorded } : null,
        ]),
      );
      const before = ledger.texts[HEADER_KEY] ?? '';
      return [
        ...ledgerSteps(id, ledger, { entries }).filter(
          (step) => step.op === 'set-data',
        ),
        {
          op: 'set-data',
          collectionId: id,
          key: HEADER_KEY,
          before,
          after: '',
        },
      ];
    });
}

/** The file as it will be, so that a view-only one is compared rightly too. */
export function snapshotAfter(
  snapshot: Snapshot,
  steps: readonly SetData[],
): Snapshot {
  const styleData = { ...snapshot.styleData };
  const collections = snapshot.collections.map((each) => ({
    ...each,
    data: { ...each.data },
  }));
  for (const { collectionId, key, after } of steps) {
    const isStyles = isStyleType(collectionId);
    const data = isStyles
      ? styleData
      : collections.find(({ id }) => id === collectionId)?.data;
    const name = isStyles ? styleKeyPrefix(collectionId) + key : key;
    if (data && after) data[name] = after;
    else delete data?.[name];
  }
  return { ...snapshot, collections, styleData };
}
