import type { Token } from '../../model/tokens/token-set';
import { LimitFault, LIMITS } from '../../model/data/limits';
import type { Report } from '../parse/report';

const MESSAGE = `This name is nested more than ${LIMITS.nesting} levels deep, which is the limit. Shorten it.`;

/** A flat name such as `--a-b-c` is as many groups to the writers, which nest them again. */
export function refuseDeepNames(
  tokens: Map<string, Token>,
  report: Report,
): void {
  for (const { path, source } of tokens.values()) {
    // Each level takes a dot at least, so most names need no counting.
    if (path.length < LIMITS.nesting) continue;
    if (path.split(/[./]/).length <= LIMITS.nesting) continue;
    tokens.delete(path);
    report.refusal(new LimitFault(MESSAGE, source, path));
  }
}
