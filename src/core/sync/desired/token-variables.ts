import {
  legalName,
  legalPath,
  HELPER_GROUP,
} from '../../model/tokens/variable-names';
import { takesScopes } from '../../figma/file/scopes';
import { aliasTo } from '../../figma/file/variable-value';
import type { Finding } from '../../model/findings/finding';
import { STYLE_TYPE_OF } from '../../figma/styles/composite-parts';
import { tokenFinding } from '../../model/tokens/token-finding';
import { derivedName } from '../../model/tokens/token-paths';
import {
  definitionsIn,
  type ModeValues,
  type Token,
  type Variation,
} from '../../model/tokens/token-set';
import { aliasesIn } from '../../model/tokens/token-value';
import { keyOf, type DesiredVariable } from './layout';
import { fillStyle } from './style-variable';
import {
  Refusal,
  variableTypeOf,
  variableValue,
  type ValueContext,
} from './variable-values';

/** Why a token is no variable, whatever its values are. */
function unpushable(token: Token, context: ValueContext): Finding | undefined {
  const definitions = definitionsIn(token.values);
  const unreadable = definitions.find(
    (definition) => definition.value.kind === 'unreadable',
  );
  if (unreadable || definitions.length === 0) {
    const message = `${token.path} could not be read. The findings about its file say why.`;
    return tokenFinding(token, 'UNREADABLE_TOKEN', 'info', message, unreadable);
  }
  for (const definition of definitions) {
    if (definition.value.kind !== 'raw') continue;
    const message = `${token.path} is left out, because Figma cannot hold "${definition.value.text}".`;
    return tokenFinding(
      token,
      'NO_FIGMA_VALUE',
      'info',
      message,
      definition,
      'Figma cannot hold values that are kept as written.',
    );
  }
  const isPushable = context.styles.parts.has(token.path)
    ? STYLE_TYPE_OF[token.type]
    : variableTypeOf(token, context);
  if (token.type === 'unknown' || isPushable) return undefined;
  for (const definition of definitions) {
    for (const { path } of aliasesIn(definition.value)) {
      if (context.tokens.has(path) || context.findOutside(path)[0]) continue;
      return context.reportBroken(token, definition, path);
    }
  }
  const message = `${token.path} is a ${token.type} that neither a style nor variables can hold, or an alias to one.`;
  return tokenFinding(token, 'COMPOSITE_NOT_PUSHED', 'info', message);
}

/**
 * The variable for a token, followed by its helpers: where the token's value
 * also depends on another collection, it aliases a hidden variable there.
 */
export function tokenVariables(
  token: Token,
  context: ValueContext,
): [DesiredVariable, ...DesiredVariable[]] {
  const path = legalPath(token.segments);
  const hinted = token.figma?.name;
  const type = variableTypeOf(token, context);
  const main: DesiredVariable = {
    key: keyOf({ path }),
    path,
    token,
    collection: token.collection,
    name: hinted
      ? legalName(hinted)
      : derivedName(token.segments, context.prefixes.get(token.collection)),
    type,
    values: new Map(),
    written: new Map(),
    percent: token.opacity?.scale === 1 || undefined,
    leftOut: unpushable(token, context),
  };
  const styleType = STYLE_TYPE_OF[token.type];
  if (styleType)
    Object.assign(main, {
      type: styleType,
      collection: context.styles.homeOf(styleType),
    });
  if (main.leftOut) return [main];

  const helpers = new Map<Variation, DesiredVariable>();

  function helperFor(variation: Variation): DesiredVariable {
    const { collection } = variation;
    const rivals = [...helpers.keys()].filter(
      (other) => other.collection === collection,
    );
    const suffix = rivals.length > 0 ? ` ${rivals.length + 1}` : '';
    const variant = `helper ${helpers.size + 1}`;
    const helper: DesiredVariable = {
      ...main,
      key: keyOf({ path, variant }),
      variant,
      helper: true,
      collection,
      name: `${HELPER_GROUP}/${main.name}${suffix}`,
      values: new Map(),
      written: new Map(),
      hidden: true,
      scopes: main.type && takesScopes(main.type) ? [] : undefined,
    };
    helpers.set(variation, helper);
    fill(helper, variation.values);
    return helper;
  }

  function fill(variable: DesiredVariable, values: ModeValues): void {
    for (const [mode, entry] of values) {
      if (entry.kind === 'variation') {
        const helper = helpers.get(entry) ?? helperFor(entry);
        variable.values.set(mode, aliasTo(helper.key));
        continue;
      }
      const { value, written } = variableValue(token, entry, type, context);
      variable.values.set(mode, value);
      if (written) variable.written.set(mode, written);
    }
  }

  try {
    const parts = context.styles.parts.get(token.path);
    if (styleType && parts) fillStyle(main, styleType, parts, context);
    else fill(main, token.values);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    main.leftOut = error.finding;
    return [main];
  }
  return [main, ...helpers.values()];
}
