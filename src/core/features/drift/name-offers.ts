import type { Snapshot } from '../../figma/file/snapshot';
import type { Step, VariablePatch } from '../../figma/file/step';
import { liveVariable, type FileIndex } from '../../figma/ledger/file-index';
import type { Reading } from '../../formats/read/read-tokens';
import { derivedName } from '../../model/tokens/token-paths';
import { ROOT } from '../../model/tokens/variable-names';
import { levelOf } from '../contract/check-contract';
import { conformingSegments } from '../contract/rules/naming';
import { segmentsIn } from '../edit/fit-edits';
import { partsFor } from '../edit/intent/source-parts';
import type { TokenEdit } from '../edit/text/token-edit';
import type { Difference } from './drift-rows';

/** A better name for a new or renamed variable. Taking it renames the variable in Figma too. */
export interface NameOffer {
  variableId: string;
  name: string;
  offered: string;
  /** The naming rule refuses the name, or the files' format cannot spell it. */
  cause: 'contract' | 'format';
}

/** An edit, and the variable that it comes from. */
export interface VariableEdit {
  variableId?: string;
  edit: TokenEdit;
}

function segmentsUsedIn({ tokens }: Reading): Set<string> {
  return new Set(
    [...tokens.tokens.values()].flatMap(({ segments }) => segments),
  );
}

/** Gives what a segment should be. One that the files use already is their convention, whatever the rule says. */
function conformer(reading: Reading): (segment: string) => string[] {
  const { config } = reading;
  if (config.preset === 'dtcg' || levelOf('naming', config) === 'off')
    return (segment) => [segment];
  const used = segmentsUsedIn(reading);
  return (segment) =>
    used.has(segment) ? [segment] : conformingSegments(segment, config.hyphens);
}

export function nameOffers(
  reading: Reading,
  file: FileIndex,
  edits: readonly VariableEdit[],
): NameOffer[] {
  const conform = conformer(reading);
  const taken = new Set(
    Array.from(file.variables.values())
      .filter(({ deleted }) => !deleted)
      .map(({ collectionId, name }) => `${collectionId} ${name}`),
  );
  return edits.flatMap(({ variableId = '', edit }): NameOffer[] => {
    const variable = liveVariable(file, variableId);
    if (!variable || (edit.kind !== 'add' && edit.kind !== 'rename')) return [];
    const { name, collectionId } = variable;
    const format = partsFor(reading, edit)[0]?.writable?.format;
    const holdsMarkers = format === 'dtcg' || format === 'tokens-studio';
    const given = edit.kind === 'add' ? edit.token.segments : edit.segments;
    const written = segmentsIn(format, given);
    const groups = name.split('/');
    // A collection's top group is no part of the name.
    const own = holdsMarkers ? withoutPrefix(written, groups.length) : written;
    const isFaulty = (segment: string): boolean =>
      conform(segment).join('/') !== segment;
    const segments = own.flatMap((segment, index) =>
      isFaulty(segment) || !holdsMarkers
        ? conform(segment)
        : (groups[index] ?? []),
    );
    if (!format || segments.length === 0) return [];
    const cause = own.some(isFaulty) ? 'contract' : 'format';
    const offered = derivedName(segmentsIn(format, segments));
    const place = `${collectionId} ${offered}`;
    if (offered === name || taken.has(place)) return [];
    taken.add(place);
    return [{ variableId, name, offered, cause }];
  });
}

function withoutPrefix(segments: readonly string[], length: number): string[] {
  return segments.filter((segment) => segment !== ROOT).slice(-length);
}

/** The file as it will be once the offers are taken. */
export function withOfferedNames(
  snapshot: Snapshot,
  offers: readonly NameOffer[],
): Snapshot {
  const names = new Map(
    offers.map(({ variableId, offered }) => [variableId, offered]),
  );
  const renamed = <T extends { id: string; name: string }>(each: T): T => ({
    ...each,
    name: names.get(each.id) ?? each.name,
  });
  return {
    ...snapshot,
    variables: snapshot.variables.map(renamed),
    styles: snapshot.styles?.map(renamed),
  };
}

/** In CSS a property's name is its code syntax too, so that follows. */
export function renameSteps(
  offers: readonly NameOffer[],
  /** Between the renamed variables and the edited files. */
  remaining: readonly Difference[],
): Step[] {
  const syntaxCells = new Map(
    remaining
      .filter(
        ({ cell: { field, label, state } }) =>
          field === 'codeSyntax' &&
          label === 'WEB' &&
          (state === 'repo' || state === 'adopt'),
      )
      .map(({ variableId, cell }) => [variableId, cell]),
  );
  return offers.map(({ variableId, name, offered }) => {
    const cell = syntaxCells.get(variableId);
    const patch = (given: string, side: 'repo' | 'figma'): VariablePatch => ({
      name: given,
      ...(cell && { codeSyntax: { WEB: String(cell[side] ?? '') } }),
    });
    const [before, after] = [patch(name, 'figma'), patch(offered, 'repo')];
    return {
      op: 'update-variable',
      id: variableId,
      label: name,
      before,
      after,
    };
  });
}
