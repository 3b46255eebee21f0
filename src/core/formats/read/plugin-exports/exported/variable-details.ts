import { slug } from '../../../../model/tokens/slug';
import type { Details } from '../../../assemble/declaration';
import {
  keySourceOf,
  plainMembers,
  stringOf,
  type TreeNode,
} from '../../../parse/tree';
import type { Report } from '../../../parse/report';
import { takeHints } from '../../dtcg/variable-hints';
import type { ExportedType } from './plugin-export';

type Setting =
  | 'description'
  | 'variableId'
  | 'scopes'
  | 'codeSyntax'
  | 'hiddenFromPublishing';

/** What an export says of a variable, from wherever its plugin writes each setting. DTCG's `extensions` win. */
export function detailsOf(
  { description, ...settings }: Partial<Record<Setting, TreeNode>>,
  report: Report,
  extensions: Iterable<[string, TreeNode]> = [],
): Details {
  const hints = new Map<string, TreeNode>();
  for (const [key, node] of Object.entries<TreeNode | undefined>(settings))
    if (node) hints.set(`com.figma.${key}`, node);
  for (const [key, node] of extensions) {
    hints.delete(key);
    hints.set(key, node);
  }
  const details = takeHints(hints, (node) => {
    const message = `"${node.position.key}" has the wrong form, so it is not used. Correct it, or export again.`;
    report.warning('INVALID_PROPERTY', message, keySourceOf(node));
  });
  const foreign = [...hints].filter(([key]) => !/^(com\.)?figma\b/.test(key));
  if (foreign.length > 0) details.extensions = plainMembers(foreign);
  const text = stringOf(description)?.trim();
  return text ? { ...details, description: text } : details;
}

const VARIABLE_TYPES = new Map<string, ExportedType>([
  ['color', 'color'],
  ['float', 'float'],
  ['number', 'float'],
  ['string', 'string'],
  ['boolean', 'boolean'],
]);

export function variableTypeOf(name = ''): ExportedType | undefined {
  return VARIABLE_TYPES.get(name.toLowerCase());
}

/** The path of a variable that an export knows by name alone, as in our own export. */
export function segmentsFor(collection: string, name: string): string[] {
  return [collection, ...name.split('/')].map(slug);
}
