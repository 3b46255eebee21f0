import { sameScopes, takesScopes } from '../../figma/file/scopes';
import { isStyleType } from '../../figma/file/style-value';
import type { VariableType } from '../../figma/file/variable-value';
import { initialScopes } from '../desired/variable-metadata';
import { derivedName } from '../../model/tokens/token-paths';
import type {
  CodeSyntax,
  Token,
  VariableHints,
} from '../../model/tokens/token-set';
import type { ExportedVariable } from './exported-variables';

function codeSyntaxOf({ variable }: ExportedVariable): CodeSyntax | undefined {
  const entries = (['WEB', 'ANDROID', 'iOS'] as const).flatMap((platform) => {
    const text = variable.codeSyntax[platform];
    return text ? [[platform, text]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** What a push of the token would not give its variable unless told. */
export function hintsOf(
  exported: ExportedVariable,
  token: Token,
): VariableHints {
  const { variable, synced, home } = exported;
  const hints: VariableHints = isStyleType(variable.type)
    ? {}
    : { id: variable.id };
  const derived = derivedName(token.segments, home.collection.figma.prefix);
  if (derived !== variable.name) hints.name = variable.name;
  const usual =
    !synced?.scopes && sameScopes(variable.scopes, initialScopes(token));
  if (takesScopes(variable.type as VariableType) && !usual) {
    hints.scopes = [...variable.scopes].sort();
  }
  const codeSyntax = codeSyntaxOf(exported);
  if (codeSyntax) hints.codeSyntax = codeSyntax;
  if (variable.hidden || synced?.hidden !== undefined)
    hints.hidden = variable.hidden;
  if (token.type === 'number') hints.percent = synced?.percent === true;
  return hints;
}
