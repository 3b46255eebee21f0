import type { Finding } from '../../../model/findings/finding';
import { tokenFinding } from '../../../model/tokens/token-finding';
import { definitionsIn, type TokenSet } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';

const CURVELESS = /SPRING|GENTLE|QUICK|BOUNCY|SLOW|HOLD/;

function approximation(value: TokenValue): string | undefined {
  if (
    value.kind === 'cubicBezier' &&
    CURVELESS.test(value.easing?.type ?? '')
  ) {
    return 'is a spring or a hold, which DTCG lacks. Other tools get a plain curve; a push restores it';
  }
  return undefined;
}

/** Tells where other tools will not get quite what the token means. */
export function approximations({ tokens }: TokenSet): Finding[] {
  return [...tokens.values()].flatMap((token) => {
    const [what] = definitionsIn(token.values).flatMap(
      (definition) => approximation(definition.value) ?? [],
    );
    return what
      ? tokenFinding(token, 'APPROXIMATED', 'info', `${token.path} ${what}.`)
      : [];
  });
}
