import type { Drift, DriftRow } from '../../core/features/drift/drift';
import { findDrift } from '../../core/features/drift/find-drift';
import { withUnwritableRows } from '../../core/features/drift/unwritable-rows';
import type { Snapshot } from '../../core/figma/file/snapshot';
import { isPending } from '../../core/figma/file/step';
import { isStyleType } from '../../core/figma/file/style-value';
import { isRgba } from '../../core/figma/file/variable-value';
import type { Reading } from '../../core/formats/read/read-tokens';
import type { Finding, FindingCode } from '../../core/model/findings/finding';
import type { Plan, PlanRow } from '../../core/sync/plan/plan';
import { apparentOnly } from './without-ledger';

export interface Compared {
  /** With the colour profile that was assumed, if any. */
  snapshot: Snapshot;
  plan: Plan;
  rows: DriftRow[];
  /** No token is in a ledger, so nothing shows which side changed. */
  isTwoWay: boolean;
  /** The paths of the tokens that were left out, or that Figma's side cannot show. */
  notCompared: string[];
  findings: Finding[];
}

/** What these tell is a row here, or is about a push. */
const SAID_BY_ROWS: readonly FindingCode[] = [
  'CONFLICT',
  'TOKEN_REMOVED',
  'MODE_DELETED_IN_FIGMA',
  'POSSIBLE_RENAME',
];

const TWO_WAYS: Finding = {
  code: 'TWO_WAY_COMPARISON',
  severity: 'info',
  message:
    "This compares two ways: the ledger of the last sync is out of reach, as it always is through Figma's REST API, or has none of these tokens. So nothing shows which side changed, and a rename looks like two tokens.",
};

const P3_ASSUMED: Finding = {
  code: 'ASSUMED',
  severity: 'info',
  message:
    "Figma's REST API does not tell a file's colour profile. More colours agree as Display P3 than as sRGB, so they are compared as Display P3.",
};

function isBeyondRest({ type, status, variableId = '' }: PlanRow): boolean {
  const isMotion = type === 'TIMING' || type === 'EASING';
  const isAbsent = isPending(variableId) || status === 'conflict';
  return isStyleType(type) || (isMotion && isAbsent);
}

/** A value that only Figma has was changed there, or removed from the token: with no base, either may be. */
function withoutBlame(row: DriftRow): DriftRow {
  const isGuess = row.kind === 'changed-in-figma' && row.planRow?.adopted;
  return isGuess ? { ...row, kind: 'differs', side: 'both' } : row;
}

function colorDifferences({ rows }: Drift): number {
  return rows.filter(({ cell }) => isRgba(cell.repo) && isRgba(cell.figma))
    .length;
}

/** The comparison under the colour profile that fits best, where none is told. */
function inBestProfile(
  reading: Reading,
  snapshot: Snapshot,
  isRest: boolean,
): { drift: Drift; snapshot: Snapshot } {
  const drift = findDrift({ ...reading, snapshot });
  if (!isRest || colorDifferences(drift) === 0) return { drift, snapshot };
  const wide: Snapshot = { ...snapshot, colorProfile: 'DISPLAY_P3' };
  const other = findDrift({ ...reading, snapshot: wide });
  // One edited colour may happen to fit, so most of them must.
  return colorDifferences(other) * 2 < colorDifferences(drift)
    ? { drift: other, snapshot: wide }
    : { drift, snapshot };
}

function notComparedFindings(
  unseen: readonly PlanRow[],
  { collections }: Snapshot,
): Finding[] {
  const cause =
    "Figma's REST API shows no styles, and no timing or easing variables. The plugin's Drift tab compares them.";
  const code = 'NOT_COMPARED';
  return [
    ...unseen.map(({ path }): Finding => {
      const message = `${path} is not compared. ${cause}`;
      return { code, severity: 'info', message, path, cause };
    }),
    ...collections
      .filter(({ extension, remote }) => extension && !remote)
      .map(({ name }): Finding => {
        const message = `The overrides of the extended collection "${name}" are not compared. Export the variables to see them.`;
        return { code, severity: 'info', message };
      }),
  ];
}

/** The drift that the panel would show, without what Figma's side cannot tell. */
export function compareSides(
  reading: Reading,
  given: Snapshot,
  isRest: boolean,
): Compared {
  const { drift, snapshot } = inBestProfile(reading, given, isRest);
  const { plan } = drift;
  const unseen = new Set(isRest ? plan.rows.filter(isBeyondRest) : []);
  const isApparent = apparentOnly(drift, reading.tokens, snapshot);
  const rows = withUnwritableRows(drift, reading).rows.filter(
    (row) => !(row.planRow && unseen.has(row.planRow)) && !isApparent(row),
  );
  const leftOut = plan.rows.filter(({ status }) => status === 'left-out');
  const unseenPaths = new Set(Array.from(unseen, ({ path }) => path));
  // The fonts are the simulator's, and say nothing of the real file.
  const isMoot = ({ code, path = '', severity }: Finding): boolean =>
    SAID_BY_ROWS.includes(code) ||
    (unseenPaths.has(path) &&
      (severity !== 'error' || code === 'FONT_NOT_INSTALLED'));
  return {
    snapshot,
    plan,
    rows: rows.map(withoutBlame),
    isTwoWay: plan.isFirst,
    notCompared: [
      ...new Set([...unseenPaths, ...leftOut.map(({ path }) => path)]),
    ],
    findings: [
      ...(plan.isFirst ? [TWO_WAYS] : []),
      ...(snapshot === given ? [] : [P3_ASSUMED]),
      ...plan.findings.filter((finding) => !isMoot(finding)),
      ...notComparedFindings([...unseen], snapshot),
    ],
  };
}
