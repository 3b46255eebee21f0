import { isPending } from '../../figma/file/step';
import { shortHash } from '../../model/data/short-hash';
import type { Cell } from '../../sync/compare/cell';
import { rowKey } from './drift-rows';
import type { Differences } from './find-drift';

/** What one version of the files says, by the key of the row that would show a difference in it. */
export type Statements = ReadonlyMap<string, string>;

const EXISTENCE = { field: 'existence' } as const;
const DIGITS = 6;
/** Fits in a body beside the table. What is beyond it counts as a reviewer's, and so is never undone unasked. */
const MOST_ENTRIES = 700;
const RECORD_LINE = /^<!-- lockstep: sent ([\w: ]*) -->\r?$/m;

export function statementsOf({ comparison, plan }: Differences): Statements {
  const statements = new Map<string, string>();
  function state(
    id: string,
    cell: Pick<Cell, 'field' | 'modeId' | 'label'>,
    value: unknown,
  ): void {
    if (value !== undefined)
      statements.set(rowKey(id, cell), JSON.stringify(value));
  }
  for (const { id, desired, cells } of comparison.variables) {
    // A token that has lost its variable has a row under its own key.
    state(desired.key, EXISTENCE, [...desired.values]);
    if (isPending(id)) continue;
    state(id, EXISTENCE, desired.name);
    for (const cell of cells) {
      const { field, label = '', repo } = cell;
      state(id, cell, field === 'value' ? desired.values.get(label) : repo);
    }
  }
  for (const { id, nameCell, modes } of plan.collections) {
    if (nameCell) state(id, nameCell, nameCell.repo);
    for (const { key, id: modeId, name, cell } of modes) {
      if (cell?.repo === false) continue;
      state(key, EXISTENCE, true);
      if (isPending(modeId)) continue;
      state(`${id} ${modeId}`, EXISTENCE, name);
      if (cell) state(`${id} ${modeId}`, cell, cell.repo);
    }
  }
  return statements;
}

function hash(text = ''): string {
  return shortHash(text, DIGITS);
}

/**
 * Hashes of what Lockstep has put into a pull request, which tell a designer's
 * earlier proposal from a reviewer's commit. They are kept in its body, so
 * that they hold for every colleague and end with it.
 */
export class SentRecord {
  private readonly entries = new Map<string, string>();

  constructor(body = '') {
    for (const entry of RECORD_LINE.exec(body)?.[1]?.split(' ') ?? []) {
      const [key, statement] = entry.split(':');
      if (key && statement) this.entries.set(key, statement);
    }
  }

  has(key: string): boolean {
    return this.entries.has(hash(key));
  }

  isAsSent(key: string, statements: Statements): boolean {
    return this.entries.get(hash(key)) === hash(statements.get(key));
  }

  isSentUnder(key: string, name: string): boolean {
    return this.entries.get(hash(key)) === hash(JSON.stringify(name));
  }

  /** The line for the body, once a proposal has made `after` of `before`. */
  lineAfter(
    versions: Record<'base' | 'before' | 'after', Differences>,
  ): string | undefined {
    const base = statementsOf(versions.base);
    const before = statementsOf(versions.before);
    const after = statementsOf(versions.after);
    const differing = new Set(versions.after.differences.map(({ key }) => key));
    const entries = new Map<string, string>();
    for (const key of new Set([
      ...differing,
      ...after.keys(),
      ...base.keys(),
    ])) {
      const isAdded = after.has(key) && !before.has(key);
      if (differing.has(key) && !isAdded) {
        const earlier = this.entries.get(hash(key));
        if (earlier) entries.set(hash(key), earlier);
      } else if (after.get(key) !== base.get(key)) {
        entries.set(hash(key), hash(after.get(key)));
      }
    }
    const kept = [...entries].slice(0, MOST_ENTRIES);
    if (kept.length === 0) return undefined;
    return `<!-- lockstep: sent ${kept.map((entry) => entry.join(':')).join(' ')} -->`;
  }
}
