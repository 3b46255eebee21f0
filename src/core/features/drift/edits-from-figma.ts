import type { Cell } from '../../sync/compare/cell';
import type { ComparedVariable, Comparison } from '../../sync/compare/compare';
import type { CollectionMatch } from '../../sync/compare/match-collections';
import type { TokenDetails, TokenEdit } from '../edit/text/token-edit';
import { tokenValue } from '../../sync/export/token-literal';
import { liveVariable } from '../../figma/ledger/file-index';
import { followForwarders } from '../../figma/ledger/forwarders';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import { isStyleType } from '../../figma/file/style-value';
import { sameValue, type VariableValue } from '../../figma/file/variable-value';
import { joinParts, splitParts } from '../../figma/styles/composite-parts';
import {
  isSimpleType,
  UNNAMED_MODE,
  type ModeValues,
  type Token,
  type TokenSet,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { ownValueCells, type Difference } from './drift-rows';
import { typeAmongKin } from './number-type';
import { withOwnDetails } from './own-details';
import { TokenNames } from './token-names';

function detailsOf(
  { field, label = '', figma }: Cell,
  variable: SnapshotVariable,
): TokenDetails {
  switch (field) {
    case 'description':
      return { description: variable.description };
    case 'scopes':
      return { scopes: variable.scopes };
    case 'hidden':
      return { hidden: variable.hidden };
    case 'codeSyntax':
      return { codeSyntax: { ...variable.codeSyntax, [label]: String(figma) } };
    default:
      return { fallbackReason: String(figma ?? '') };
  }
}

/** Turns Figma's side of differences into edits of the tokens. */
export class FigmaEdits {
  /** Variables with no token that the edits so far refer to. */
  readonly wanted = new Set<string>();
  private readonly compared: Map<string, ComparedVariable>;
  private readonly exportedById: Map<string | undefined, Token>;
  private readonly styleTokens: Map<string, Token>;
  private readonly names: TokenNames;
  private readonly homes: Map<string, CollectionMatch>;

  constructor(
    private readonly comparison: Comparison,
    /** The file's variables as an export gives them, by path. */
    private readonly exported: ReadonlyMap<string, Token>,
    /** The files' tokens. */
    private readonly set: TokenSet,
  ) {
    this.names = new TokenNames(comparison, set);
    this.exportedById = new Map(
      Array.from(exported.values(), (token) => [token.figma?.id, token]),
    );
    this.compared = new Map(
      comparison.variables.map((compared) => [
        (compared.previous ?? compared).id,
        compared,
      ]),
    );
    this.styleTokens = new Map(
      comparison.variables
        .filter(({ desired }) => isStyleType(desired.type))
        .map(({ desired: { token } }) => [token.path, token]),
    );
    this.homes = new Map(
      comparison.collections.map((match) => [match.id, match]),
    );
  }

  editsFor(difference: Difference): TokenEdit[] {
    const { subject, cell, collection, name, variableId = '' } = difference;
    const figmaName = String(cell.figma);
    if (subject === 'collection')
      return [{ kind: 'rename-collection', collection, name: figmaName }];
    if (subject === 'mode') {
      if (cell.field === 'name')
        return [
          { kind: 'rename-mode', collection, mode: name, name: figmaName },
        ];
      return cell.figma
        ? this.modeEdits(collection, name)
        : [{ kind: 'remove-mode', collection, mode: name }];
    }

    const variable = liveVariable(this.comparison.file, variableId);
    const compared = this.compared.get(variableId);
    if (!compared) return variable ? this.addition(variable) : [];
    const { path, part, type } = compared.desired.token;
    if (cell.field === 'value' && (part || !isSimpleType(type)))
      return this.compositeEdits(part?.path ?? path, compared, cell);
    if (cell.field === 'existence') return [{ kind: 'remove', path }];
    if (!variable) return [];
    if (cell.field === 'name')
      return this.renaming(variable, compared.desired.token);
    if (cell.field === 'value') return this.valueEdits(compared, cell);
    return [{ kind: 'set-details', path, details: detailsOf(cell, variable) }];
  }

  /** The token's new path, and the marker for what that does not spell. */
  private renaming(variable: SnapshotVariable, token: Token): TokenEdit[] {
    const { path } = token;
    const { segments, marker } = this.names.of(variable);
    const edits: TokenEdit[] = [];
    if (segments.join('.') !== path)
      edits.push({ kind: 'rename', path, segments });
    if (marker !== token.figma?.name)
      edits.push({
        kind: 'set-details',
        path,
        details: { name: marker ?? '' },
      });
    return edits;
  }

  private pathOf = (given: string): string => {
    const { file } = this.comparison;
    const id = followForwarders(file, given);
    const known = this.compared.get(id)?.desired.token.path;
    const variable = file.variables.get(id);
    if (known !== undefined || !variable) return known ?? id;
    if (liveVariable(file, id)) this.wanted.add(id);
    return this.names.of(variable).segments.join('.');
  };

  private valueOf(
    value: VariableValue,
    token: Token,
    percent = false,
    like?: TokenValue,
  ): TokenValue {
    const { file, layout } = this.comparison;
    const options = {
      colorProfile: file.colorProfile,
      remBase: layout.remBase,
      percent,
      like,
      exact: false,
    };
    return tokenValue(
      value,
      isSimpleType(token.type) ? token.type : 'string',
      options,
      this.pathOf,
    );
  }

  private valueEdits(
    { desired, home }: ComparedVariable,
    { label: mode = '', figma }: Cell,
  ): TokenEdit[] {
    if (figma === undefined) return [];
    const { token, percent, written } = desired;
    const collection = home.desired.overflowOf ?? desired.collection;
    const value = this.valueOf(
      figma as VariableValue,
      token,
      percent,
      written.get(mode)?.value,
    );
    return [{ kind: 'set-value', path: token.path, collection, mode, value }];
  }

  /** A style or a part's variable is proposed as its whole composite, in the modes concerned. */
  private compositeEdits(
    path: string,
    { desired }: ComparedVariable,
    { label }: Cell,
  ): TokenEdit[] {
    const token = this.exported.get(path);
    // Without its font, a style is not in the file, though its parts are.
    if (!token) return this.editsOfParts(path, desired.collection, label ?? '');
    return [...token.values].flatMap(([mode, entry]): TokenEdit[] => {
      if (entry.kind !== 'definition' || (desired.token.part && mode !== label))
        return [];
      return [
        {
          kind: 'set-value',
          path,
          collection: token.collection,
          mode,
          value: withOwnDetails(entry.value, this.styleTokens.get(path), mode),
        },
      ];
    });
  }

  /** A composite as the files have it, with the values that its parts' variables have in one mode. */
  private editsOfParts(
    path: string,
    collection: string,
    mode: string,
  ): TokenEdit[] {
    const token = this.set.tokens.get(path);
    const [first] = token?.values.values() ?? [];
    const entry = token?.values.get(mode) ?? first;
    const parts =
      token && entry?.kind === 'definition'
        ? splitParts(token.type, entry.value, () => undefined)
        : undefined;
    if (!token || !parts) return [];
    for (const { desired, current, home } of this.comparison.variables) {
      const { part } = desired.token;
      if (part?.path !== path || !current) continue;
      const modeId =
        home.modes.find(({ name }) => name === mode)?.id ??
        current.collection.modes.find(({ name }) => name === mode)?.id;
      const value = current.variable.values[modeId ?? ''];
      const [usual] = desired.values.values();
      if (
        value === undefined ||
        sameValue(value, desired.values.get(mode) ?? usual)
      )
        continue;
      parts.set(
        part.key,
        this.valueOf(
          value,
          desired.token,
          desired.percent,
          parts.get(part.key),
        ),
      );
    }
    const value = joinParts(token.type, parts);
    return [{ kind: 'set-value', path, collection, mode, value }];
  }

  private modeEdits(collection: string, mode: string): TokenEdit[] {
    const composites = new Set<string>();
    const values = this.comparison.variables.flatMap((compared) => {
      const { desired, current } = compared;
      if (desired.collection !== collection || !current) return [];
      const { part, type } = desired.token;
      const own = ownValueCells(current.variable, current.collection).filter(
        ({ label }) => label === mode,
      );
      if (part && own.length > 0) composites.add(part.path);
      if (part || !isSimpleType(type)) return [];
      return own.flatMap((cell) => this.valueEdits(compared, cell));
    });
    return [
      { kind: 'add-mode', collection, mode },
      ...values,
      ...[...composites].flatMap((path) =>
        this.editsOfParts(path, collection, mode),
      ),
    ];
  }

  private addition(variable: SnapshotVariable): TokenEdit[] {
    const local = this.comparison.file.local.get(variable.collectionId);
    const given = this.exportedById.get(variable.id);
    if (!local || !given) return [];
    const { segments, marker, newPrefix } = this.names.of(variable);
    const exported = {
      ...given,
      type: typeAmongKin(given, segments, this.set),
    };
    const home = this.homes.get(local.id);
    const { percent } = exported.figma ?? {};
    const synced = local.ledger.entries.get(variable.id)?.synced;

    const values: ModeValues = new Map();
    for (const { modeId = '', label, figma } of ownValueCells(
      variable,
      local,
    )) {
      const ownName = local.modes.length > 1 ? label : UNNAMED_MODE;
      // A mode that the files lack counts only if it is proposed too.
      const mode = home
        ? (home.modes.find((match) => match.id === modeId)?.name ?? label)
        : ownName;
      const value = this.valueOf(
        figma as VariableValue,
        exported,
        percent,
        synced?.written?.[modeId]?.value,
      );
      if (mode !== undefined) values.set(mode, { kind: 'definition', value });
    }
    const figma = {
      ...exported.figma,
      id: undefined,
      key: variable.key,
      percent: undefined,
      name: marker,
    };
    const collection =
      home?.desired.overflowOf ?? home?.desired.name ?? local.name;
    const path = segments.join('.');
    return [
      {
        kind: 'add',
        prefix: newPrefix,
        token: {
          ...exported,
          path,
          segments,
          collection,
          values,
          figma,
          fillers: undefined,
        },
      },
    ];
  }
}
