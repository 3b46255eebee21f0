import { append } from '../../model/data/group-by';
import { groupEach, mapEach, type Work } from '../../model/data/work';
import type { FileIndex } from '../../figma/ledger/file-index';
import { placeholderOf, sameValue } from '../../figma/file/variable-value';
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

function* suspectsOf(
  collection: AuditCollection,
  file: FileIndex,
): Work<Suspect[]> {
  const local = file.local.get(collection.id);
  if (!local || !collection.modes.some(({ counts }) => counts.unconfirmed > 0))
    return [];
  const first = collection.modes.findIndex((mode) => mode.isDefault);
  const defaultName = collection.modes[first]?.name;
  const suspicionOf = yield* suspicionIn(local, file);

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
    if (mode.isDefault || !sameValue(value, variable.cells[first]?.value)) {
      const reason = "white, 0 or off, which is also Figma's starting value";
      return { ...about, score: 0, reason, subject: '' };
    }
    const suspicion = suspicionOf(variable.id, mode.id);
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

  const suspects: Suspect[] = [];
  for (const variable of collection.variables) {
    collection.modes.forEach((mode, index) => {
      if (variable.cells[index]?.state === 'unconfirmed')
        suspects.push(judge(variable, index, mode));
    });
    yield;
  }
  return suspects;
}

function* lineOf(
  members: readonly Suspect[],
  subject: string,
  collection: AuditCollection,
): Work<SuspectGroup> {
  let worst = members[0] as Suspect;
  const variables = new Set<AuditVariable>();
  const modes = new Set<string>();
  const cells = yield* mapEach(members, (suspect) => {
    const { variable, mode, score } = suspect;
    if (score > worst.score) worst = suspect;
    variables.add(variable);
    modes.add(mode.name);
    return { variableId: variable.id, modeId: mode.id };
  });
  const where = modes.size > 3 ? `${modes.size} modes` : [...modes].join(', ');
  const { score, reason, variable, mode } = worst;
  return {
    key: `${variable.id} ${mode.id}`,
    collectionId: collection.id,
    title:
      variables.size === 1
        ? variable.name
        : `${subject || collection.name} (${variables.size} variables)`,
    reason: `In ${where}: ${reason}.`,
    score,
    quiet: score < LOUD,
    cells,
  };
}

function* linesOf(
  collection: AuditCollection,
  file: FileIndex,
): Work<SuspectGroup[]> {
  const shared = new Map<string, Suspect[]>();
  const byVariable = new Map<AuditVariable, Suspect[]>();
  const suspects = yield* suspectsOf(collection, file);
  for (const suspect of suspects) {
    const { subject, reason, variable } = suspect;
    if (subject === undefined) append(byVariable, variable, suspect);
    else append(shared, `${subject}\n${reason}`, suspect);
    yield;
  }
  const crowds = yield* groupEach(
    byVariable,
    ([variable, own]) =>
      `${groupOf(variable)}\n${own.map(({ mode }) => mode.id).join()}`,
  );

  const lines: SuspectGroup[] = [];
  for (const members of shared.values()) {
    lines.push(yield* lineOf(members, members[0]?.subject ?? '', collection));
  }
  for (const [key, crowd] of crowds) {
    const [subject = ''] = key.split('\n');
    const lists = crowd.map(([, own]) => own);
    for (const members of crowd.length >= CROWD ? [lists.flat()] : lists) {
      lines.push(yield* lineOf(members, subject, collection));
    }
  }
  return lines;
}

/** The unconfirmed values, on as few lines as say it all, the most suspicious first. */
export function* rankSuspects(
  collections: readonly AuditCollection[],
  file: FileIndex,
): Work<SuspectGroup[]> {
  const lines: SuspectGroup[][] = [];
  for (const collection of collections) {
    lines.push(yield* linesOf(collection, file));
  }
  return lines.flat().sort((a, b) => b.score - a.score);
}
