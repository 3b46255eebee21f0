import { pathWords } from '../../../model/tokens/token-paths';
import {
  definitionsIn,
  type Token,
  type TokenSet,
} from '../../../model/tokens/token-set';
import type { ColorValue, TokenValue } from '../../../model/tokens/token-value';
import { describeValue } from '../../../model/tokens/value-text';
import { toDocumentColor } from '../../../figma/color/to-document-color';

/** From this share of known tokens on, a source is the same tokens again. */
export const COPY_SHARE = 0.4;

/** A build may put this many words before a name: `--pf-t--global-…`. */
const PREFIX_WORDS = 3;

/** The name, and the name without a prefix. One last word such as `100` tells nothing. */
function spellingsOf({ path }: Token): string[] {
  const words = pathWords(path.replace(/\.\$root$/, ''))
    .filter((word) => word !== '')
    .map((word) => word.replace(/(?<=...)s$/, ''));
  const starts = Math.max(Math.min(PREFIX_WORDS + 1, words.length - 1), 1);
  return Array.from({ length: starts }, (_, n) => words.slice(n).join(' '));
}

function channelsOf(value: ColorValue): number[] {
  const { r, g, b } = toDocumentColor(value, 'SRGB').color;
  return [r, g, b].map((channel) => Math.round(channel * 255));
}

/** The distinct colours that some tokens hold. */
export function colorsOf(tokens: readonly Token[]): Set<string> {
  return new Set(
    tokens
      .flatMap(({ values }) => definitionsIn(values))
      .flatMap(({ value }) =>
        value.kind === 'color' ? channelsOf(value).join() : [],
      ),
  );
}

/** Any colour but a grey is seldom equal by chance. Other values count with their last name. */
function markOf(value: TokenValue, { path }: Token): string | undefined {
  if (['alias', 'unreadable', 'raw'].includes(value.kind)) return undefined;
  const last = pathWords(path).at(-1);
  if (value.kind !== 'color') return `${last} ${describeValue(value)}`;
  const channels = channelsOf(value);
  return `${new Set(channels).size > 1 ? '' : last} ${channels.join()}`;
}

function marksOf(token: Token): string[] {
  return definitionsIn(token.values).flatMap(
    ({ value }) => markOf(value, token) ?? [],
  );
}

/** The tokens that are read so far, in a form that shows them again in another format. */
export class KnownTokens {
  private readonly names = new Set<string>();
  private readonly endings = new Set<string>();
  private readonly marks = new Set<string>();

  add({ tokens }: TokenSet): void {
    for (const token of tokens.values()) {
      const spellings = spellingsOf(token);
      this.names.add(spellings[0] ?? '');
      for (const spelling of spellings) this.endings.add(spelling);
      for (const mark of marksOf(token)) this.marks.add(mark);
    }
  }

  /** The part of some tokens, from 0 to 1, that is known already by name or by value. */
  shareOf({ tokens }: TokenSet): number {
    let known = 0;
    for (const token of tokens.values()) {
      const spellings = spellingsOf(token);
      const isKnown =
        this.endings.has(spellings[0] ?? '') ||
        spellings.some((spelling) => this.names.has(spelling)) ||
        marksOf(token).some((mark) => this.marks.has(mark));
      if (isKnown) known++;
    }
    return known / Math.max(tokens.size, 1);
  }
}
