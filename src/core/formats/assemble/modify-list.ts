import type { Report } from '../parse/report';
import { childOf, stringOf, type TreeNode } from '../parse/tree';
import { numberIn } from '../values/scalars';

/** The steps of a token's `modify`, which a team's own Style Dictionary transform applies to its colour. */
export function modifySteps(token: TreeNode): TreeNode[] {
  const modify = childOf(token, 'modify');
  if (!modify) return [];
  const steps = modify.kind === 'array' ? modify.items : [modify];
  // A token inside this one may be called "modify".
  return steps.flatMap((step) =>
    childOf(step, 'type') && (modify !== step || childOf(step, 'amount'))
      ? step
      : [],
  );
}

export function isFraction(node: TreeNode | undefined): boolean {
  const amount = node && numberIn(node);
  return amount !== undefined && amount >= 0 && amount <= 1;
}

/** The opacity, where setting it is all that the steps do. */
export function modifiedAlpha(token: TreeNode): TreeNode | undefined {
  const [only, other] = modifySteps(token);
  if (!only) return undefined;
  const amount = childOf(only, 'amount');
  const isAlpha = !other && stringOf(childOf(only, 'type')) === 'alpha';
  return isAlpha && isFraction(amount) ? amount : undefined;
}

const OPERATION = /^(darken|lighten|tint|(de)?saturate|transparentize)$/;
const NAMES_OPERATION = /shade|tint|darken|lighten|saturat|alpha|opacity|mix/i;

/** A key that has a team's own transform change the value, such as `"darken": 0.2`. */
function operationOf(token: TreeNode): TreeNode | undefined {
  if (token.kind !== 'object') return undefined;
  return [...token.members.values()].find((member) => {
    const { key } = member.position;
    if (key !== 'transform')
      return OPERATION.test(key) && numberIn(member) !== undefined;
    const name = stringOf(member);
    return (
      !!name && (NAMES_OPERATION.test(name) || token.members.has('params'))
    );
  });
}

/** Whether the token has any other steps, so that its written value is not its true one. Tells so. */
export function refusesSteps(
  token: TreeNode,
  path: string,
  report: Report,
): boolean {
  const operation = operationOf(token);
  const step =
    operation ?? (modifiedAlpha(token) ? undefined : modifySteps(token)[0]);
  if (!step) return false;
  const message = `Your own Style Dictionary transform applies "${operation?.position.key ?? 'modify'}", and Lockstep cannot run it, so the token is left out. Write the result as its value.`;
  report.warning('VALUE_NOT_KEPT', message, step.position, path);
  return true;
}
