import { describe, expect, test } from 'vitest';
import { editTokens } from '../../../../src/core/features/edit/edit-tokens';
import type { TokenValue } from '../../../../src/core/model/tokens/token-value';
import { alias, color, edited, number, px, set } from './editing';

const faded = {
  kind: 'composed',
  color: alias('b'),
  opacity: number(0.4),
} as TokenValue;
const weight = (value: number): TokenValue => ({ kind: 'fontWeight', value });
const seconds: TokenValue = {
  kind: 'duration',
  value: Math.fround(0.3),
  unit: 's',
};

describe('a value keeps its notation', () => {
  test.each<[string, string, TokenValue, string]>([
    ['color', '"#aabbcc"', color('#123abc'), '"#123abc"'],
    ['color', '"#AABBCC"', color('#123abc80'), '"#123ABC80"'],
    ['color', '"rgba(1, 2, 3, 0.5)"', color('#ff0000'), '"rgba(255, 0, 0, 1)"'],
    ['color', '"rgb(1 2 3)"', color('rgb(4 5 6 / 0.2)'), '"rgb(4 5 6 / 0.2)"'],
    ['color', '"hsl(10, 20%, 30%)"', color('#00ff00'), '"hsl(120, 100%, 50%)"'],
    ['color', '"oklch(50% 0.1 20)"', color('#ffffff'), '"oklch(100% 0 0)"'],
    [
      'color',
      '"#aabbcc"',
      color('color(display-p3 1 0 0)'),
      '"color(display-p3 1 0 0)"',
    ],
    [
      'color',
      '{"hex":"#000000", "colorSpace":"hsl", "components":[0,0,0]}',
      color('#00ff00'),
      '{"hex":"#00ff00", "colorSpace":"hsl", "components":[120,100,50]}',
    ],
    [
      'color',
      '"#aabbcc", "alpha": 0.5',
      color('rgb(0 0 0 / 0.25)'),
      '"#000000", "alpha": 0.25',
    ],
    ['color', '"#aabbcc"', faded, '"{b}", "alpha": 0.4'],
    ['color', '"{c}", "alpha": 0.4', alias('b'), '"{b}"'],
    ['color', '"{b}"', color('#abcdef'), '"#ABCDEF"'],
    [
      'color',
      '{ "$ref": "#/c/$value" }',
      alias('b'),
      '{ "$ref": "#/b/$value" }',
    ],
    ['dimension', '"1.5rem"', px(20), '"1.25rem"'],
    [
      'dimension',
      '{ "value": 1, "unit": "rem" }',
      px(8),
      '{ "value": 0.5, "unit": "rem" }',
    ],
    ['dimension', '4', px(Math.fround(0.1)), '0.1'],
    ['duration', '"200ms"', seconds, '"300ms"'],
    ['fontWeight', '"Semi Bold"', weight(800), '"Extra Bold"'],
    ['fontWeight', '"bold"', weight(450), '450'],
    [
      'number',
      '1, "$extensions": { "lockstep": { "standIn": { "value": 1, "expression": "x" } } }',
      number(2),
      '2',
    ],
  ])('%s %s', (type, given, value, want) => {
    const text = (written: string) => `{
  "a": { "$type": "${type}", "$value": ${written} },
  "b": { "$type": "color", "$value": "#FFFFFF" },
  "c": { "$value": "{b}" }
}`;
    expect(edited({ 'tokens.json': text(given) }, set('a', value))).toEqual({
      'tokens.json': text(want),
    });
  });

  test('a value that is already there changes no file', () => {
    const text = '{ "a": { "$type": "color", "$value": "red" } }';
    expect(edited({ 'tokens.json': text }, set('a', color('#f00')))).toEqual(
      {},
    );
  });

  test.each<[string, (text: string) => Buffer]>([
    ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('a file stays in %s', (_, encode) => {
    const bytes = (value: number) =>
      encode(`{\r\n"é": { "$type": "number", "$value": ${value} }\r\n}`);
    const { changed } = editTokens(
      [{ path: 'tokens.json', bytes: bytes(1) }],
      [set('é', number(2))],
    );
    expect(Buffer.from(changed[0].bytes)).toEqual(bytes(2));
  });
});
