import { graphOrder } from '../../../model/data/graph-order';
import type { Finding } from '../../../model/findings/finding';
import {
  collectionsBehind,
  targetsOfToken,
} from '../../../model/tokens/mode-combinations';
import {
  definitionsIn,
  type Token,
  type TokenSet,
} from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import { unfoldVariations } from '../../output/unfold-variations';
import { cssNames } from './css-names';
import { colorMix, cssValue } from './css-value';
import { modeAttributes, type ModeAttribute } from './mode-selectors';
import { shareText, signedText } from './opacities';
import { stylesheetTokens } from './stylesheet-tokens';
import { tokenComments } from './token-comments';

export interface Declaration {
  selector: string;
  /** Orders the rules, so that a mode comes after the default that it overrides. */
  rank: number;
  name: string;
  value: string;
  note?: string;
  /** It only serves elements that switch one collection inside another. */
  forNesting?: true;
}

export interface CustomProperties {
  /** The tokens that are written, helpers included. */
  set: TokenSet;
  names: Map<string, string>;
  declarations: Declaration[];
  findings: Finding[];
}

/**
 * A browser substitutes `var()` where a property is declared, and descendants
 * inherit the result. So an alias is declared again wherever its target can change.
 */
class Declarer {
  private readonly attributes: ModeAttribute[];
  private readonly toggled = new Set<ModeAttribute>();

  constructor(
    private readonly set: TokenSet,
    private readonly names: ReadonlyMap<string, string>,
  ) {
    this.attributes = modeAttributes(set);
  }

  all(): Declaration[] {
    const tokens = [...this.set.tokens.values()].flatMap((token) =>
      this.of(token),
    );
    return [...tokens, ...[...this.toggled].flatMap(toggleDeclarations)];
  }

  private of(token: Token): Declaration[] {
    const name = this.names.get(token.path) ?? '';
    const note = tokenComments(token).join(' ');
    const texts = definitionsIn(token.values).map(({ value }) =>
      this.text(token, value),
    );
    const own = this.attributes.find(
      (attribute) => attribute.collection === token.collection,
    );
    const behind = collectionsBehind(targetsOfToken(token, this.set), this.set);
    const others = this.attributes.filter(({ collection }) =>
      behind.some((other) => other.name === collection),
    );
    if (!own || new Set(texts).size === 1) {
      const selector = [
        ':root',
        ...others.map((attribute) => attribute.any),
      ].join(', ');
      const rank = others.length === 0 ? -2 : -1;
      return [{ selector, rank, name, value: texts[0] ?? '', note }];
    }

    const inModes = own.modes.map(({ selector }, rank) => ({
      selector,
      rank,
      name,
      value: texts[rank] ?? '',
      note: rank === 0 ? note : '',
    }));
    const foreign = others.filter((attribute) => attribute !== own);
    if (foreign.length === 0) return inModes;

    // No selector can tell which ancestor is nearest, but inherited toggles can.
    this.toggled.add(own);
    const nested: Declaration = {
      selector: foreign.map((attribute) => attribute.any).join(', '),
      rank: -1,
      name,
      value: own.modes
        .map(({ toggle }, index) => `var(${toggle}, ${texts[index]})`)
        .join(' '),
      forNesting: true,
    };
    return [...inModes, nested];
  }

  private text(token: Token, value: TokenValue): string {
    const refer = (path: string): string => `var(${this.names.get(path)})`;
    const text = cssValue(value, token.type, refer, {
      composed: (composed, color, opacity) => {
        const share = shareText(composed.opacity, opacity, this.set);
        // Mixing multiplies an alpha, where a composed colour replaces it.
        return this.isOpaque(composed.color)
          ? colorMix(color, share)
          : `color(from ${color} srgb r g b / ${share})`;
      },
    });
    return signedText(token, value, text ?? '', this.set);
  }

  private isOpaque(color: TokenValue): boolean {
    const target = color.kind === 'alias' && this.set.tokens.get(color.path);
    if (!target) return color.kind === 'color' && color.alpha === 1;
    return graphOrder([target], (token) => targetsOfToken(token, this.set))
      .order.flatMap((token) => definitionsIn(token.values))
      .every(({ value }) => value.kind === 'alias' || this.isOpaque(value));
  }
}

function toggleDeclarations({ modes }: ModeAttribute): Declaration[] {
  return modes.flatMap((current, rank) =>
    modes.map((each) => ({
      selector: current.selector,
      rank,
      name: each.toggle,
      value: each === current ? 'initial' : '',
      forNesting: true,
    })),
  );
}

export function customProperties(given: TokenSet): CustomProperties {
  const tokens = stylesheetTokens(given);
  const set = unfoldVariations(tokens.set, () => true);
  const { names, findings } = cssNames(set);
  return {
    set,
    names,
    declarations: new Declarer(set, names).all(),
    findings: [...tokens.findings, ...findings],
  };
}
