import { append } from '../../../model/data/group-by';
import type { Finding } from '../../../model/findings/finding';
import { tokenFinding } from '../../../model/tokens/token-finding';
import {
  definitionsIn,
  type Token,
  type TokenSet,
} from '../../../model/tokens/token-set';
import { aliasesIn } from '../../../model/tokens/token-value';
import { writableTokens } from '../../output/writable-tokens';
import { cssValue } from './css-value';
import { fillModes } from './fill-modes';
import { withStyleParts } from './style-parts';

/** Why each token that CSS cannot hold is left out, by path. */
function leftOut({ tokens }: TokenSet): Map<string, string> {
  const reasons = new Map<string, string>();
  const referrers = new Map<string, Token[]>();
  for (const token of tokens.values()) {
    for (const { value } of definitionsIn(token.values)) {
      for (const { path } of aliasesIn(value)) append(referrers, path, token);
      if (cssValue(value, token.type, () => 'alias') !== undefined) continue;
      reasons.set(token.path, 'CSS has no single value for it');
    }
  }
  const missing = [...referrers.keys()].filter((path) => !tokens.has(path));
  const gone = new Set([...reasons.keys(), ...missing]);
  for (const path of gone) {
    for (const token of referrers.get(path) ?? []) {
      if (gone.has(token.path)) continue;
      gone.add(token.path);
      reasons.set(token.path, `it refers to ${path}, which is not`);
    }
  }
  return reasons;
}

/** The tokens of a stylesheet: each has a CSS value in every mode. */
export function stylesheetTokens(given: TokenSet): {
  set: TokenSet;
  findings: Finding[];
} {
  const { set: writable, findings } = writableTokens(given, { holdsRaw: true });
  const set = withStyleParts(fillModes(writable));
  const reasons = leftOut(set);
  const tokens = new Map<string, Token>();
  for (const [path, token] of set.tokens) {
    const reason = reasons.get(path);
    if (reason === undefined) {
      tokens.set(path, token);
      continue;
    }
    const message = `${path} is not written, because ${reason}.`;
    findings.push(tokenFinding(token, 'NOT_WRITTEN', 'warning', message));
  }
  return { set: { ...set, tokens }, findings };
}
