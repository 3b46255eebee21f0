import type { Report } from '../../parse/report';
import { childOf, stringOf, type TreeNode } from '../../parse/tree';
import { excerptOf } from '../../values/value-context';
import { reportUnknownKey } from './properties';
import {
  INLINE_KEYS,
  membersOutside,
  repeatedNames,
  RESOLVER_KEYS,
  RESOLVER_VERSION,
} from './resolver-keys';

/** A misspelt "default" would change the default mode unseen. */
export function warnOfKeys(
  node: TreeNode,
  part: keyof typeof RESOLVER_KEYS,
  report: Report,
): void {
  const keys = RESOLVER_KEYS[part];
  const advice = `A ${part} may have ${keys.map((key) => `"${key}"`).join(', ')}.`;
  for (const member of membersOutside(node, [...keys, ...INLINE_KEYS]))
    reportUnknownKey(member, advice, '', report);
}

/** What the specification refuses in a resolver that can be read all the same. */
export function warnOfRoot(
  root: TreeNode,
  order: readonly TreeNode[],
  report: Report,
): void {
  // What is no resolver at all has an error already.
  if (order.length === 0) return;
  warnOfKeys(root, 'resolver', report);
  const version = childOf(root, 'version');
  if (version && stringOf(version) !== RESOLVER_VERSION) {
    const message = `The version is ${excerptOf(version)}, and the resolver is read as "${RESOLVER_VERSION}", the only one that Lockstep knows. Write that if it is meant.`;
    report.warning('UNUSUAL_RESOLVER', message, version.position);
  }
  for (const name of repeatedNames(order)) {
    const message = `An earlier set or modifier is called ${excerptOf(name)} too, so this one's collection gets a number. Give it a name of its own.`;
    report.warning('UNUSUAL_RESOLVER', message, name.position);
  }
}
