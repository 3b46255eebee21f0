import { storedDescription } from '../../figma/file/description';
import {
  acceptedScopes,
  DEFAULT_SCOPES,
  refusedScopes,
} from '../../figma/file/scopes';
import { isStyleType } from '../../figma/file/style-value';
import type { Finding } from '../../model/findings/finding';
import { modeCoverage } from '../../model/tokens/mode-coverage';
import { tokenFinding } from '../../model/tokens/token-finding';
import { purposesNamedIn } from '../../model/tokens/purposes';
import { definitionsIn, type Token } from '../../model/tokens/token-set';
import type { DesiredVariable } from './layout';

const MAX_LINE_HEIGHT_RATIO = 4;

/** Figma reads a bound line height as pixels, so 1.5 must stay out of that picker. */
function isUnitlessLineHeight(token: Token): boolean {
  if (token.type !== 'number' || !/height|leading/i.test(token.path))
    return false;
  const isPixels = definitionsIn(token.values).some(
    ({ value }) =>
      value.kind === 'number' && value.value > MAX_LINE_HEIGHT_RATIO,
  );
  return !isPixels && purposesNamedIn(token.path).includes('lineHeight');
}

/** The scopes that a push gives a new variable whose token names none. */
export function initialScopes(token: Token): readonly string[] {
  return isUnitlessLineHeight(token) ? [] : DEFAULT_SCOPES;
}

function setScopes(variable: DesiredVariable, findings: Finding[]): void {
  const { token, type } = variable;
  const given = token.figma?.scopes;
  const unitless = isUnitlessLineHeight(token);
  if (unitless) variable.initialScopes = [];
  if (!given || !type) return;

  const refused = refusedScopes(type, given);
  if (unitless && given.includes('LINE_HEIGHT')) refused.push('LINE_HEIGHT');
  variable.scopes = acceptedScopes(type, given)?.filter(
    (scope) => !refused.includes(scope),
  );
  if (refused.length === 0) return;
  const why = unitless
    ? 'Figma would read this unitless line height as pixels'
    : `Figma does not accept that on a ${token.type}`;
  const message = `${token.path} is pushed without the scope ${refused.join(', ')}: ${why}.`;
  findings.push(tokenFinding(token, 'SCOPE_REFUSED', 'warning', message));
}

/** Sets the fields that the token speaks of. The others stay undefined. */
export function addMetadata(
  variable: DesiredVariable,
  findings: Finding[],
): void {
  const { description, figma } = variable.token;
  if (description !== undefined) {
    variable.description = storedDescription(description);
  }
  if (isStyleType(variable.type)) return;
  variable.hidden = figma?.hidden;
  if (figma?.codeSyntax) {
    const entries = Object.entries(figma.codeSyntax);
    variable.codeSyntax = Object.fromEntries(
      entries.filter(([, text]) => text.trim() !== ''),
    );
  }
  setScopes(variable, findings);
}

/** Sets the variable's fallback, or reports the modes that it has no value in. */
export function addCoverage(
  variable: DesiredVariable,
  modes: readonly string[],
  findings: Finding[],
): void {
  const { token, values, helper } = variable;
  const coverage = modeCoverage(
    token,
    modes,
    values,
    helper ? undefined : token.fallbackReason,
  );
  variable.fallback = coverage.fallback;
  findings.push(...coverage.findings);
}
