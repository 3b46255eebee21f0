import { graphOrder } from '../../../model/data/graph-order';
import { TokenResolver, type Modes } from '../../../model/tokens/resolve-token';
import {
  definitionsIn,
  type Definition,
  type Token,
  type TokenSet,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Json } from '../../output/json-text';
import {
  alphaText,
  measureText,
  studioValue,
  type ValueScope,
} from './studio-value';
import { studioTypeName } from './type-name';

type Members = Record<string, Json>;

/** Sums that mean the same in every tool: references and bare numbers, with spaces around a sign. */
const PLAIN_SUM = /^(?:\{[^{}]+\}|[\d.()*/ ]| [+-] )+$/;

function valuesOf(token: Token | undefined): TokenValue[] {
  return token ? definitionsIn(token.values).map(({ value }) => value) : [];
}

function asMembers(data: Json): Members {
  return typeof data === 'object' && !Array.isArray(data) ? { ...data } : {};
}

function withoutEmpty(members: Members): Members | undefined {
  const set = Object.entries(members).filter(([, one]) => one !== undefined);
  return set.length > 0 ? Object.fromEntries(set) : undefined;
}

/** The paths of the tokens that give a typography one of its parts. */
function pathsBehind(part: string, { tokens }: TokenSet): Set<string> {
  const targetOf = (value?: TokenValue): string[] =>
    value?.kind === 'alias' && !value.unit ? [value.path] : [];
  const starts = [...tokens.values()]
    .flatMap(valuesOf)
    .flatMap((value) =>
      value.kind === 'composite' ? targetOf(value.parts[part]) : [],
    );
  return new Set(
    graphOrder(starts, (path) => valuesOf(tokens.get(path)).flatMap(targetOf))
      .order,
  );
}

/** Spells tokens as Tokens Studio does, with DTCG's keys. */
export class StudioTokens {
  readonly resolver: TokenResolver;
  private readonly lineHeights: Set<string>;
  private readonly letterSpacings: Set<string>;

  constructor(
    private readonly set: TokenSet,
    /** The paths whose formulas would give other values in Tokens Studio. */
    private readonly withoutFormula: ReadonlySet<string>,
  ) {
    this.resolver = new TokenResolver(set);
    this.lineHeights = pathsBehind('lineHeight', set);
    this.letterSpacings = pathsBehind('letterSpacing', set);
  }

  typeName(token: Token): string {
    const { type, path, opacity } = token;
    if (type === 'gradient') return 'color';
    if (type === 'number' && opacity)
      return opacity.scale === 1 ? 'opacity' : type;
    if (type === 'number' && this.lineHeights.has(path)) return 'lineHeights';
    if (type !== 'dimension') return studioTypeName(token);
    const name = this.letterSpacings.has(path)
      ? 'letterSpacing'
      : studioTypeName(token);
    // Under these two, a percentage is no longer a length.
    const hasPercentage = valuesOf(token).some(
      (value) => value.kind === 'dimension' && value.unit === '%',
    );
    return hasPercentage && ['lineHeights', 'letterSpacing'].includes(name)
      ? type
      : name;
  }

  /** The definition's formula, if Tokens Studio can work it out. */
  formula(
    token: Token,
    { expression = '', value }: Definition,
  ): string | undefined {
    const isMeasure = value.kind === 'number' || value.kind === 'dimension';
    if (!isMeasure || this.withoutFormula.has(token.path)) return undefined;
    if (!PLAIN_SUM.test(expression) || !expression.includes('{'))
      return undefined;
    return expression.replace(
      /\{[^{}]+\}| *([*/]) */g,
      (whole, sign?: string) => (sign ? ` ${sign} ` : whole),
    );
  }

  json(token: Token, definition: Definition, modes: Modes): Members {
    const { value } = definition;
    const scope: ValueScope = {
      resolve: (part) => this.resolver.resolve(part, modes),
      isFraction: (path) => this.set.tokens.get(path)?.opacity?.scale === 1,
    };
    const $type = this.typeName(token);
    // Style Dictionary merges the extensions of a token's sets, so one mode's modifier would reach the others.
    const noModifier = valuesOf(token).some(({ kind }) => kind === 'composed')
      ? null
      : undefined;
    // `rgba()` takes only a reference to a hex colour, and the modifier takes any.
    const modify =
      value.kind === 'composed'
        ? { type: 'alpha', value: alphaText(value, scope), space: 'srgb' }
        : noModifier;
    let $value: Json = this.formula(token, definition);
    if ($type === 'lineHeights')
      $value ??= measureText(value, 'lineHeight', scope);
    if ($type === 'letterSpacing') $value ??= measureText(value, $type, scope);
    $value ??= studioValue(
      token.type,
      value.kind === 'composed' ? value.color : value,
      scope,
    );

    const { figma = {}, extensions = {}, opacity, fallbackReason } = token;
    const ours = withoutEmpty({
      'com.figma.scopes': figma.scopes,
      'com.figma.codeSyntax': figma.codeSyntax,
      'com.figma.hiddenFromPublishing': figma.hidden,
      'studio.tokens': withoutEmpty({
        ...asMembers(extensions['studio.tokens']),
        modify,
      }),
      lockstep: withoutEmpty({
        ...asMembers(extensions.lockstep),
        name: figma.name,
        percent: opacity?.scale === 100 ? false : undefined,
        fallbackReason,
      }),
    });
    return {
      $type,
      $value,
      $description: token.description || undefined,
      $deprecated: token.deprecated,
      $extensions: withoutEmpty({ ...extensions, ...ours }),
    };
  }
}
