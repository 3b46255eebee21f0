import { statedBareUnit } from '../../../model/config/config';
import {
  PRIMER_OVERRIDES,
  spelledOut,
  themesFor,
} from '../../../formats/read/dtcg/primer-overrides';
import {
  definitionsIn,
  type Definition,
  type Token,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import type { Draft } from '../draft/draft';
import { OwnModeKeys } from './own-mode-keys';
import { referenceText } from './reference-text';
import { sharedLength } from '../intent/shared-length';
import { toData, type Data } from '../text/syntax';
import { tokensUnder } from '../draft/token-object';
import { isReference, type Notation } from '../values/spell-value';

/** How the older formats write a value when no sibling shows it. */
const USUAL_TEXT: Partial<Record<TokenValue['kind'], Data>> = {
  color: '#000000',
  dimension: '0px',
  duration: '0ms',
  cubicBezier: 'cubic-bezier(0, 0, 1, 1)',
  fontFamily: 'Inter',
};

const STUDIO_SHADOW = toData({
  x: '0',
  y: '0',
  blur: '0',
  spread: '0',
  color: '#000000',
  type: 'dropShadow',
});

/** How the team writes its tokens, as the files showed before any edit. */
export class Conventions {
  /** Whether modes go under `$extensions.mode`, and not in `$value`. */
  readonly extensionModes: boolean = false;
  /** The collections whose modes Primer's overrides give. */
  readonly primerCollections = new Set<string>();
  readonly ownModeKeys: OwnModeKeys;
  private readonly themes = new Set<string>();
  private readonly examples = new Map<string, [Token, Data][]>();

  constructor(private readonly draft: Draft) {
    this.ownModeKeys = new OwnModeKeys(draft);
    for (const token of draft.reading.tokens.tokens.values()) {
      for (const { source } of definitionsIn(token.values)) {
        const keys = source?.pointer ?? [];
        const [, kind, theme] = keys.slice(keys.lastIndexOf('$extensions'));
        if (kind === 'mode') this.extensionModes = true;
        if (kind !== PRIMER_OVERRIDES || theme === undefined) continue;
        this.themes.add(theme);
      }
    }
    for (const { name, modes } of draft.collections) {
      const themes = modes.flatMap(themesFor);
      if (themes.some((theme) => this.themes.has(theme))) {
        this.primerCollections.add(name);
      }
    }
  }

  /** The keys that name a context itself among Primer's overrides, the usual one first. */
  themesOf(context: string): [string, ...string[]] {
    const name = context.toLowerCase();
    const long = spelledOut(name);
    return this.themes.has(name) ? [name, long] : [long, name];
  }

  /** `mode` is the one that the value is for. */
  notationFor(token: Token, mode?: string): Notation {
    const { draft } = this;
    const { config, tokens, understanding } = draft.reading;
    return {
      remBase: config.remBase,
      bareNumber: statedBareUnit(understanding.settings),
      isStudio: draft.format === 'tokens-studio',
      knowsAlpha: () => draft.format !== 'style-dictionary' || this.hasAlpha(),
      referTo: (path, like) => referenceText(draft, path, like, mode),
      segmentsOf: (path) =>
        tokens.tokens.get(path)?.segments ?? path.split('.'),
      sibling: (value) => this.nearest(token, value) ?? this.usual(value),
    };
  }

  private hasAlpha(): boolean {
    return this.draft.roots.some((root) =>
      [...tokensUnder(root)].some((token) => token.at('alpha').exists),
    );
  }

  private usual(value: TokenValue): Data | undefined {
    const { format } = this.draft;
    const isShadow = value.kind === 'composite' && value.parts.offsetX;
    if (isShadow && format === 'tokens-studio') return STUDIO_SHADOW;
    return format === 'dtcg' ? undefined : USUAL_TEXT[value.kind];
  }

  private nearest(token: Token, { kind }: TokenValue): Data | undefined {
    let best: Data | undefined;
    let longest = -1;
    for (const [other, data] of this.examplesOf(kind)) {
      const isWhole = kind === 'composite' || kind === 'list';
      if (isWhole && other.type !== token.type) continue;
      const length = sharedLength(token.segments, other.segments);
      if (length > longest) [best, longest] = [data, length];
    }
    return best;
  }

  private examplesOf(kind: TokenValue['kind']): [Token, Data][] {
    const known = this.examples.get(kind);
    if (known) return known;
    const own = new Set(this.draft.part.paths);
    const written = ({ value, source, expression }: Definition): Data[] => {
      if (value.kind !== kind || !source || expression || !own.has(source.file))
        return [];
      const { data } = this.draft.spotOf(source);
      const fits =
        data !== undefined &&
        isReference(data) === (kind === 'alias') &&
        // A zero needs no unit, so it shows none.
        !(kind === 'dimension' && String(data) === '0');
      return fits ? [data] : [];
    };
    const examples = [...this.draft.reading.tokens.tokens.values()].flatMap(
      (token) =>
        definitionsIn(token.values)
          .flatMap(written)
          .map((data): [Token, Data] => [token, data]),
    );
    this.examples.set(kind, examples);
    return examples;
  }

  /** Looks at the siblings now, while they are still where the reading found them. */
  remember(): void {
    const { tokens } = this.draft.reading.tokens;
    for (const token of tokens.values()) {
      for (const definition of definitionsIn(token.values))
        this.examplesOf(definition.value.kind);
    }
  }
}
