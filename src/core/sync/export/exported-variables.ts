import { hasOwnValue, variableCoverage } from '../../figma/ledger/mode-states';
import { append } from '../../model/data/group-by';
import { entryOf, type FileIndex } from '../../figma/ledger/file-index';
import { followForwarders } from '../../figma/ledger/forwarders';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import { fitsType } from '../../figma/file/value-shapes';
import { isLinear } from '../../figma/file/style-value';
import {
  aliasIds,
  isStyle,
  mapAliases,
  type VariableValue,
} from '../../figma/file/variable-value';
import type { Finding } from '../../model/findings/finding';
import type { Synced } from '../../figma/ledger/records';
import type { ExportedCollection, ExportedMode } from './export-collections';
import { styleTokenType } from './style-composite';

export interface ExportFinding extends Finding {
  variableId?: string;
}

/** A variable with the values that can be exported. */
export interface ExportedVariable {
  variable: SnapshotVariable;
  home: ExportedCollection;
  synced?: Synced;
  fallbackReason?: string;
  /** Own values and fillers alike. */
  values: Map<ExportedMode, VariableValue>;
  /** The modes whose value is a filler. */
  uncovered: Set<ExportedMode>;
}

function about(
  { variable, home }: ExportedVariable,
  code: Finding['code'],
  problem: string,
  mode?: ExportedMode,
): ExportFinding {
  const where = mode && home.modes.length > 1 ? `, in ${mode.name},` : '';
  const message = `${variable.name} of "${home.figma.name}"${where} ${problem}`;
  const variableId = variable.id;
  return { code, severity: 'warning', message, mode: mode?.name, variableId };
}

function readValues(
  variable: SnapshotVariable,
  home: ExportedCollection,
  file: FileIndex,
  findings: ExportFinding[],
): ExportedVariable {
  const entry = entryOf(file, variable);
  const { states, record } = variableCoverage(variable, home.figma, entry);
  const exported: ExportedVariable = {
    variable,
    home,
    synced: entry?.synced?.moved ? undefined : entry?.synced,
    fallbackReason: record?.fallback?.reason,
    values: new Map(),
    uncovered: new Set(),
  };
  if (variable.unreadable !== undefined) {
    const problem = `is left out, because Figma cannot read it: ${variable.unreadable}.`;
    findings.push(about(exported, 'UNREADABLE_VARIABLE', problem));
    return exported;
  }

  for (const mode of home.modes) {
    const { id, parent, overrides } = mode;
    const own = parent ? overrides?.[variable.id]?.[id] : variable.values[id];
    const value =
      own === undefined ? parent && exported.values.get(parent) : own;
    if (value === undefined) continue;
    if (
      !fitsType(value, variable.type) ||
      (isStyle(value) && !styleTokenType(variable.type, value))
    ) {
      const problem = `holds a kind of ${variable.type} value that Lockstep does not know, which is left out.`;
      findings.push(about(exported, 'UNKNOWN_VALUE', problem, mode));
      continue;
    }
    if (isStyle(value) && !isLinear(value)) {
      const problem = `is a gradient whose shape (${String(value.parts.direction)}) no token can hold, so only its stops are written.`;
      findings.push(about(exported, 'UNKNOWN_VALUE', problem, mode));
    }
    const followed = mapAliases(value, (to) => followForwarders(file, to));
    exported.values.set(mode, followed);
    const isFiller = parent
      ? own === undefined && exported.uncovered.has(parent)
      : !hasOwnValue(states[id]);
    if (isFiller) exported.uncovered.add(mode);
  }
  // With no value of its own anywhere, what Figma shows is all there is.
  if (exported.uncovered.size === exported.values.size)
    exported.uncovered.clear();
  return exported;
}

export function targetsOf({ values }: ExportedVariable): string[] {
  return [...values.values()].flatMap(aliasIds);
}

/** Drops each alias that leads nowhere, and each variable left with no value. */
function dropDangling(
  variables: Map<string, ExportedVariable>,
  file: FileIndex,
  findings: ExportFinding[],
): void {
  const referrers = new Map<string, ExportedVariable[]>();
  for (const exported of variables.values()) {
    for (const id of new Set(targetsOf(exported)))
      append(referrers, id, exported);
  }
  const gone = [...new Set([...referrers.keys(), ...variables.keys()])].filter(
    (id) => !variables.get(id)?.values.size,
  );
  for (const id of gone) {
    const name = file.variables.get(id)?.name;
    const target = name === undefined ? id : `${name} (${id})`;
    const why = variables.delete(id) ? 'has no value to export' : 'is gone';
    for (const referrer of referrers.get(id) ?? []) {
      for (const [mode, value] of referrer.values) {
        if (!aliasIds(value).includes(id)) continue;
        referrer.values.delete(mode);
        const problem = `aliases ${target}, which ${why}. That value is left out; point it at another variable.`;
        findings.push({
          ...about(referrer, 'DANGLING_ALIAS', problem, mode),
          cause: `Variables alias one that ${why}.`,
        });
        if (referrer.values.size === 0) gone.push(referrer.variable.id);
      }
    }
  }
}

/** The given variables and all that they refer to, by id. */
export function exportedVariables(
  rootIds: readonly string[],
  collections: ReadonlyMap<string, ExportedCollection>,
  file: FileIndex,
  findings: ExportFinding[],
): Map<string, ExportedVariable> {
  const variables = new Map<string, ExportedVariable>();
  const wanted = new Set(rootIds);
  for (const id of wanted) {
    const variable = file.variables.get(id);
    const home = variable && collections.get(variable.collectionId);
    if (!variable || !home || variable.deleted) continue;
    const exported = readValues(variable, home, file, findings);
    variables.set(id, exported);
    for (const target of targetsOf(exported)) wanted.add(target);
  }
  dropDangling(variables, file, findings);
  return variables;
}
