import { sameData } from '../../model/data/same-data';
import { modeWordsIn } from '../modes/mode-words';
import { plainOf, type ObjectNode, type TreeNode } from '../parse/tree';

const KEYS = ['modes', 'mode'];

/** Values by mode show as such by holding the token's own, or by a name like `dark`. */
function areValues(node: TreeNode | undefined, own: TreeNode): boolean {
  if (node?.kind !== 'object') return false;
  const value = plainOf(own);
  return [...node.members].some(
    ([name, member]) =>
      modeWordsIn(name).length > 0 ||
      (node.members.size > 1 && sameData(plainOf(member), value)),
  );
}

/** Takes a token's values by mode out of its extensions: `mode`, `modes`, or either under a team's own key. */
export function takeModes(
  extensions: Map<string, TreeNode>,
  own: TreeNode,
): ObjectNode | undefined {
  for (const key of KEYS) {
    const node = extensions.get(key);
    if (node?.kind !== 'object' || (key !== 'mode' && !areValues(node, own)))
      continue;
    extensions.delete(key);
    return node;
  }
  for (const [name, extension] of extensions) {
    if (extension.kind !== 'object') continue;
    const key = KEYS.find((one) => areValues(extension.members.get(one), own));
    const node = extension.members.get(key ?? '');
    if (key === undefined || node?.kind !== 'object') continue;
    const members = new Map([...extension.members].filter(([k]) => k !== key));
    if (members.size > 0) extensions.set(name, { ...extension, members });
    else extensions.delete(name);
    return node;
  }
  return undefined;
}
