import { groupBy } from '../../../model/data/group-by';
import { sameData } from '../../../model/data/same-data';
import type { Finding } from '../../../model/findings/finding';
import { modeCoverage } from '../../../model/tokens/mode-coverage';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { ModeValues, Token } from '../../../model/tokens/token-set';
import type { Rule, RuleInput } from './rule';

function* gaps(
  token: Token,
  level: { collection: string; values: ModeValues },
  modesOf: Map<string, string[]>,
): Generator<Finding> {
  const reason = level === token ? token.fallbackReason : undefined;
  yield* modeCoverage(
    token,
    modesOf.get(level.collection) ?? [],
    level.values,
    reason,
  ).findings;
  for (const entry of new Set(level.values.values())) {
    if (entry.kind === 'variation') yield* gaps(token, entry, modesOf);
  }
}

/** Plain files make a collection of each set of mode names, so a mistyped mode makes a new one. */
function* strays({ set, tokens }: RuleInput): Generator<Finding> {
  const members = groupBy(tokens, (token) => token.collection);
  const size = ({ name }: { name: string }): number =>
    members.get(name)?.length ?? 0;
  const plain = set.collections
    .filter((collection) => !collection.source && !collection.figma)
    .sort((a, b) => size(b) - size(a));
  for (const [index, { name, modes }] of plain.entries()) {
    const usual = plain.slice(0, index).find(
      (collection) =>
        collection.modes.some((mode) => modes.includes(mode)) &&
        // Sources of two formats each have a collection, with the same modes.
        !sameData(collection.modes.toSorted(), modes.toSorted()),
    );
    for (const token of usual ? (members.get(name) ?? []) : []) {
      const message = `${token.path} has the modes ${modes.join(', ')}, while others have ${usual?.modes.join(', ')}. Use the same mode names.`;
      yield tokenFinding(token, 'MODE_KEYS_DIFFER', 'error', message);
    }
  }
}

/** Every token has a value in each mode of its collection, or a valid fallback. */
export const modeKeys: Rule = {
  level: 'error',
  codes: ['MISSING_MODE_VALUES', 'INVALID_FALLBACK_REASON', 'MODE_KEYS_DIFFER'],
  *check(input) {
    const modesOf = new Map(
      input.set.collections.map((collection) => [
        collection.name,
        collection.modes,
      ]),
    );
    for (const token of input.tokens) yield* gaps(token, token, modesOf);
    yield* strays(input);
  },
};
