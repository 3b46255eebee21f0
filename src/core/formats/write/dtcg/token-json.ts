import { enclosingGroups } from '../../../model/tokens/enclosing-groups';
import { settleOpacities } from '../../../model/tokens/opacities';
import { TokenResolver } from '../../../model/tokens/resolve-token';
import {
  splitStyleMarker,
  type StyleMarker,
} from '../../../model/tokens/style-marker';
import {
  UNNAMED_MODE,
  type Definition,
  type ModeValues,
  type Token,
  type TokenCollection,
  type TokenSet,
} from '../../../model/tokens/token-set';
import { setLeaf, type Json } from '../../output/json-text';
import { whollyRaw } from '../../output/wholly-raw';
import { writtenValue } from './dtcg-value';

type Members = Record<string, Json>;

/** A mode's `$value`, with the markers that it needs, if any. */
export interface ModeJson {
  value: Json;
  standIn?: Members;
  style?: StyleMarker;
}

function unlessEmpty(members: Members): Members | undefined {
  return Object.values(members).some((member) => member !== undefined)
    ? members
    : undefined;
}

function asMembers(data: Json): Members {
  return typeof data === 'object' && data && !Array.isArray(data)
    ? { ...data }
    : {};
}

/** The tokens whose scale our reader would get wrong unless told. */
function misreadScales(
  { tokens }: TokenSet,
  ids: boolean,
): Map<string, boolean> {
  const isScaled = (token?: Token): boolean => token?.opacity?.scale === 1;
  const markers = new Map<string, boolean>();
  // A marker on one token can change how the rest of its chain is read.
  for (let known = -1; known < markers.size;) {
    known = markers.size;
    const asRead = new Map(
      Array.from(tokens, ([path, token]): [string, Token] => {
        const id = ids ? token.figma?.id : undefined;
        const figma = { ...token.figma, id, percent: markers.get(path) };
        return [path, { ...token, typedAsOpacity: undefined, figma }];
      }),
    );
    settleOpacities(asRead);
    for (const [path, token] of tokens) {
      if (isScaled(token) !== isScaled(asRead.get(path)))
        markers.set(path, isScaled(token));
    }
  }
  return markers;
}

/** Spells tokens in DTCG, with the markers that let our reader restore the rest. */
export class TokenJson {
  private readonly resolver: TokenResolver;
  private readonly scales: Map<string, boolean>;
  private readonly raw: Set<string>;

  constructor(
    private readonly set: TokenSet,
    private readonly remBase: number,
    /** The `$extensions` key for ids, if they are written. */
    private readonly idsUnder?: 'com.figma' | 'figma',
  ) {
    this.resolver = new TokenResolver(set);
    this.raw = whollyRaw(set);
    this.scales = misreadScales(set, idsUnder !== undefined);
  }

  /** Undefined where the value comes from another collection. */
  inMode(
    token: Token,
    level: { collection: string; values: ModeValues },
    mode: string,
  ): ModeJson | undefined {
    const modes = new Map([[level.collection, mode]]);
    const scope = {
      resolver: this.resolver,
      remBase: this.remBase,
      modes,
      hasToken: (path: string) => this.set.tokens.has(path),
      isRaw: this.raw.has(token.path),
    };
    const own = level.values.get(mode);
    if (own?.kind === 'variation') return undefined;
    if (own) {
      const { plain, marker: style } = splitStyleMarker(own.value);
      const definition = { ...own, value: plain };
      const { value, standsFor } = writtenValue(token, definition, scope);
      return { value, standIn: standsFor && { ...standsFor, value }, style };
    }

    const shown = this.resolver.filler(token, mode, level.values);
    const definition: Definition | undefined =
      shown?.kind === 'variation'
        ? this.resolver.definition({ ...token, ...shown }, modes)
        : shown;
    if (!definition) return undefined;
    const { plain } = splitStyleMarker(definition.value);
    const { value, standsFor } = writtenValue(
      token,
      { ...definition, value: plain },
      scope,
    );
    const falls =
      token.fallbackReason !== undefined && level.values === token.values;
    return {
      value,
      standIn: {
        coverage: falls ? 'fallback' : 'missing',
        type: standsFor?.type,
        value,
      },
    };
  }

  /** Puts a token's object into a file, after the details of the groups around it. */
  place(root: Map<string, Json>, token: Token, object: Json): void {
    for (const group of enclosingGroups(this.set, token.segments)) {
      const { segments, description, extensions } = group;
      const held = segments.reduce<Json>(
        (parent, key) => (parent instanceof Map ? parent.get(key) : undefined),
        root,
      );
      // The contract's markers of a collection stand there already.
      const ours =
        held instanceof Map ? asMembers(held.get('$extensions')) : {};
      setLeaf(root, [...segments, '$description'], description);
      setLeaf(
        root,
        [...segments, '$extensions'],
        unlessEmpty({ ...extensions, ...ours }),
      );
    }
    setLeaf(root, token.segments, object);
  }

  /** The token's object, given its `$value` and the markers that go with it. */
  token(token: Token, value: Json, markers: Members): Members {
    const { figma = {}, extensions = {} } = token;
    const type = this.raw.has(token.path) ? 'string' : token.type;
    const idIn = (key: string): Json =>
      this.idsUnder === key ? figma.id : undefined;
    const ours: Members = {
      'com.figma.variableId': idIn('com.figma'),
      'com.figma.type': type === 'boolean' ? type : undefined,
      'com.figma.scopes': figma.scopes,
      'com.figma.codeSyntax': figma.codeSyntax,
      'com.figma.hiddenFromPublishing': figma.hidden,
      figma: unlessEmpty({
        ...asMembers(extensions.figma),
        variableId: idIn('figma'),
      }),
      lockstep: unlessEmpty({
        ...asMembers(extensions.lockstep),
        name: figma.name,
        percent: this.scales.get(token.path),
        fallbackReason: token.fallbackReason,
        ...markers,
      }),
    };
    const set = Object.entries(ours).filter(
      ([, member]) => member !== undefined,
    );
    return {
      $type: type === 'boolean' ? 'number' : type,
      $value: value,
      $description: token.description || undefined,
      $deprecated: token.deprecated,
      $extensions: unlessEmpty({ ...extensions, ...Object.fromEntries(set) }),
    };
  }
}

/** What our reader needs to know of a collection, beyond its key and contexts. */
export function collectionMarkers(
  { name, modes, figma = {} }: TokenCollection,
  key: string,
): Members {
  const [only, other] = modes;
  return {
    name: name === key ? undefined : name,
    mode: other === undefined && only !== UNNAMED_MODE ? only : undefined,
    prefix: figma.prefix,
    figmaName: figma.name,
    figmaModeNames: figma.modeNames,
    hidden: figma.hidden,
    library: figma.library,
    extended: figma.extended,
  };
}
