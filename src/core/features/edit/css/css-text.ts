import { callIn, referenceIn } from '../../../formats/values/css-syntax';
import {
  cssString,
  isPlainCss,
  rawCss,
} from '../../../formats/write/code/css-syntax';
import { cssValue } from '../../../formats/write/code/css-value';
import { graphOrder } from '../../../model/data/graph-order';
import { definitionsIn, type Token } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import { nearestToken } from '../intent/source-parts';
import { Refusal } from '../text/refusal';
import { spellColor } from '../values/spell-color';
import { spellWithAlpha, type Notation } from '../values/spell-value';
import type { Stylesheets } from './stylesheets';

/** A colour's channels alone, such as `220 40% 10%`, which are used inside `hsl()` or `rgb()`. */
const CHANNELS = /^[\d.]+(deg)?([\s,]+[\d.]+%?){2}(\s*[/,]\s*[\d.]+%?)?$/;

function functionOf(text: string): string | undefined {
  if (!CHANNELS.test(text)) return undefined;
  return text.includes('%') ? 'hsl' : 'rgb';
}

/** The function that a property's channels belong in, through any references to others. */
function channelsBehind(sheets: Stylesheets, text: string): string | undefined {
  const behind = (one: string): string[] =>
    sheets
      .declared(referenceIn(one)?.name ?? '')
      .slice(0, 1)
      .map(({ node }) => node.value);
  const isReference = (one: string): boolean => callIn(one)?.name === 'var';
  const { order } = graphOrder([text], (one) =>
    isReference(one) ? behind(one) : [],
  );
  return order.map(functionOf).find(Boolean);
}

/** How the nearest token writes a value of the same kind. */
function siblingText(
  sheets: Stylesheets,
  token: Token,
  { kind }: TokenValue,
): string | undefined {
  const textOf = ({ values, type }: Token): string | undefined =>
    definitionsIn(values)
      .filter(
        ({ value, expression }) =>
          value.kind === kind && type === token.type && !expression,
      )
      .map(({ source }) => sheets.declarationAt(source)?.value)
      .find((text) => text && !/^(light-dark\(|0$)/.test(text));
  const others = [...sheets.reading.tokens.tokens.values()].filter(textOf);
  const model = nearestToken(others, token.segments);
  return model && textOf(model);
}

function referenceText(
  sheets: Stylesheets,
  path: string,
  own: string | undefined,
): string {
  const reference = `var(${sheets.nameOf({ path })})`;
  const theirs = channelsBehind(sheets, reference);
  if (own === undefined || own === theirs)
    return theirs && !own ? `${theirs}(${reference})` : reference;
  throw new Refusal(
    `This property holds the channels for ${own}(), and ${sheets.nameOf({ path })} does not, so it cannot refer to that one. Give it a colour of its own.`,
  );
}

function plainText(
  sheets: Stylesheets,
  token: Token,
  value: TokenValue,
  like: string | undefined,
): string | undefined {
  const isKin = like !== undefined && !/var\(|calc\(/i.test(like);
  const model = isKin ? like : siblingText(sheets, token, value);
  const channels =
    like === undefined ? functionOf(model ?? '') : channelsBehind(sheets, like);
  switch (value.kind) {
    case 'alias':
      return referenceText(
        sheets,
        value.path,
        like === undefined ? undefined : channels,
      );
    case 'color': {
      if (!channels)
        return String(
          spellColor(
            value,
            functionOf(model ?? '') ? '#000000' : (model ?? '#000000'),
          ),
        );
      const written = functionOf(model ?? '') === channels ? model : '0 0 0';
      return callIn(String(spellColor(value, `${channels}(${written})`)))?.body;
    }
    case 'string':
      return isPlainCss(value.value) && !/^["']/.test(model ?? '')
        ? value.value
        : cssString(value.value);
    case 'dimension':
    case 'duration':
    case 'number':
    case 'fontWeight': {
      const notation: Notation = {
        remBase: sheets.reading.config.remBase,
        // In CSS, a length always needs its unit.
        bareNumber: '',
        segmentsOf: (path) => [path],
        referTo: (path) => path,
        sibling: () => '0',
      };
      const usable = value.kind === 'fontWeight' ? '400' : (model ?? '0');
      return String(spellWithAlpha(value, { value: usable }, notation).value);
    }
    default:
      if (channels) return undefined;
      return cssValue(value, token.type, (path) =>
        referenceText(sheets, path, undefined),
      );
  }
}

/** A value as CSS, in the notation of the text that it replaces, or else of its kin. */
export function cssText(
  sheets: Stylesheets,
  token: Token,
  value: TokenValue,
  like?: string,
): string {
  const text = plainText(sheets, token, value, like);
  if (text !== undefined && rawCss(text) !== undefined) return text;
  throw new Refusal(
    `This value of ${token.path} has no form that its property can hold. Write it by hand.`,
  );
}
