import { scaled } from '../../model/data/decimals';
import { legalPath } from '../../model/tokens/variable-names';
import {
  aliasTo,
  isAlias,
  isRgba,
  type VariableAlias,
  type VariableType,
  type VariableValue,
} from '../../figma/file/variable-value';
import type {
  Finding,
  FindingCode,
  Severity,
} from '../../model/findings/finding';
import type { Written } from '../../figma/ledger/records';
import type { ReportBroken } from '../../model/tokens/broken-reference';
import { tokenFinding } from '../../model/tokens/token-finding';
import {
  definitionsIn,
  isSimpleType,
  type Definition,
  type Token,
} from '../../model/tokens/token-set';
import type { AliasValue, TokenValue } from '../../model/tokens/token-value';
import { keyOf, type Layout } from './layout';
import {
  literalValue,
  VARIABLE_TYPE_OF,
  type Conversion,
} from './literal-value';
import type { FindOutside } from './outside-variables';
import type { StyleContext } from './style-variable';

export interface ValueContext extends Omit<Conversion, 'percent'> {
  tokens: ReadonlyMap<string, Token>;
  /** By collection name. */
  prefixes: ReadonlyMap<string, string | undefined>;
  findOutside: FindOutside;
  reportBroken: ReportBroken;
  styles: StyleContext;
  imports: Layout['imports'];
  findings: Finding[];
}

/** Thrown to leave a token out. */
export class Refusal {
  constructor(readonly finding: Finding) {}
}

/** The type of a token's variable. An untyped alias takes that of its chain's end. */
export function variableTypeOf(
  token: Token,
  { tokens, findOutside }: Pick<ValueContext, 'tokens' | 'findOutside'>,
): VariableType | undefined {
  const seen = new Set<Token>();
  let link = token;
  while (link.type === 'unknown' && !seen.has(link)) {
    seen.add(link);
    const value = definitionsIn(link.values)[0]?.value;
    if (value?.kind === 'composed') return 'COLOR';
    if (value?.kind !== 'alias') return undefined;
    const target = tokens.get(value.path);
    if (!target) {
      const type = findOutside(value.path)[0]?.type;
      return Object.values(VARIABLE_TYPE_OF).find((known) => known === type);
    }
    link = target;
  }
  if (link.type === 'strokeStyle') {
    // A keyword such as `dashed` is a string; a dash pattern is nothing that a variable holds.
    const isPattern = definitionsIn(link.values).some(
      ({ value }) => value.kind === 'composite',
    );
    return isPattern ? undefined : 'STRING';
  }
  return isSimpleType(link.type) ? VARIABLE_TYPE_OF[link.type] : undefined;
}

/** Turns one definition of a token into a variable's value. */
export function variableValue(
  token: Token,
  definition: Definition,
  type: VariableType | undefined,
  context: ValueContext,
): { value: VariableValue; written?: Written } {
  const finding = (
    code: FindingCode,
    severity: Severity,
    message: string,
  ): Finding => tokenFinding(token, code, severity, message, definition);

  function checkType(
    path: string,
    has: string | undefined,
    wanted: VariableType | undefined,
    label = has,
  ): void {
    if (has === undefined || has === wanted) return;
    const message = `${token.path} is a ${token.type} but refers to {${path}}, a ${label}. Correct the type or the reference.`;
    throw new Refusal(finding('REFERENCE_TYPE', 'error', message));
  }

  function alias({ path }: AliasValue, wanted = type): VariableAlias {
    const target = context.tokens.get(path);
    if (target) {
      checkType(path, variableTypeOf(target, context), wanted, target.type);
      return aliasTo(keyOf({ path: legalPath(target.segments) }));
    }
    const found = context.findOutside(path);
    const fitting = found.filter((variable) => variable.type === wanted);
    const [outside = found[0]] = fitting;
    if (!outside) {
      throw new Refusal(context.reportBroken(token, definition, path));
    }
    checkType(path, outside.type, wanted, `${outside.type} variable`);
    if (fitting.length > 1) {
      const homes = fitting.map(({ collectionName }) => `"${collectionName}"`);
      const message = `{${path}} fits a variable in each of ${homes.join(', ')}. Put the collection's name in front of the reference.`;
      throw new Refusal(finding('AMBIGUOUS_REFERENCE', 'error', message));
    }
    if (outside.toImport) context.imports.set(outside.id, outside.toImport);
    return aliasTo(outside.id);
  }

  let lossless = definition.expression === undefined;

  function literal(value: TokenValue): VariableValue {
    const { colorProfile, remBase } = context;
    const percent = token.opacity?.scale === 1;
    const converted = literalValue(value, { colorProfile, remBase, percent });
    if ('refusal' in converted) {
      const message = `${token.path} has no meaning in Figma: ${converted.refusal}.`;
      const cause = `Some ${token.type} values have no meaning in Figma.`;
      throw new Refusal({
        ...finding('NO_FIGMA_VALUE', 'warning', message),
        cause,
      });
    }
    if (converted.gamutMapped) {
      const message = `${token.path} is more vivid than this document can show, so Figma gets the nearest colour. An export gives the original back.`;
      context.findings.push(finding('GAMUT_MAPPED', 'warning', message));
    }
    lossless &&= converted.lossless;
    return converted.value;
  }

  function convert(value: TokenValue): VariableValue {
    if (value.kind === 'alias') {
      lossless &&= !value.unit;
      return alias(value);
    }
    if (value.kind !== 'composed') return literal(value);
    const color = convert(value.color);
    const opacity =
      value.opacity.kind === 'alias'
        ? alias(value.opacity, 'FLOAT')
        : scaled(value.opacity.value, 100);
    return isAlias(color) || isRgba(color) ? { color, opacity } : color;
  }

  const value = convert(definition.value);
  if (lossless) return { value };
  const { expression } = definition;
  return { value, written: { value: definition.value, expression } };
}
