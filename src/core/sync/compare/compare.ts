import {
  variableCoverage,
  type VariableCoverage,
} from '../../figma/ledger/mode-states';
import type { FileIndex } from '../../figma/ledger/file-index';
import { followForwarders, forwardsTo } from '../../figma/ledger/forwarders';
import {
  aliasIds,
  aliasTo,
  mapAliases,
  sameValue,
  type VariableValue,
} from '../../figma/file/variable-value';
import type { Layout } from '../desired/layout';
import type { Synced } from '../../figma/ledger/records';
import { pendingIds } from '../../figma/file/step';
import { withSide, type Cell, type CellValue } from './cell';
import type { Choices } from '../desired/choices';
import { claimSource, type Claim } from '../ownership/claim';
import type { MergedInto } from '../ownership/merged-paths';
import { placePart } from '../ownership/place-part';
import { Questions, type Question } from '../ownership/question';
import { figmaEdits } from './figma-edits';
import { matchCollections, type CollectionMatch } from './match-collections';
import { receivesValues } from './match-modes';
import { matchVariables } from './match-variables';
import { variableCells } from './variable-cells';
import { isLive, type Counterpart, type VariableMatch } from './variable-match';

/** A token and its variable, compared with each other and with the last sync. */
export interface ComparedVariable extends VariableMatch {
  /** The id that aliases to the token get. Pending if a variable is to be made. */
  id: string;
  /** The base, if the variable has one. */
  synced?: Synced;
  coverage?: VariableCoverage;
  cells: Cell[];
  /** A deletion, retype or move that must be settled before anything is written. */
  gate?: Cell;
}

/** A synced variable whose token is gone. */
export interface ComparedRemoval extends Counterpart {
  key: string;
  gate: Cell;
  /** What was changed in Figma, and would be lost. */
  cells: Cell[];
  /** Its token is not gone, but has become one mode of another. */
  mergedInto?: MergedInto;
}

export interface Comparison {
  layout: Layout;
  file: FileIndex;
  claim: Claim;
  questions: Question[];
  collections: CollectionMatch[];
  variables: ComparedVariable[];
  removals: ComparedRemoval[];
  /** The key of each library variable to import, by its pending id. */
  imports: Map<string, { key: string; name: string }>;
}

/** Aliases are equal through forwarders, and across copies of one library variable. */
function valueEquality(
  file: FileIndex,
): (a: VariableValue | undefined, b: VariableValue | undefined) => boolean {
  const byKey = (id: string): string =>
    file.variables.get(id)?.libraryKey ?? followForwarders(file, id);
  const byName = (id: string): string => {
    const {
      libraryKey,
      collectionId = '',
      name,
    } = file.variables.get(id) ?? {};
    const library = file.collections.get(collectionId)?.name;
    return libraryKey === undefined ? id : JSON.stringify([library, name]);
  };
  return (a, b) => {
    if (sameValue(a, b)) return true;
    if (a === undefined || b === undefined) return false;
    return [byKey, byName].some((identity) =>
      sameValue(mapAliases(a, identity), mapAliases(b, identity)),
    );
  };
}

function gateKey({ desired }: VariableMatch): string {
  return `${desired.key}{gate`;
}

function gateOf(
  compared: ComparedVariable,
  repoChanged: () => boolean,
): Cell | undefined {
  const { desired, current, deleted, previous, retyped, id } = compared;
  if (!retyped && !previous && !deleted) return undefined;
  const key = gateKey(compared);
  if (retyped && !current) {
    const figma = retyped.variable.type;
    const sides = { base: figma, repo: desired.type, figma };
    return { key, field: 'type', state: 'conflict', ...sides };
  }
  if (previous) {
    const lost = figmaEdits(previous, key).find(
      ({ field, figma }) =>
        field === 'value' && !sameValue(figma as VariableValue, aliasTo(id)),
    );
    const repo: CellValue = compared.cells.find((cell) => cell.modeId)?.repo;
    return lost && { ...lost, key, state: 'conflict', repo };
  }
  if (!deleted || current) return undefined;
  const state = repoChanged() ? 'conflict' : 'figma';
  const sides = { base: true, repo: true, figma: false };
  return { key, field: 'existence', state, ...sides };
}

function compareRemoval(old: Counterpart, choices: Choices): ComparedRemoval {
  const key = `removed:${old.id}`;
  const live = isLive(old);
  const cells = live ? figmaEdits(old, key) : [];
  const gate: Cell = {
    key: `${key}{gate`,
    field: 'existence',
    state: cells.length > 0 ? 'conflict' : 'repo',
    base: true,
    repo: false,
    figma: live,
  };
  return { ...old, key, cells, gate: withSide(gate, choices.sides) };
}

/** The one comparison of the last sync, the repo and Figma. It changes nothing. */
export function compare(
  given: Layout,
  file: FileIndex,
  choices: Choices,
  known?: ReadonlySet<string>,
): Comparison {
  const newId = pendingIds();
  const questions = new Questions(choices);
  const claim = claimSource(given, file, questions, known);
  const layout = claim.partOf
    ? placePart(claim.partOf.layout, claim.partOf.source, claim.witness)
    : given;
  const context = { file, claim, choices, questions, newId };
  const collections = matchCollections(layout, context);
  const found = matchVariables(layout, collections, context);

  const ids = new Map<string, string>();
  const imports: Comparison['imports'] = new Map();
  for (const [importId, library] of layout.imports) {
    const id = newId();
    ids.set(importId, id);
    imports.set(id, library);
  }
  const variables = [...found.matches.values()].map((match) => {
    const { current, deleted, previous, retyped } = match;
    const remade =
      previous ?? retyped ?? choices.sides?.get(gateKey(match)) === 'repo';
    const id = current?.id ?? (deleted && !remade ? deleted.id : newId());
    ids.set(match.desired.key, id);
    // Not a spread: fields added to such a copy are slow to set and to read.
    const compared: ComparedVariable = Object.assign(match, { id, cells: [] });
    return compared;
  });

  const same = valueEquality(file);
  const toFileId = (id: string): string => ids.get(id) ?? id;
  const modesOf = new Map(
    [...collections.values()].map((match) => [
      match,
      match.modes.filter(receivesValues),
    ]),
  );

  for (const compared of variables) {
    const { desired, home, current, deleted } = compared;
    const entry = current?.entry;
    // The token moved back to its old collection, so the alias left there becomes a normal variable again.
    const revived = entry?.synced?.moved !== undefined;
    const blank = revived && forwardsTo(file, compared.id) !== undefined;
    const damaged = !!home.existing?.ledger.faults.size && !choices.repair;
    const cellsAgainst = (synced: Synced | undefined): Cell[] =>
      variableCells({
        desired,
        isPart: layout.isPart,
        modes: modesOf.get(home) ?? [],
        repoValue(mode) {
          const value = desired.values.get(mode);
          return aliasIds(value).length > 0 && value !== undefined
            ? mapAliases(value, toFileId)
            : value;
        },
        sameValue: same,
        fonts: file.fonts,
        variable: blank ? undefined : current?.variable,
        coverage: blank ? undefined : compared.coverage,
        synced,
        isGuarded: (modeId = '') =>
          damaged || entry?.wrote?.[modeId] !== undefined,
        choices,
      });

    compared.synced = revived ? undefined : entry?.synced;
    compared.coverage =
      current && variableCoverage(current.variable, current.collection, entry);
    compared.cells = desired.leftOut ? [] : cellsAgainst(compared.synced);
    const gate = gateOf(compared, () =>
      cellsAgainst(deleted?.entry?.synced).some(
        ({ state }) => state !== 'figma' && state !== 'same',
      ),
    );
    compared.gate = gate && withSide(gate, choices.sides);
  }

  return {
    layout,
    file,
    claim,
    questions: questions.asked,
    collections: [...collections.values()],
    variables,
    removals: found.vanished.map((old) => compareRemoval(old, choices)),
    imports,
  };
}
