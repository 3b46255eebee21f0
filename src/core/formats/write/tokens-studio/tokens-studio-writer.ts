import type { Token, TokenSet } from '../../../model/tokens/token-set';
import { unfoldVariations } from '../../output/unfold-variations';
import { withPaths, writableTokens } from '../../output/writable-tokens';
import type { Output, Writer } from '../../output/writer';
import { levelsOf, resolutionOrder } from '../dtcg/resolution-order';
import { withFadedParts } from './faded-parts';
import { misreadings } from './read-back';
import { studioFiles } from './studio-files';
import { misreadFinding, studioLosses } from './studio-losses';
import { StudioTokens } from './studio-token';

/** Later sets override earlier ones, as a resolver's contexts do. What that cannot say gets helper tokens. */
function inSetOrder(set: TokenSet): TokenSet {
  const { order, misfits } = resolutionOrder(set);
  const modesOf = new Map(order.map(({ name, modes }) => [name, modes]));
  // A default set is other themes' source, and must override nothing there.
  const overridesByDefault = (token: Token): boolean =>
    (levelsOf(token, modesOf) ?? [])
      .slice(0, -1)
      .some(
        ({ collection, values }) =>
          values.get(modesOf.get(collection)?.[0] ?? '')?.kind === 'definition',
      );
  const unfolded = unfoldVariations(
    set,
    (token) => misfits.has(token) || overridesByDefault(token),
  );
  // No collection has a prefix there, so each token that had one says its variable's name.
  const named = withPaths(unfolded, (token) => token.segments, new Map());
  return { ...named, collections: order };
}

function writeChecked(
  set: TokenSet,
  remBase: number,
  withoutFormula: ReadonlySet<string>,
): Output {
  const spelling = new StudioTokens(set, withoutFormula);
  const { files, findings } = studioFiles(set, spelling);
  const misread = misreadings(set, files, remBase);
  const miscomputed = misread
    .filter(({ token, definition }) => spelling.formula(token, definition))
    .map(({ token }) => token.path);
  if (miscomputed.length > 0)
    return writeChecked(
      set,
      remBase,
      new Set([...withoutFormula, ...miscomputed]),
    );
  return {
    files,
    findings: [
      ...findings,
      ...misread.map(misreadFinding),
      ...studioLosses(set, spelling),
    ],
  };
}

export const tokensStudioWriter: Writer = {
  label: 'Tokens Studio',
  description:
    'A token set for each collection and mode, with themes that tie them together.',
  write(given, { remBase }) {
    const writable = writableTokens(given, { holdsRaw: true });
    const { files, findings } = writeChecked(
      inSetOrder(withFadedParts(writable.set, writable.findings)),
      remBase,
      new Set(),
    );
    return { files, findings: [...writable.findings, ...findings] };
  },
};
