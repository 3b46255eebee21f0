import { childOf, stringOf, type TreeNode } from '../../parse/tree';
import { curlyPath } from '../../values/reference-syntax';
import { membersOf } from '../figma/figma-export';
import { colorOf } from './exported/made-nodes';
import { NamedVariables } from './exported/named-variables';
import { rootsMatching, type Plugin } from './exported/plugin-export';
import {
  detailsOf,
  segmentsFor,
  variableTypeOf,
} from './exported/variable-details';

/** Hand-written DTCG may have a group called `modes`, but none of these. */
const OWN_MARK = /"\$(scopes|collectionName)"|"\$type"\s*:\s*"float"/;

function collectionsIn(root: TreeNode): [string, TreeNode][] {
  return (root.kind === 'array' ? root.items : [root]).flatMap(membersOf);
}

function isExport(root: TreeNode): boolean {
  const collections = collectionsIn(root);
  return (
    collections.length > 0 &&
    collections.every(([, node]) => childOf(node, 'modes')?.kind === 'object')
  );
}

/** Every member that is a variable, or is no group and so should be one. */
function* variablesIn(
  group: TreeNode,
  groups: string[] = [],
): Generator<[string, TreeNode]> {
  for (const [key, node] of membersOf(group)) {
    if (key.startsWith('$') && node.kind !== 'object') continue;
    const isVariable = childOf(node, '$value') ?? childOf(node, '$type');
    if (isVariable ?? node.kind !== 'object')
      yield [[...groups, key].join('/'), node];
    // A variable's name may also be the group of others.

    yield* variablesIn(withoutSettings(node), [...groups, key]);
  }
}

function withoutSettings(node: TreeNode): TreeNode {
  if (node.kind !== 'object' || !node.members.has('$value')) return node;
  const inner = [...node.members].filter(
    ([key, { kind }]) => !key.startsWith('$') && kind === 'object',
  );
  return { ...node, members: new Map(inner) };
}

/** `[{ Collection: { modes: { Mode: { …tokens } } } }]`, or the same in one object. */
export const collectionList: Plugin = {
  label: 'Figma collections export',
  find: (input) =>
    rootsMatching(/"modes"\s*:/, input).filter((root) => {
      const text = input.files.text(root.position.file);
      const mark = root.kind === 'array' ? /"\$value"/ : OWN_MARK;
      return mark.test(text) && isExport(root);
    }),
  read(roots, into) {
    const { report } = into;
    const variables = new NamedVariables(into);
    for (const [setName, set] of roots.flatMap(collectionsIn)) {
      for (const [mode, group] of membersOf(childOf(set, 'modes'))) {
        const collection = variables.collection(setName, mode, set);
        for (const [name, node] of variablesIn(group)) {
          const setting = (key: string): TreeNode | undefined =>
            childOf(node, `$${key}`);
          const value = setting('value');
          if (!value) {
            into.lacksValue(node, segmentsFor(setName, name));
            continue;
          }
          const type = variableTypeOf(stringOf(setting('type')));
          const settings = {
            description: setting('description'),
            scopes: setting('scopes'),
            codeSyntax: setting('codeSyntax'),
            hiddenFromPublishing: setting('hiddenFromPublishing'),
          };
          const details = detailsOf(settings, report);
          const token = variables.token({
            collection,
            name,
            node,
            type,
            details,
          });
          token.values.set(mode, type === 'color' ? colorOf(value, 1) : value);
          const target = curlyPath(value)?.replaceAll('.', '/');
          if (target === undefined) continue;
          variables.alias({
            token,
            mode,
            node: value,
            collection: stringOf(setting('collectionName')) || setName,
            name: target,
          });
        }
      }
    }
    variables.link();
  },
};
