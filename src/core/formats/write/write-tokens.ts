import type { Finding } from '../../model/findings/finding';
import type { Token, TokenSet } from '../../model/tokens/token-set';
import { hideTokens } from '../output/hide-tokens';
import type { Output, WriteOptions, Writer } from '../output/writer';

/** Runs a writer. `isBase` is given to hide the base tokens from it. */
export function writeTokens(
  writer: Writer,
  set: TokenSet,
  options: WriteOptions,
  isBase?: (token: Token) => boolean,
): Output {
  if (!isBase) return writer.write(set, options);
  const hiding: Finding[] = [];
  const hide = (each: TokenSet): TokenSet => hideTokens(each, isBase, hiding);
  const brands =
    options.brands &&
    new Map(Array.from(options.brands, ([name, each]) => [name, hide(each)]));
  const written = writer.write(hide(set), { ...options, brands });
  const output = { ...written, findings: [...hiding, ...written.findings] };
  if ([...set.tokens.values()].some(isBase)) return output;
  const message =
    'No token is in the base layer, so none is hidden. Name that layer under "layers" in lockstep.config.json.';
  const finding: Finding = {
    code: 'NO_BASE_LAYER',
    severity: 'warning',
    message,
  };
  return { ...output, findings: [finding, ...output.findings] };
}
