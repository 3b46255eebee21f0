import { takesRepo } from '../compare/cell';
import type { Choices } from '../desired/choices';
import type { ComparedVariable } from '../compare/compare';
import { receivesValues } from '../compare/match-modes';
import type { Fallback } from '../../figma/ledger/coverage-record';
import { takesScopes } from '../../figma/file/scopes';
import type { StyleType } from '../../figma/file/style-value';
import type {
  VariableType,
  VariableValue,
} from '../../figma/file/variable-value';
import type { TargetCollection, VariableIntent } from './variable-step';

type Fields = NonNullable<VariableIntent['fields']>;

/**
 * The metadata for fields that the token does not give: that of the variable it
 * moved from, or the initial scopes.
 */
function inheritedFields(
  { desired, current, previous }: ComparedVariable,
  type: VariableType | StyleType,
): Fields {
  const asItWas = current?.entry?.synced?.moved;
  if (current && !asItWas) return {};
  const source = previous?.variable ?? current?.variable;
  if (!source) return { scopes: desired.initialScopes };
  const { description, codeSyntax } = source;
  const { hidden, scopes } = asItWas ?? source;
  const fields: Fields = { description, codeSyntax, hidden };
  return takesScopes(type) ? { ...fields, scopes } : fields;
}

function fallbackOf({ desired, home }: ComparedVariable): Fallback | null {
  const { fallback } = desired;
  const mode = home.modes.find(({ name }) => name === fallback?.mode);
  if (!fallback || !mode || !receivesValues(mode)) return null;
  return { reason: fallback.reason, modeId: mode.id };
}

/** What a push wants of a variable: the cells in which the repo's side wins. */
export function intentOf(
  compared: ComparedVariable,
  type: VariableType | StyleType,
  collection: TargetCollection,
  { repair }: Choices,
): VariableIntent {
  const { desired, id, current, coverage, cells } = compared;
  const fields = inheritedFields(compared, type);
  const released: string[] = [];
  const intent: VariableIntent = {
    id,
    name: current?.variable.name ?? desired.name,
    type,
    collection,
    existing: current && coverage && { variable: current.variable, coverage },
    values: {},
    filler: desired.filler,
    released,
    repair,
    fields,
  };
  // The token has moved back here. The aliases that led to its other variable
  // must all be replaced.
  const revived = current?.entry?.synced?.moved !== undefined;
  if (revived) released.push(...collection.modeIds);

  for (const cell of cells) {
    const { field, repo, modeId = '', label = '' } = cell;
    // Figma's copy stays as it is, and becomes the mode's own value.
    const copy =
      coverage?.states[modeId] === 'missing'
        ? current?.variable.values[modeId]
        : undefined;
    if (
      copy !== undefined &&
      cell.state === 'alike' &&
      repo !== undefined &&
      !cell.held
    )
      intent.values[modeId] = copy;
    if (!takesRepo(cell) && !(revived && cell.state === 'alike')) continue;
    if (field === 'name') intent.name = desired.name;
    else if (field === 'fallback') intent.fallback = fallbackOf(compared);
    else if (field === 'description') fields.description = String(repo);
    else if (field === 'scopes') fields.scopes = repo as string[];
    else if (field === 'hidden') fields.hidden = repo === true;
    else if (field === 'codeSyntax') {
      fields.codeSyntax = { ...fields.codeSyntax, [label]: String(repo) };
    } else if (repo === undefined) released.push(modeId);
    else intent.values[modeId] = cell.merged ?? (repo as VariableValue);
  }
  return intent;
}
