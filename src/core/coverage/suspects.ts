import { groupBy } from '../data/group-by';
import type { FileIndex } from '../figma/file-index';
import { placeholderOf, sameValue } from '../figma/variable-value';
import type {
  AuditCollection,
  AuditMode,
  AuditVariable,
  SuspectGroup,
} from './audit';
import { suspicionIn, type Suspicion } from './suspicion';

/** From this score on, a value gets a line of its own. */
const LOUD = 0.6;
/** This many siblings with one complaint share a line. */
const CROWD = 4;

interface Suspect {
  variable: AuditVariable;
  mode: AuditMode;
  score: number;
  reason: string;
  /** Suspects with the same subject share a line, whatever their number. */
  subject?: string;
}

function groupOf({ name }: AuditVariable): string {
  return name.slice(0, Math.max(name.lastIndexOf('/'), 0));
}

function evidenceText(
  { strongest }: Suspicion,
  variable: AuditVariable,
): string {
  if (!strongest) return 'most others of its type differ';
  const { evidence, differ, of } = strongest;
  const others = {
    group: groupOf(variable) ? 'near it' : 'of its type',
    value: 'with a like value',
    modes: 'with its pattern in the other modes',
  }[evidence];
  const verb = differ === 1 ? 'differs' : 'differ';
  return of === 1
    ? `the one other ${others} differs`
    : `${differ} of ${of} others ${others} ${verb}`;
}

function suspectsOf(collection: AuditCollection, file: FileIndex): Suspect[] {
  const local = file.local.get(collection.id);
  const first = collection.modes.findIndex((mode) => mode.isDefault);
  const defaultName = collection.modes[first]?.name;
  let suspicionOf: ReturnType<typeof suspicionIn> | undefined;

  function judge(
    variable: AuditVariable,
    index: number,
    mode: AuditMode,
  ): Suspect {
    const value = variable.cells[index]?.value;
    const about = { variable, mode };
    if (
      variable.type === 'STRING' &&
      sameValue(value, placeholderOf('STRING'))
    ) {
      return {
        ...about,
        score: 0.95,
        reason: 'it still holds Figma\'s "String value"',
      };
    }
    if (
      !local ||
      mode.isDefault ||
      !sameValue(value, variable.cells[first]?.value)
    ) {
      const reason = "white, 0 or off, which is also Figma's starting value";
      return { ...about, score: 0, reason, subject: '' };
    }
    const suspicion = (suspicionOf ??= suspicionIn(local, file))(
      variable.id,
      mode.id,
    );
    const same = `the same as in ${defaultName}`;
    if (suspicion.noneDiffers && variable.type === 'COLOR') {
      const reason = `every colour is ${same}, as when a mode has just been added`;
      return { ...about, score: LOUD, reason, subject: '' };
    }
    if (suspicion.score >= LOUD) {
      const reason = `${same}, while ${evidenceText(suspicion, variable)}`;
      return { ...about, score: suspicion.score, reason };
    }
    const subject = groupOf(variable).split('/')[0];
    return {
      ...about,
      score: suspicion.score,
      reason: `${same}, like others of its kind`,
      subject,
    };
  }

  return collection.variables.flatMap((variable) =>
    collection.modes.flatMap((mode, index) =>
      variable.cells[index]?.state === 'unconfirmed'
        ? judge(variable, index, mode)
        : [],
    ),
  );
}

function lineOf(
  members: readonly Suspect[],
  subject: string,
  collection: AuditCollection,
): SuspectGroup[] {
  const [worst] = [...members].sort((a, b) => b.score - a.score);
  if (!worst) return [];
  const count = new Set(members.map(({ variable }) => variable)).size;
  const modes = [...new Set(members.map(({ mode }) => mode.name))];
  const where = modes.length > 3 ? `${modes.length} modes` : modes.join(', ');
  const { score, reason, variable, mode } = worst;
  return [
    {
      key: `${variable.id} ${mode.id}`,
      collectionId: collection.id,
      title:
        count === 1
          ? variable.name
          : `${subject || collection.name} (${count} variables)`,
      reason: `In ${where}: ${reason}.`,
      score,
      quiet: score < LOUD,
      cells: members.map((at) => ({
        variableId: at.variable.id,
        modeId: at.mode.id,
      })),
    },
  ];
}

function linesOf(collection: AuditCollection, file: FileIndex): SuspectGroup[] {
  const suspects = suspectsOf(collection, file);
  const shared = groupBy(
    suspects.filter(({ subject }) => subject !== undefined),
    ({ subject, reason }) => `${subject}\n${reason}`,
  );
  const byVariable = groupBy(
    suspects.filter(({ subject }) => subject === undefined),
    ({ variable }) => variable,
  );
  const crowds = groupBy(
    byVariable,
    ([variable, own]) =>
      `${groupOf(variable)}\n${own.map(({ mode }) => mode.id).join()}`,
  );
  return [
    ...[...shared.values()].flatMap((at) =>
      lineOf(at, at[0]?.subject ?? '', collection),
    ),
    ...[...crowds].flatMap(([key, crowd]) => {
      const lists = crowd.map(([, own]) => own);
      const lines = crowd.length >= CROWD ? [lists.flat()] : lists;
      return lines.flatMap((at) =>
        lineOf(at, key.split('\n')[0] ?? '', collection),
      );
    }),
  ];
}

/** The unconfirmed values, on as few lines as say it all, the most suspicious first. */
export function rankSuspects(
  collections: readonly AuditCollection[],
  file: FileIndex,
): SuspectGroup[] {
  return collections
    .flatMap((collection) => linesOf(collection, file))
    .sort((a, b) => b.score - a.score);
}
