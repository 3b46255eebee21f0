import { CONFIG_FILE } from '../../../model/config/config';
import { TOP_TO_BOTTOM } from '../../../model/tokens/gradient-direction';
import {
  modeCombinations,
  ownCollections,
} from '../../../model/tokens/mode-combinations';
import { TokenResolver } from '../../../model/tokens/resolve-token';
import { sameTokenValue } from '../../../model/tokens/same-token-value';
import type {
  Definition,
  Token,
  TokenSet,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import { textFile } from '../../input/input-file';
import type { OutputFile } from '../../output/writer';
import { readTokens } from '../../read/read-tokens';

/** A value that the written files do not give back. */
export interface Misreading {
  token: Token;
  definition: Definition;
  got?: TokenValue;
}

/** Far less than a step of 8 bits, and more than float32 is off by. */
const COLOR_STEP = 1e-4;

/** Without what Tokens Studio spells in one way only. */
function plain(value: TokenValue, isGradient: boolean): TokenValue {
  if (value.kind === 'raw') return { kind: 'string', value: value.text };
  if (value.kind === 'list' && isGradient)
    return { ...value, direction: value.direction ?? TOP_TO_BOTTOM };
  if (value.kind === 'list')
    return { ...value, items: value.items.map((item) => plain(item, false)) };
  if (value.kind !== 'composite') return value;
  const { inset, ...parts } = value.parts;
  return inset?.kind === 'boolean' && !inset.value
    ? { ...value, parts }
    : value;
}

/** Reads the files as any input, and gives the first value of each token that has changed on the way. */
export function misreadings(
  set: TokenSet,
  files: readonly OutputFile[],
  remBase: number,
): Misreading[] {
  const back = readTokens([
    ...files.map(({ path, text }) => textFile(path, text)),
    textFile(CONFIG_FILE, JSON.stringify({ remBase })),
  ]).tokens;
  const [given, written] = [new TokenResolver(set), new TokenResolver(back)];
  return [...set.tokens.values()].flatMap((token): Misreading[] => {
    const twin = back.tokens.get(token.path);
    const names = [token, twin ?? token].flatMap(ownCollections);
    const varying = set.collections.filter(({ name }) => names.includes(name));
    const isGradient = token.type === 'gradient';
    for (const modes of modeCombinations(varying)) {
      const definition = given.definition(token, modes, false);
      if (!definition) continue;
      const got = twin && written.definition(twin, modes, false)?.value;
      const wanted = plain(definition.value, isGradient);
      if (
        !got ||
        !sameTokenValue(wanted, plain(got, isGradient), remBase, COLOR_STEP)
      )
        return [{ token, definition, got }];
    }
    return [];
  });
}
