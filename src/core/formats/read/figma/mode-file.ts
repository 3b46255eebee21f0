import * as z from 'zod/mini';
import { ROOT } from '../../../model/tokens/variable-names';
import type { VariableType } from '../../../figma/file/variable-value';
import { baseName } from '../../../model/data/file-paths';
import {
  childOf,
  keySourceOf,
  nodeAt,
  plainOf,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import { checked, codeSyntaxSchema, membersOf } from './figma-export';
import { variableTypeNamed } from './literals';

const text = z.optional(z.string());

// Figma's exports end the id keys in `Id`, and its documentation in `ID`.
const aliasSchema = z.pipe(
  z.object({
    targetVariableId: text,
    targetVariableID: text,
    targetVariableName: text,
    targetVariableSetId: text,
    targetVariableSetID: text,
    targetVariableSetName: text,
  }),
  z.transform((data) => ({
    id: data.targetVariableId ?? data.targetVariableID,
    name: data.targetVariableName,
    setId: data.targetVariableSetId ?? data.targetVariableSetID,
    setName: data.targetVariableSetName,
  })),
);

const argumentSchema = z.object({
  alias: z.optional(aliasSchema),
  value: z.optional(z.unknown()),
});

const extensionsSchema = z.object({
  'com.figma.variableId': text,
  'com.figma.type': text,
  'com.figma.scopes': z.optional(z.array(z.string())),
  'com.figma.codeSyntax': z.optional(codeSyntaxSchema),
  'com.figma.hiddenFromPublishing': z.optional(z.boolean()),
  'com.figma.aliasData': z.optional(aliasSchema),
  'com.figma.composedColor': z.optional(
    z.object({
      colorArg: z.optional(argumentSchema),
      opacityArg: z.optional(argumentSchema),
    }),
  ),
  lockstep: z.optional(z.object({ literal: z.optional(z.boolean()) })),
});

const tokenSchema = z.object({
  $type: text,
  $value: z.unknown(),
  $description: text,
  $extensions: z.optional(extensionsSchema),
});

const statedSchema = z.object({
  collection: z.string(),
  modes: z.array(z.string()),
});

export type AliasData = z.infer<typeof aliasSchema>;

export interface NativeToken {
  /** The variable's name in Figma. */
  name: string;
  id: string | undefined;
  type: VariableType;
  value: unknown;
  description: string | undefined;
  extensions: z.infer<typeof extensionsSchema>;
  node: TreeNode;
}

/** One mode of one collection, as Figma exports it. */
export interface ModeFile {
  root: TreeNode;
  path: string;
  mode: string;
  /** What a file of our own writing says about its collection. */
  stated: z.infer<typeof statedSchema> | undefined;
  /** By name. */
  tokens: Map<string, NativeToken>;
}

export function modeNameOf(root: TreeNode): string | undefined {
  return stringOf(nodeAt(root, ['$extensions', 'com.figma.modeName']));
}

export function hasAliasData(node: TreeNode): boolean {
  return membersOf(node).some(
    ([key, member]) => key === 'com.figma.aliasData' || hasAliasData(member),
  );
}

export function stemOf(path: string): string {
  return baseName(path).replace(/(\.tokens)?\.[^.]*$/i, '');
}

export function nameOf(segments: readonly string[]): string {
  return segments.filter((segment) => segment !== ROOT).join('/');
}

/** Every alias that a token holds as data and not as a reference. */
export function aliasDataOf({ extensions }: NativeToken): AliasData[] {
  const composed = extensions['com.figma.composedColor'];
  return [
    extensions['com.figma.aliasData'],
    composed?.colorArg?.alias,
    composed?.opacityArg?.alias,
  ].filter((alias) => alias !== undefined);
}

function readToken(
  node: TreeNode,
  name: string,
  groupType: string | undefined,
  report: Report,
): NativeToken | undefined {
  const data = checked(tokenSchema, node, name, report);
  if (!data) return undefined;
  const { $type = groupType, $extensions: extensions = {} } = data;
  const isBoolean = extensions['com.figma.type'] === 'boolean';
  const type = isBoolean ? 'BOOLEAN' : variableTypeNamed($type);
  if (type) {
    const id = extensions['com.figma.variableId'];
    const { $value: value, $description: description } = data;
    return { name, id, type, value, description, extensions, node };
  }
  if ($type === undefined) {
    const message = `${name} is not read, because it has no $type. Give it one.`;
    report.loss('MISSING_TYPE', message, keySourceOf(node));
  } else {
    const message = `${name} is left out, because no Figma variable is a ${$type}.`;
    report.incomplete = true;
    report.warning('UNKNOWN_TYPE', message, keySourceOf(node));
  }
  return undefined;
}

export function readModeFile(root: TreeNode, report: Report): ModeFile {
  const tokens = new Map<string, NativeToken>();

  function visit(node: TreeNode, segments: string[], inherited?: string): void {
    const name = nameOf(segments);
    if (!childOf(node, '$value')) {
      const ownType = stringOf(childOf(node, '$type'));
      const members = membersOf(node).filter(
        ([key]) => key === ROOT || !key.startsWith('$'),
      );
      if (ownType && name && members.length === 0) {
        const message = `${name} has a $type but no $value. Give it one.`;
        report.loss('MISSING_TOKEN_VALUE', message, keySourceOf(node));
      }
      for (const [key, member] of members) {
        visit(member, [...segments, key], ownType ?? inherited);
      }
    } else if (tokens.has(name)) {
      const message = `Two tokens are called ${name}. As in Figma’s import, the first is read.`;
      report.warning('DUPLICATE_KEY', message, keySourceOf(node));
    } else {
      const token = readToken(node, name, inherited, report);
      if (token) tokens.set(name, token);
    }
  }

  visit(root, []);
  const path = root.position.file;
  const ours = nodeAt(root, ['$extensions', 'lockstep']);
  const stated = ours && statedSchema.safeParse(plainOf(ours)).data;
  return { root, path, mode: modeNameOf(root) ?? stemOf(path), stated, tokens };
}
