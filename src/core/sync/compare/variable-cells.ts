import type { VariableCoverage } from '../../figma/ledger/mode-states';
import { sameDescription } from '../../figma/file/description';
import { legalName } from '../../model/tokens/variable-names';
import {
  acceptedScopes,
  DEFAULT_SCOPES,
  sameScopes,
} from '../../figma/file/scopes';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import type { FontFace } from '../../figma/file/style-value';
import {
  isNearColor,
  isRgba,
  isStyle,
  sameValue,
  type VariableValue,
} from '../../figma/file/variable-value';
import type { DesiredVariable } from '../desired/layout';
import type { Synced } from '../../figma/ledger/records';
import type { PlanMode } from './plan-mode';
import type { CodeSyntax } from '../../model/tokens/token-set';
import {
  threeWay,
  withSide,
  type Cell,
  type CellField,
  type CellValue,
  type Sides,
} from './cell';
import { compareStyle } from './compare-style';
import type { Choices } from '../desired/choices';

/** Ends the name of a variable that has stepped aside so that names can be swapped. */
export const RENAMING_SUFFIX = ' (renaming)';

type MaybeValue = VariableValue | undefined;

export interface CellInputs {
  desired: DesiredVariable;
  /** The token comes from a part of its source, which speaks only of the values that it has. */
  isPart?: boolean;
  /** The modes that receive values. */
  modes: readonly PlanMode[];
  /** The repo's value in a mode, with the file's ids in its aliases. */
  repoValue(mode: string): MaybeValue;
  sameValue(a: MaybeValue, b: MaybeValue): boolean;
  fonts: readonly FontFace[];
  variable?: SnapshotVariable;
  coverage?: VariableCoverage;
  synced?: Synced;
  /** Whether a value that was never synced is still somebody's known work. */
  isGuarded(modeId?: string): boolean;
  choices: Choices;
}

function styleState(
  { synced, sameValue: same, fonts }: CellInputs,
  { base, repo, figma }: Sides<CellValue>,
): Pick<Cell, 'state' | 'merged'> | undefined {
  if (!isStyle(repo) || !isStyle(figma)) return undefined;
  const hasDetails = synced?.hasDetails === true;
  const sides = { base: isStyle(base) ? base : undefined, repo, figma };
  return compareStyle({ ...sides, hasDetails }, same, fonts);
}

function cellOf<T extends CellValue>(
  inputs: CellInputs,
  about: { field: CellField; label?: string; modeId?: string },
  sides: Sides<T>,
  same: (a: T, b: T) => boolean = Object.is,
): Cell {
  const { desired, variable, synced, choices } = inputs;
  const byAspect = styleState(inputs, sides);
  let state =
    byAspect?.state ?? threeWay(sides, synced !== undefined || !variable, same);
  if (state === 'adopt' && sides.repo === undefined) state = 'figma';
  if (state === 'adopt' && sides.figma !== undefined) {
    if (inputs.isGuarded(about.modeId)) state = 'conflict';
  }
  const key = `${desired.key}{${about.field} ${about.label ?? ''}`;
  const { field, label, modeId } = about;
  const { base, repo, figma } = sides;
  const cell: Cell = { key, field, label, modeId, state, base, repo, figma };
  if (byAspect?.merged) cell.merged = byAspect.merged;
  if (variable && choices.held?.has(key)) cell.held = true;
  return withSide(cell, choices.sides);
}

function nameCell(inputs: CellInputs): Cell {
  const { desired, variable, synced } = inputs;
  const sides = {
    base: synced?.name,
    repo: desired.name,
    figma: variable?.name,
  };
  const cell = cellOf(
    inputs,
    { field: 'name' },
    sides,
    (a, b) => a === b || (!!a && !!b && legalName(a) === legalName(b)),
  );
  // An interrupted push left this name; it is no designer's edit.
  const interrupted =
    variable?.name.endsWith(RENAMING_SUFFIX) && variable.name !== desired.name;
  return interrupted ? { ...cell, state: 'repo' } : cell;
}

/**
 * Figma's picker gives colours that hex cannot spell. One that was picked there
 * counts as the repo's, or the base, if it rounds to it.
 */
function asWritten(
  shown: MaybeValue,
  base: MaybeValue,
  repo: MaybeValue,
): MaybeValue {
  if (!isRgba(shown) || sameValue(shown, base)) return shown;
  return (
    [repo, base].find((other) => isRgba(other) && isNearColor(shown, other)) ??
    shown
  );
}

function valueCell(inputs: CellInputs, mode: PlanMode): Cell {
  const { variable, coverage, synced } = inputs;
  const repo = inputs.repoValue(mode.name);
  const state = coverage?.states[mode.id];
  const shown = variable?.values[mode.id];
  const base = synced?.values[mode.id];
  const written = asWritten(shown, base, repo);
  const agrees = repo !== undefined && inputs.sameValue(written, repo);
  // The copy that Figma gave a new mode agrees with the repo, once that says the same.
  const isConfirmedCopy =
    state === 'missing' &&
    agrees &&
    coverage?.record?.fillers[mode.id] === undefined;
  // A guess about a hand-made value never makes a conflict or a change in Figma.
  const counts =
    state === 'explicit' ||
    isConfirmedCopy ||
    (state === 'unconfirmed' && repo !== undefined && (!synced || agrees));
  const figma = counts ? written : undefined;
  const sides = { base, repo, figma };
  const about = { field: 'value', label: mode.name, modeId: mode.id } as const;
  return cellOf(inputs, about, sides, inputs.sameValue);
}

/** Cells for what the token speaks of. Before it did, the base is Figma's default. */
function metadataCells(inputs: CellInputs): Cell[] {
  const { desired, variable, synced } = inputs;
  const cells: Cell[] = [];
  function add<T extends NonNullable<CellValue>>(
    about: { field: CellField; label?: string },
    { base, repo, figma }: Sides<T | undefined>,
    initial: T,
    same: (a?: T, b?: T) => boolean = Object.is,
  ): void {
    if (repo !== undefined) {
      const sides = { base: synced && (base ?? initial), repo, figma };
      cells.push(cellOf(inputs, about, sides, same));
    } else if (
      base !== undefined &&
      !synced?.helper &&
      same(base, figma) &&
      !same(base, initial)
    ) {
      // The token gave it and no longer does. An edit made in Figma would stay.
      const cell = cellOf(inputs, about, { base, repo: initial, figma }, same);
      cells.push({ ...cell, isWithdrawn: true });
    }
  }
  const sidesOf = <K extends 'description' | 'scopes' | 'hidden'>(
    field: K,
  ): Sides<
    Synced[K] | DesiredVariable[K] | SnapshotVariable[K] | undefined
  > => ({
    base: synced?.[field],
    repo: desired[field],
    figma: variable?.[field],
  });

  // Figma has scopes that plugins cannot set, and those are no difference.
  const settable = (scopes: string[] = []): string[] =>
    acceptedScopes(desired.type ?? 'FLOAT', scopes) ?? scopes;
  const initialScopes = desired.initialScopes ?? [...DEFAULT_SCOPES];
  add({ field: 'description' }, sidesOf('description'), '', sameDescription);
  add(
    { field: 'scopes' },
    sidesOf('scopes'),
    initialScopes,
    (a, b) => !a === !b && sameScopes(settable(a), settable(b)),
  );
  add({ field: 'hidden' }, sidesOf('hidden'), false);
  for (const label of Object.keys({
    ...synced?.codeSyntax,
    ...desired.codeSyntax,
  })) {
    const platform = label as keyof CodeSyntax;
    const sides = {
      base: synced?.codeSyntax?.[platform],
      repo: desired.codeSyntax?.[platform],
      figma: variable && (variable.codeSyntax[platform] ?? ''),
    };
    add({ field: 'codeSyntax', label }, sides, '');
  }
  return cells;
}

function fallbackCells(inputs: CellInputs): Cell[] {
  const sides = {
    base: inputs.synced?.fallbackReason,
    repo: inputs.desired.fallback?.reason,
    figma: inputs.coverage?.record?.fallback?.reason,
  };
  if ((sides.base ?? sides.repo ?? sides.figma) === undefined) return [];
  return [cellOf(inputs, { field: 'fallback' }, sides)];
}

/** Compares a variable's name, each mode's value and each piece of metadata. */
export function variableCells(inputs: CellInputs): Cell[] {
  if (inputs.isPart && inputs.synced) {
    return inputs.modes
      .filter(({ name }) => inputs.desired.values.has(name))
      .map((mode) => valueCell(inputs, mode));
  }
  return [
    nameCell(inputs),
    ...inputs.modes.map((mode) => valueCell(inputs, mode)),
    ...metadataCells(inputs),
    ...fallbackCells(inputs),
  ];
}
