import { scaled } from '../../../model/data/decimals';
import { hexOf } from '../../../figma/file/show-value';
import {
  isAlias,
  isComposed,
  isRgba,
  VARIABLE_TYPES,
  type ComposedColor,
  type Rgba,
  type VariableAlias,
  type VariableType,
  type VariableValue,
} from '../../../figma/file/variable-value';
import type { Finding } from '../../../model/findings/finding';
import type { DesiredVariable } from '../../../sync/desired/layout';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Json } from '../../output/json-text';

export interface NativeContext {
  variables: ReadonlyMap<string, DesiredVariable>;
  /** By key, the segments that lead to a variable in its files. */
  positions: ReadonlyMap<string, readonly string[]>;
  ids: boolean;
  findings: Finding[];
}

const NATIVE_TYPES: Record<VariableType, string> = {
  COLOR: 'color',
  FLOAT: 'number',
  BOOLEAN: 'number',
  STRING: 'string',
  TIMING: 'duration',
  EASING: 'cubicBezier',
};

/** Follows aliases, into another collection's mode of the same name or else its default. */
function resolve(
  start: VariableValue | undefined,
  mode: string,
  context: NativeContext,
): VariableValue | undefined {
  let value = start;
  while (isAlias(value)) {
    const values = context.variables.get(value.id)?.values;
    const [first] = values?.values() ?? [];
    value = values?.get(mode) ?? first;
  }
  if (!isComposed(value)) return value;
  const color = resolve(value.color, mode, context);
  const opacity = resolve(value.opacity, mode, context);
  if (!isRgba(color) || typeof opacity !== 'number') return color;
  return { ...color, a: Math.min(Math.max(scaled(opacity, 0.01), 0), 1) };
}

function colorJson(color: Rgba): Json {
  const { r, g, b, a: alpha } = color;
  const hex = hexOf(color).toUpperCase();
  return { colorSpace: 'srgb', components: [r, g, b], alpha, hex };
}

function literalJson(
  value: VariableValue | undefined,
  type: VariableType | undefined,
): Json {
  if (isRgba(value)) return colorJson(value);
  if (typeof value === 'boolean') return Number(value);
  return type === 'TIMING' ? { value, unit: 's' } : value;
}

function idOf(
  variable: DesiredVariable | undefined,
  { ids }: NativeContext,
): string | undefined {
  return ids && !variable?.helper ? variable?.token.figma?.id : undefined;
}

function aliasData({ id }: VariableAlias, context: NativeContext): Json {
  const target = context.variables.get(id);
  return {
    targetVariableId: idOf(target, context),
    targetVariableName: target?.name,
    targetVariableSetName: target?.collection,
  };
}

function composedJson(
  { color, opacity }: ComposedColor,
  context: NativeContext,
): Json {
  return {
    colorArg: isAlias(color)
      ? { type: 'alias', alias: aliasData(color, context) }
      : { type: 'color', value: colorJson(color) },
    opacityArg: isAlias(opacity)
      ? { type: 'alias', alias: aliasData(opacity, context) }
      : { type: 'number', value: opacity },
  };
}

/** One variable in one mode's file. */
export function nativeToken(
  variable: DesiredVariable,
  mode: string,
  context: NativeContext,
): Json {
  const { token, codeSyntax = {} } = variable;
  const type =
    VARIABLE_TYPES.find((known) => known === variable.type) ?? 'STRING';
  const value = variable.values.get(mode);
  const extensions = new Map<string, Json>();
  const extend = (key: string, data: Json): void => {
    if (data !== undefined) extensions.set(`com.figma.${key}`, data);
  };
  extend('variableId', idOf(variable, context));
  extend('scopes', variable.scopes ?? variable.initialScopes);
  if (Object.keys(codeSyntax).length > 0) extend('codeSyntax', codeSyntax);
  if (variable.hidden) extend('hiddenFromPublishing', true);
  if (type === 'BOOLEAN' || type === 'STRING') {
    extend('type', type.toLowerCase());
  }

  let $value = literalJson(resolve(value, mode, context), type);
  if (isComposed(value)) {
    extend('composedColor', composedJson(value, context));
  } else if (isAlias(value)) {
    const home = context.variables.get(value.id)?.collection;
    if (home === variable.collection) {
      $value = `{${context.positions.get(value.id)?.join('.')}}`;
    } else {
      extend('aliasData', aliasData(value, context));
    }
  } else if (typeof value === 'string' && /^\{[^{}]+\}$/.test(value)) {
    extensions.set('lockstep', { literal: true });
    const message = `The text of ${token.path} looks like a reference, and Figma’s import may take it for one.`;
    const finding = tokenFinding(token, 'APPROXIMATED', 'warning', message);
    context.findings.push({ ...finding, mode });
  }

  return {
    $type: NATIVE_TYPES[type],
    $value,
    $description: variable.description || undefined,
    $extensions: extensions.size > 0 ? extensions : undefined,
  };
}
