import { wcagContrast } from 'culori/fn';
import { toDocumentColor } from '../../../figma/color/to-document-color';
import type { Rgba } from '../../../figma/file/variable-value';
import type { Finding } from '../../../model/findings/finding';
import {
  collectionsBehind,
  modeCombinations,
} from '../../../model/tokens/mode-combinations';
import { TokenResolver, type Modes } from '../../../model/tokens/resolve-token';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import { colorPairs, type ColorPair } from './color-pairs';
import type { Rule } from './rule';

const WCAG_AA = 4.5;

function over(top: Rgba, bottom: Rgba): Rgba {
  const mix = (key: 'r' | 'g' | 'b'): number =>
    top[key] * top.a + bottom[key] * (1 - top.a);
  return { r: mix('r'), g: mix('g'), b: mix('b'), a: bottom.a };
}

/** Undefined where a colour is broken, or it is not known what shows through the background. */
function ratioOf(
  pair: ColorPair,
  modes: Modes,
  resolver: TokenResolver,
): number | undefined {
  const [text, background, page] = [pair.text, pair.background, pair.page].map(
    (token) => {
      const value =
        token && resolver.resolve({ kind: 'alias', path: token.path }, modes);
      return value?.kind === 'color'
        ? toDocumentColor(value, 'SRGB').color
        : undefined;
    },
  );
  const seen =
    background && background.a < 1 && page
      ? over(background, page)
      : background;
  if (!text || !seen || seen.a < 1) return undefined;
  return wcagContrast(
    { mode: 'rgb', ...over(text, seen) },
    { mode: 'rgb', ...seen },
  );
}

function checkPair(
  pair: ColorPair,
  set: TokenSet,
  resolver: TokenResolver,
): Finding[] {
  const { text, background, ratio: needed = WCAG_AA } = pair;
  const failing = modeCombinations(collectionsBehind([text, background], set))
    .map((modes) => ({
      mode: [...modes.values()].join(' + '),
      ratio: ratioOf(pair, modes, resolver) ?? needed,
    }))
    .filter(({ ratio }) => ratio < needed);
  return failing.map(({ mode, ratio }) => {
    // Rounding up could show a failing ratio as a passing one.
    const shown = (Math.floor(ratio * 100) / 100).toFixed(2);
    const message = `${text.path} on ${background.path} has a contrast of ${shown}${mode && ` in ${mode}`}, and needs ${needed}. Change one of them.`;
    return {
      ...tokenFinding(text, 'LOW_CONTRAST', 'warning', message),
      mode: mode || undefined,
    };
  });
}

/** Text and background pairs reach WCAG AA (4.5) in every mode. */
export const contrast: Rule = {
  level: 'warning',
  codes: ['LOW_CONTRAST'],
  *check({ set, tokens, config }) {
    const resolver = new TokenResolver(set);
    const { pairs, page } = colorPairs(tokens);
    const keyOf = (text: Token, background: Token): string =>
      `${text.path}\n${background.path}`;
    const all = new Map(
      pairs.map((pair) => [keyOf(pair.text, pair.background), pair]),
    );
    for (const { ratio, ...paths } of config.contrast ?? []) {
      const [text, background] = [paths.text, paths.background].map((path) =>
        set.tokens.get(path),
      );
      if (text?.type === 'color' && background?.type === 'color') {
        all.set(keyOf(text, background), { text, background, page, ratio });
        continue;
      }
      const message = `The config's contrast pair ${paths.text} on ${paths.background} does not name two colour tokens. Correct it.`;
      yield { code: 'INVALID_CONFIG', severity: 'warning', message };
    }
    for (const pair of all.values()) yield* checkPair(pair, set, resolver);
  },
};
