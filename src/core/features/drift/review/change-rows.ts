import { groupBy } from '../../../model/data/group-by';
import {
  modeCombinations,
  ownCollections,
} from '../../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import { ROOT } from '../../../model/tokens/variable-names';
import type { Change, ChangeKind } from '../../diff/change';
import type { TracedDiff } from '../../diff/diff-tokens';
import { showTokenValue, type ShownTokenValue } from './show-token-value';

/** One mode's value, or one other field, before and after. */
export interface ChangeLine {
  /** Empty for the value of a token that has only one. */
  label: string;
  before?: ShownTokenValue;
  after?: ShownTokenValue;
}

/** What happens to one token or collection. */
export interface ChangeRow {
  key: string;
  name: string;
  action: 'added' | 'removed' | 'renamed' | 'changed';
  lines: ChangeLine[];
  /** How many tokens change with it, through aliases. */
  followers: number;
}

const ACTIONS: Partial<Record<ChangeKind, ChangeRow['action']>> = {
  added: 'added',
  removed: 'removed',
  renamed: 'renamed',
  'modifier-renamed': 'renamed',
};

const LABELS: Partial<
  Record<ChangeKind | NonNullable<Change['field']>, string>
> = {
  renamed: 'Name',
  'modifier-renamed': 'Name',
  'mode-renamed': 'Mode',
  retyped: 'Type',
  deprecated: 'Deprecated',
  deprecation: 'Deprecated',
  description: 'Description',
  'default mode': 'Default mode',
};

/** What Figma knows of a variable besides its values. */
const SETTINGS: Record<string, (token: Token) => string | undefined> = {
  'Name in Figma': ({ figma }) => figma?.name,
  Scopes: ({ figma }) => figma?.scopes?.toSorted().join(', '),
  Code: ({ figma }) => Object.values(figma?.codeSyntax ?? {}).join(', '),
  Hidden: ({ figma }) => figma?.hidden?.toString(),
  Fallback: ({ fallbackReason }) => fallbackReason,
};

function textLine(label: string, before?: string, after?: string): ChangeLine {
  const shown = (text?: string): ShownTokenValue | undefined =>
    text ? { text, alias: false } : undefined;
  return { label, before: shown(before), after: shown(after) };
}

function settingLines(old: Token, next: Token): ChangeLine[] {
  return Object.entries(SETTINGS)
    .map(([label, read]) => textLine(label, read(old), read(next)))
    .filter(({ before, after }) => before?.text !== after?.text);
}

function actionOf(
  { kind, collection }: Change,
  before: TokenSet,
): ChangeRow['action'] {
  const isNewCollection =
    kind === 'mode-added' &&
    collection !== undefined &&
    !before.collections.some(({ name }) => name === collection);
  return isNewCollection ? 'added' : (ACTIONS[kind] ?? 'changed');
}

/** Some lines of a row. */
interface Entry extends Omit<ChangeRow, 'key'> {
  isToken: boolean;
}

/** A diff as designers read it: a row for each token, with a line for each mode. */
export function changeRows(
  sets: Record<'before' | 'after', TokenSet>,
  { diff, pairs, sides }: TracedDiff,
): ChangeRow[] {
  const resolvers = {
    before: new TokenResolver(sets.before),
    after: new TokenResolver(sets.after),
  };

  function valueLines(
    side: 'before' | 'after',
    path: string,
    only?: (modes: Modes) => boolean,
  ): ChangeLine[] {
    const token = sets[side].tokens.get(path);
    if (!token) return [];
    const own = ownCollections(token);
    const varying = sets[side].collections.filter(
      ({ name, modes }) => own.includes(name) && modes.length > 1,
    );
    return modeCombinations(varying)
      .filter((modes) => only?.(modes) ?? true)
      .flatMap((modes) => {
        const value = showTokenValue(resolvers[side], token, modes);
        return value
          ? [{ label: [...modes.values()].join(' + '), [side]: value }]
          : [];
      });
  }

  function linesOf(change: Change): ChangeLine[] {
    const { kind, field, path = '', mode = '' } = change;
    const about = sides.get(change);
    if (about) {
      const [before, after] = (['before', 'after'] as const).map((side) =>
        showTokenValue(resolvers[side], about[side].token, about[side].modes),
      );
      return [{ label: mode, before, after }];
    }
    if (kind === 'added') return valueLines('after', path);
    if (kind === 'removed') return valueLines('before', path);
    if (kind === 'mode-added') return [textLine('Mode', undefined, mode)];
    if (kind === 'mode-removed') return [textLine('Mode', mode)];
    const label = LABELS[field ?? kind];
    return label ? [textLine(label, change.before, change.after)] : [];
  }

  const entries = diff.changes.map((change): Entry => ({
    name: change.path ?? change.collection ?? '',
    isToken: change.path !== undefined,
    action: actionOf(change, sets.before),
    lines: linesOf(change),
    followers: change.affected?.length ?? 0,
  }));
  // A diff is for code, which a new mode's values and Figma's settings do not break.
  const newModes = diff.changes.filter(
    ({ kind, path }) => kind === 'mode-added' && !path,
  );
  const isNew = (modes: Modes): boolean =>
    newModes.some(
      ({ collection = '', mode }) => modes.get(collection) === mode,
    );
  for (const [next, old] of pairs) {
    const lines = [
      ...(newModes.length > 0 ? valueLines('after', next.path, isNew) : []),
      ...settingLines(old, next),
    ];
    if (lines.length > 0)
      entries.push({
        name: next.path,
        isToken: true,
        action: 'changed',
        lines,
        followers: 0,
      });
  }

  const bySubject = groupBy(
    entries,
    ({ isToken, name }) => `${isToken} ${name}`,
  );
  return Array.from(bySubject, ([key, parts]) => ({
    key,
    name: parts[0]?.name.replace(`.${ROOT}`, '') ?? '',
    action: parts[0]?.action ?? 'changed',
    lines: parts.flatMap(({ lines }) => lines),
    followers: Math.max(...parts.map(({ followers }) => followers)),
  }));
}
