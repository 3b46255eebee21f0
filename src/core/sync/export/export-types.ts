import { graphOrder } from '../../model/data/graph-order';
import { append } from '../../model/data/group-by';
import {
  isAlias,
  isComposed,
  isStyle,
  type VariableValue,
} from '../../figma/file/variable-value';
import { firstRealFamily, VARIABLE_TYPE_OF } from '../desired/literal-value';
import { purposeOfScope, typeOfPurpose } from '../../model/tokens/purposes';
import {
  isSimpleType,
  type SimpleType,
  type TokenType,
} from '../../model/tokens/token-set';
import type { ExportedVariable } from './exported-variables';
import { styleTokenType, typeOfPart } from './style-composite';

const PLAIN_TYPE: Record<string, SimpleType | undefined> = {
  COLOR: 'color',
  FLOAT: 'number',
  STRING: 'string',
  BOOLEAN: 'boolean',
  TIMING: 'duration',
  EASING: 'cubicBezier',
};

/** Figma reads a bound line height as pixels. */
function isLengthScope(scope: string): boolean {
  const purpose = purposeOfScope(scope);
  return purpose === 'lineHeight' || typeOfPurpose(purpose) === 'dimension';
}

/** What a variable's scopes say that it is, if they say anything. */
export function typeOfScopes(
  scopes: readonly string[],
): SimpleType | undefined {
  if (scopes.some(isLengthScope)) return 'dimension';
  if (scopes.some((scope) => scope.endsWith('OPACITY'))) return 'number';
  if (scopes.includes('FONT_WEIGHT')) return 'fontWeight';
  return scopes.includes('FONT_FAMILY') ? 'fontFamily' : undefined;
}

/** Whether a token of the type can hold the value and give it back. */
function holds(type: SimpleType, value: VariableValue): boolean {
  if (type === 'fontWeight' && typeof value === 'number') {
    return value >= 1 && value <= 1000;
  }
  if (type !== 'fontFamily' || typeof value !== 'string') return true;
  return firstRealFamily(value) === value && !/[{}]/.test(value);
}

function fits(
  type: SimpleType,
  { variable, values }: ExportedVariable,
): boolean {
  return (
    VARIABLE_TYPE_OF[type] === variable.type &&
    [...values.values()].every((value) => holds(type, value))
  );
}

function syncedType(exported: ExportedVariable): SimpleType | undefined {
  const type = exported.synced?.type;
  return type && isSimpleType(type) && fits(type, exported) ? type : undefined;
}

/**
 * Each variable's token type. An alias must have its target's type, so all that
 * aliases connect is decided at once: by the ledger, else by the scopes. Where
 * those disagree, the plain type fits everything.
 */
export function exportTypes(
  variables: ReadonlyMap<string, ExportedVariable>,
): Map<ExportedVariable, TokenType> {
  const neighbours = new Map<ExportedVariable, ExportedVariable[]>();
  // The type that a variable needs to be a part of a composed colour or a style.
  const needed = new Map<ExportedVariable, SimpleType>();
  for (const exported of variables.values()) {
    for (const value of exported.values.values()) {
      for (const [key, part] of Object.entries(
        isStyle(value) ? value.parts : {},
      )) {
        const bound = isAlias(part) ? variables.get(part.id) : undefined;
        if (bound) needed.set(bound, typeOfPart(key));
      }
      const alias = isComposed(value) ? value.opacity : value;
      const target = isAlias(alias) ? variables.get(alias.id) : undefined;
      if (target && isComposed(value)) needed.set(target, 'number');
      else if (target && ['FLOAT', 'STRING'].includes(target.variable.type)) {
        append(neighbours, exported, target);
        append(neighbours, target, exported);
      }
    }
  }

  const types = new Map<ExportedVariable, TokenType>();
  for (const start of variables.values()) {
    const [value] = start.values.values();
    if (isStyle(value))
      types.set(start, styleTokenType(start.variable.type, value) ?? 'unknown');
    if (start.synced?.type === 'strokeStyle') types.set(start, 'strokeStyle');
    if (types.has(start)) continue;
    const chain = graphOrder(
      [start],
      (exported) => neighbours.get(exported) ?? [],
    ).order;
    const recorded = chain.flatMap((exported) => syncedType(exported) ?? []);
    const scoped = chain.flatMap(
      (exported) =>
        needed.get(exported) ?? typeOfScopes(exported.variable.scopes) ?? [],
    );
    const [voted, rival] = new Set(recorded.length > 0 ? recorded : scoped);
    const agreed =
      voted && !rival && chain.every((exported) => fits(voted, exported));
    for (const exported of chain) {
      const plain = PLAIN_TYPE[exported.variable.type] ?? 'string';
      if (exported.synced?.type !== 'strokeStyle')
        types.set(exported, syncedType(exported) ?? (agreed ? voted : plain));
    }
  }
  return types;
}
