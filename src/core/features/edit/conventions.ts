import { statedBareUnit } from '../../model/config/config';
import {
  PRIMER_OVERRIDES,
  spelledOut,
  themesFor,
} from '../../formats/read/dtcg/primer-overrides';
import {
  definitionsIn,
  type Definition,
  type Token,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import type { Draft } from './draft';
import type { Data } from './text/syntax';
import { isReference, type Notation } from './values/spell-value';

export function sharedLength(
  a: readonly string[],
  b: readonly string[],
): number {
  const index = a.findIndex((segment, position) => segment !== b[position]);
  return index < 0 ? a.length : index;
}

/** How the team writes its tokens, as the files showed before any edit. */
export class Conventions {
  /** Whether modes go under `$extensions.mode`, and not in `$value`. */
  readonly extensionModes: boolean = false;
  /** The collections whose modes Primer's overrides give. */
  readonly primerCollections = new Set<string>();
  private readonly themes = new Set<string>();
  private readonly examples = new Map<string, [Token, Data][]>();

  constructor(private readonly draft: Draft) {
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

  notationFor(token: Token): Notation {
    const { config, tokens } = this.draft.reading;
    return {
      remBase: config.remBase,
      bareNumber: statedBareUnit(config),
      segmentsOf: (path) =>
        tokens.tokens.get(path)?.segments ?? path.split('.'),
      sibling: (value) => this.nearest(token, value),
    };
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
    const written = ({ value, source, expression }: Definition): Data[] => {
      if (value.kind !== kind || !source || expression) return [];
      const { data } = this.draft.spotOf(source);
      const fits =
        data !== undefined && isReference(data) === (kind === 'alias');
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
