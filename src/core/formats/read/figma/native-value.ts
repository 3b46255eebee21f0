import type { ColorProfile } from '../../../figma/file/snapshot';
import {
  aliasTo,
  isAlias,
  type VariableAlias,
  type VariableType,
  type VariableValue,
} from '../../../figma/file/variable-value';
import { childOf, keySourceOf } from '../../parse/tree';
import type { Report } from '../../parse/report';
import { agrees, type FindTarget } from './alias-targets';
import { readColor, readLiteral, reportUnreadable } from './literals';
import { nameOf, type AliasData, type NativeToken } from './mode-file';
import type { NativeCollection } from './native-collections';

export interface NativeContext {
  home: NativeCollection;
  findTarget: FindTarget;
  profile: ColorProfile;
  report: Report;
}

function linked(
  alias: AliasData,
  type: VariableType,
  token: NativeToken,
  { home, findTarget, report }: NativeContext,
): VariableAlias | undefined {
  const target = findTarget(alias, home);
  if (target?.first.type === type) {
    if (!agrees(token, target)) {
      const message = `${token.name} was exported with another value than ${target.first.name}, which it aliases. It follows the alias; if that is wrong, export both collections again.`;
      report.warning(
        'ALIAS_VALUE_DIFFERS',
        message,
        keySourceOf(token.node),
        undefined,
        'Aliases were exported with other values than their targets.',
      );
    }
    return aliasTo(target.id);
  }
  const where = alias.setName === undefined ? '' : ` in "${alias.setName}"`;
  report.warning(
    'ALIAS_NOT_EXPORTED',
    `${token.name} aliases ${alias.name ?? alias.id ?? 'a variable'}${where}, which is not among these files, so it keeps its plain value. Export that collection too to keep the alias.`,
    keySourceOf(token.node),
    undefined,
    `Aliases lead to variables${where} that are not among these files.`,
  );
  return undefined;
}

function composedColor(
  token: NativeToken,
  context: NativeContext,
): VariableValue | undefined {
  const { colorArg, opacityArg } =
    token.extensions['com.figma.composedColor'] ?? {};
  if (!colorArg || !opacityArg) return undefined;
  const color = colorArg.alias
    ? linked(colorArg.alias, 'COLOR', token, context)
    : readColor(colorArg.value, context.profile);
  const opacity = opacityArg.alias
    ? linked(opacityArg.alias, 'FLOAT', token, context)
    : opacityArg.value;
  if (!color) return undefined;
  if (isAlias(opacity)) return { color, opacity };
  return isAlias(color) && typeof opacity === 'number'
    ? { color, opacity }
    : undefined;
}

function reference(
  { value, type, extensions }: NativeToken,
  home: NativeCollection,
): VariableAlias | undefined {
  if (typeof value !== 'string' || extensions.lockstep?.literal) return;
  const path = /^\{([^{}]+)\}$/.exec(value)?.[1];
  if (path === undefined) return undefined;
  const target = home.byName.get(nameOf(path.split('.')));
  if (target) return aliasTo(target.id);
  // A text may simply be in braces. Any other reference is left to dangle.
  return type === 'STRING' ? undefined : aliasTo(value);
}

/** A token's value as Figma held it; undefined, with a finding, if it cannot be read. */
export function nativeValue(
  token: NativeToken,
  context: NativeContext,
): VariableValue | undefined {
  const { name, type, node, extensions } = token;
  const alias = extensions['com.figma.aliasData'];
  const value =
    composedColor(token, context) ??
    (alias
      ? linked(alias, type, token, context)
      : reference(token, context.home)) ??
    readLiteral(token.value, type, context.profile);
  if (value === undefined) {
    const written = childOf(node, '$value') ?? node;
    reportUnreadable(name, type, written, context.report);
  }
  return value;
}
