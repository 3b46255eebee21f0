import { graphOrder } from '../../model/data/graph-order';
import { sameData } from '../../model/data/same-data';
import { ROOT } from '../../model/tokens/variable-names';
import type { Finding } from '../../model/findings/finding';
import { mapValues } from '../../model/tokens/map-values';
import { targetsOfToken } from '../../model/tokens/mode-combinations';
import { tokenFinding } from '../../model/tokens/token-finding';
import {
  definitionsIn,
  isSimpleType,
  type SimpleType,
  type Token,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import {
  isBindable,
  isFixedPart,
  splitParts,
  STYLE_TYPE_OF,
  type Parts,
} from './composite-parts';

export interface Expansion {
  /** With a token for each part that becomes a variable. Borders and transitions are only their parts. */
  tokens: Map<string, Token>;
  /** By path, each composite's parts. One that became a variable is an alias to it. */
  parts: Map<string, Parts>;
}

const ZERO: TokenValue = { kind: 'dimension', value: 0, unit: 'px' };
const CLEAR: TokenValue = {
  kind: 'color',
  colorSpace: 'srgb',
  components: [0, 0, 0],
  alpha: 0,
};

/** A shadow with fewer layers in some mode has invisible ones there. */
function absentPart(type: Token['type'], key: string): TokenValue | undefined {
  if (type !== 'shadow') return undefined;
  if (key.endsWith('.inset')) return { kind: 'boolean', value: false };
  return key.endsWith('.color') ? CLEAR : ZERO;
}

class Expander {
  readonly parts = new Map<string, Parts>();
  readonly partTokens = new Map<Token, Token[]>();
  private readonly all: Map<string, Token>;

  constructor(
    tokens: ReadonlyMap<string, Token>,
    private readonly findings: Finding[],
  ) {
    this.all = new Map(tokens);
  }

  /** The composites that it aliases must have been expanded. */
  expand(token: Token): void {
    const split = (value: TokenValue): Parts | undefined =>
      token.type === 'strokeStyle' && value.kind === 'string'
        ? undefined
        : splitParts(token.type, value, (path) => this.parts.get(path));
    const versions = definitionsIn(token.values).map(({ value }) =>
      split(value),
    );
    if (
      token.type === 'strokeStyle' ||
      versions.length === 0 ||
      versions.includes(undefined)
    )
      return;

    const parts: Parts = new Map();
    const made: Token[] = [];
    const keys = new Set(versions.flatMap((each) => [...(each?.keys() ?? [])]));
    const isSingle = [...keys].every((key) => key.startsWith('1.'));
    for (const key of keys) {
      const partIn = (each: Parts | undefined): TokenValue | undefined =>
        each?.get(key) ?? absentPart(token.type, key);
      const values = versions.map(partIn);
      const [first] = values;
      const varies = values.some((value) => !sameData(value, first));
      const wanted =
        varies || first?.kind === 'composed' || !STYLE_TYPE_OF[token.type];
      const type =
        wanted && !isFixedPart(key)
          ? this.variableType(token, key, values)
          : undefined;
      if (type) {
        const name = isSingle ? key.slice(2) : key;
        const part = partToken(token, key, name, type, (value) =>
          partIn(split(value)),
        );
        made.push(part);
        this.all.set(part.path, part);
        parts.set(key, { kind: 'alias', path: part.path });
        if (!isBindable(key, type)) this.reportFixed(token, key);
        continue;
      }
      if (first) parts.set(key, first);
      if (wanted && key !== 'isImage') this.reportFixed(token, key);
    }
    this.parts.set(token.path, parts);
    this.partTokens.set(token, made);
  }

  /** The type of the variable for a part; undefined if none could hold it. */
  private variableType(
    token: Token,
    key: string,
    values: (TokenValue | undefined)[],
  ): SimpleType | undefined {
    const types = values.map((value) => {
      if (value?.kind === 'composed') return 'color';
      if (value?.kind === 'alias' && value.unit) return 'dimension';
      if (
        value?.kind === 'dimension' &&
        ['em', '%'].includes(value.unit) &&
        value.value !== 0
      )
        return undefined;
      const type =
        value?.kind === 'alias' ? this.all.get(value.path)?.type : value?.kind;
      return type === 'strokeStyle' ? 'string' : type;
    });
    const [type] = types;
    const taken = this.all.has(
      [...token.segments.filter((segment) => segment !== ROOT), key].join('.'),
    );
    if (!type || !isSimpleType(type) || taken) return undefined;
    return types.every((other) => other === type) ? type : undefined;
  }

  private reportFixed(token: Token, key: string): void {
    const outcome = STYLE_TYPE_OF[token.type]
      ? "The style has the default mode's"
      : 'It is left out';
    const message = `No Figma variable can drive the ${key} of ${token.path}. ${outcome}.`;
    this.findings.push(
      tokenFinding(
        token,
        'PART_NOT_BOUND',
        'warning',
        message,
        undefined,
        `No Figma variable can drive this ${key}. ${outcome}.`,
      ),
    );
  }
}

function partToken(
  owner: Token,
  key: string,
  name: string,
  type: SimpleType,
  partOf: (value: TokenValue) => TokenValue | undefined,
): Token {
  const segments = [
    ...owner.segments.filter((segment) => segment !== ROOT),
    ...name.split('.'),
  ];
  const { values, collection, source, fallbackReason, figma } = mapValues(
    owner,
    (value) => partOf(value) ?? { kind: 'unreadable' },
  );
  const part = { path: owner.path, type: owner.type, key };
  const token: Token = {
    path: segments.join('.'),
    segments,
    collection,
    type,
    values,
    source,
    fallbackReason,
    part,
  };
  if (figma?.name)
    token.figma = { name: `${figma.name}/${name.replace('.', '/')}` };
  if (STYLE_TYPE_OF[owner.type]) return token;
  // With no style to carry them, each part does.
  const { description, deprecated, extensions } = owner;
  return { ...token, description, deprecated, extensions };
}

/** Splits composites into the parts of a style and the parts that become variables. */
export function expandComposites(
  tokens: ReadonlyMap<string, Token>,
  findings: Finding[],
): Expansion {
  const isComposite = ({ type }: Token): boolean =>
    type !== 'unknown' && !isSimpleType(type);
  const expander = new Expander(tokens, findings);
  const composites = [...tokens.values()].filter(isComposite);
  const { order } = graphOrder(composites, (token) =>
    targetsOfToken(token, { tokens }).filter(isComposite),
  );
  for (const token of order) expander.expand(token);

  const expanded = new Map<string, Token>();
  for (const token of tokens.values()) {
    const made = expander.partTokens.get(token);
    for (const part of made ?? []) expanded.set(part.path, part);
    if (!made?.length || STYLE_TYPE_OF[token.type])
      expanded.set(token.path, token);
  }
  return { tokens: expanded, parts: expander.parts };
}
