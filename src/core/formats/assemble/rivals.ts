import { append } from '../../model/data/group-by';
import { keySourceOf, type TreeNode } from '../parse/tree';
import { tokenCount, type Report } from '../parse/report';
import type { Declaration, TokenDocument, Written } from './declaration';
import { typeName } from './token-types';

/** The declarations of one path in the files of the highest rank. */
interface Contest {
  rank: number;
  first: Declaration;
  others: Declaration[] | undefined;
}

/**
 * One declaration for each path. A file of a higher rank wins; if files of
 * one rank disagree, the token is unreadable, since any pick would be a guess.
 */
export function settleRivals(
  documents: readonly TokenDocument[],
  rankOf: (file: string) => number,
  report: Report,
): Declaration[] {
  const contests = new Map<string, Contest>();
  for (const { file, tokens } of documents) {
    const rank = rankOf(file);
    for (const token of tokens) {
      const contest = contests.get(token.path);
      if (contest?.rank === rank) (contest.others ??= []).push(token);
      else if (!contest || contest.rank < rank) {
        contests.set(token.path, { rank, first: token, others: undefined });
      }
    }
  }

  const disputes = new Map<string, Declaration[]>();
  const winners = Array.from(contests.values(), ({ first, others }) => {
    const rivals = others?.filter((other) => !agree(first, other));
    if (!rivals?.length) return first;
    for (const rival of rivals) {
      const pair = `${first.node.position.file} and ${rival.node.position.file}`;
      append(disputes, pair, rival);
    }
    return { ...first, unreadable: true };
  });
  for (const [pair, disputed] of disputes)
    reportDispute(pair, disputed, report);
  return winners;
}

function reportDispute(
  pair: string,
  disputed: Declaration[],
  report: Report,
): void {
  const [first] = disputed;
  if (!first) return;
  const subject =
    disputed.length === 1
      ? `"${first.path}" differently`
      : `${tokenCount(disputed.length)} differently, such as "${first.path}"`;
  report.error(
    'RIVAL_DEFINITIONS',
    `${pair} define ${subject}, and nothing says which wins. In lockstep.config.json, list them under "modeFiles" to keep both as modes, or in order under "sources" to let the later win.`,
    keySourceOf(first.node),
    first.path,
  );
}

/** Whether two declarations of one token say the same. */
export function agree(a: Declaration, b: Declaration): boolean {
  const [typeA, typeB] = [a, b].map(({ type, enclosing }) =>
    typeName(type ?? enclosing?.type),
  );
  const modes = [...(a.modes?.keys() ?? []), ...(b.modes?.keys() ?? [])];
  return (
    (!typeA || !typeB || typeA === typeB) &&
    sameWritten(a.written, b.written) &&
    modes.every((mode) => sameWritten(a.modes?.get(mode), b.modes?.get(mode)))
  );
}

function sameWritten(a?: Written, b?: Written): boolean {
  return sameNode(a?.value, b?.value) && sameNode(a?.alpha, b?.alpha);
}

function sameNode(a?: TreeNode, b?: TreeNode): boolean {
  if (a?.kind === 'object' && b?.kind === 'object') {
    const keys = [...a.members.keys(), ...b.members.keys()];
    return keys.every((key) =>
      sameNode(a.members.get(key), b.members.get(key)),
    );
  }
  if (a?.kind === 'array' && b?.kind === 'array') {
    return (
      a.items.length === b.items.length &&
      a.items.every((item, index) => sameNode(item, b.items[index]))
    );
  }
  if (a?.kind === 'scalar' && b?.kind === 'scalar') return a.value === b.value;
  return a === b;
}
