import type {
  CodeSyntax,
  VariableHints,
} from '../../../model/tokens/token-set';
import type { Details } from '../../assemble/declaration';
import { stringOf, type TreeNode } from '../../parse/tree';

/** Each gives undefined for a node of the wrong form. */
type HintReader = (node: TreeNode) => Details | undefined;

const hint = <K extends keyof VariableHints>(
  key: K,
  value: VariableHints[K],
): Details | undefined =>
  value === undefined ? undefined : { figma: { [key]: value } };

const FIGMA_HINTS = new Map<string, HintReader>([
  ['variableId', (node) => hint('id', stringOf(node))],
  ['scopes', (node) => hint('scopes', stringsOf(node))],
  ['codeSyntax', (node) => hint('codeSyntax', codeSyntaxOf(node))],
  ['hiddenFromPublishing', (node) => hint('hidden', booleanOf(node))],
]);

const LOCKSTEP_HINTS = new Map<string, HintReader>([
  ['name', (node) => hint('name', stringOf(node))],
  ['percent', (node) => hint('percent', booleanOf(node))],
  [
    'fallbackReason',
    (node) => {
      const fallbackReason = stringOf(node);
      return fallbackReason === undefined ? undefined : { fallbackReason };
    },
  ],
]);

const NAMESPACES = new Map([
  ['com.figma', FIGMA_HINTS],
  ['figma', FIGMA_HINTS],
  ['lockstep', LOCKSTEP_HINTS],
]);

/** Takes the hints out of a token's `$extensions`, leaving the rest there. */
export function takeHints(
  extensions: Map<string, TreeNode>,
  onInvalid: (node: TreeNode) => void,
): Details {
  const details: Details = {};
  const take = (reader: HintReader | undefined, node: TreeNode): boolean => {
    const found = reader?.(node);
    if (reader && !found) onInvalid(node);
    if (!found) return false;
    const figma = found.figma && {
      figma: { ...details.figma, ...found.figma },
    };
    Object.assign(details, found, figma);
    return true;
  };

  for (const [key, node] of extensions) {
    const readers = NAMESPACES.get(key);
    if (readers && node.kind === 'object') {
      const rest = [...node.members].filter(
        ([name, member]) => !take(readers.get(name), member),
      );
      if (rest.length === 0) extensions.delete(key);
      else extensions.set(key, { ...node, members: new Map(rest) });
    } else if (key.startsWith('com.figma.')) {
      const reader = FIGMA_HINTS.get(key.slice('com.figma.'.length));
      if (take(reader, node)) extensions.delete(key);
    }
  }
  return details;
}

function booleanOf(node: TreeNode): boolean | undefined {
  const value = node.kind === 'scalar' ? node.value : undefined;
  return typeof value === 'boolean' ? value : undefined;
}

function stringsOf(node: TreeNode): string[] | undefined {
  if (node.kind !== 'array') return undefined;
  const strings = node.items.map(stringOf);
  return strings.every((text) => text !== undefined) ? strings : undefined;
}

function codeSyntaxOf(node: TreeNode): CodeSyntax | undefined {
  if (node.kind !== 'object') return undefined;
  const syntax: CodeSyntax = {};
  for (const [key, member] of node.members) {
    const platform = (['WEB', 'ANDROID', 'iOS'] as const).find(
      (name) => name.toLowerCase() === key.toLowerCase(),
    );
    const text = stringOf(member);
    if (!platform || text === undefined) return undefined;
    syntax[platform] = text;
  }
  return syntax;
}
