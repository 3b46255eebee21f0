import { describe, expect, test } from 'vitest';
import type { TokenEdit } from '../../../../src/core/features/edit/text/token-edit';
import { add, alias, color, edited, number, set, type Texts } from './editing';

const RESOLVER = `resolutionOrder:
  - $ref: '#/sets/base'
  - $ref: '#/modifiers/theme'
sets:
  base:
    sources:
      - $ref: base.yaml
modifiers:
  theme:
    default: light
    contexts:
      light: []
      dark:
        - $ref: dark.yaml
      dark-hc:
        - $ref: dark.yaml
        - $ref: hc.yaml
`;
const token = (name: string, value: number) => `${name}:\n  $value: ${value}\n`;
const FILES = {
  'a.resolver.yaml': RESOLVER,
  'base.yaml': `$type: number\n${token('a', 1)}${token('b', 1)}`,
  'dark.yaml': token('a', 2),
  'hc.yaml': token('b', 3),
};
const resolverWith = (from: string | RegExp, to: string) => ({
  'a.resolver.yaml': RESOLVER.replace(from, to),
});

describe('with a resolver', () => {
  test.each<[string, TokenEdit[], Texts]>([
    [
      'a value that serves one mode changes where it is',
      [set('b', number(9), 'dark-hc')],
      { 'hc.yaml': token('b', 9) },
    ],
    [
      'a shared value changes where it is if all its modes want that',
      [set('a', number(9), 'dark'), set('a', number(9), 'dark-hc')],
      { 'dark.yaml': token('a', 9) },
    ],
    [
      'a shared value is overridden in the mode’s own file',
      [set('a', number(9), 'dark-hc')],
      { 'hc.yaml': token('b', 3) + token('a', 9) },
    ],
    [
      'a mode with no file of its own gets an inline source',
      [set('b', number(9), 'light')],
      resolverWith('light: []', 'light:\n        - b:\n            $value: 9'),
    ],
    [
      'a mode is renamed',
      [
        {
          kind: 'rename-mode',
          collection: 'theme',
          mode: 'light',
          name: 'day',
        },
      ],
      resolverWith(/light/g, 'day'),
    ],
    [
      'a collection is renamed',
      [{ kind: 'rename-collection', collection: 'theme', name: 'look' }],
      resolverWith(/theme/g, 'look'),
    ],
    [
      'a mode is removed',
      [{ kind: 'remove-mode', collection: 'theme', mode: 'light' }],
      resolverWith(/light(\n.*\n).*\n/, 'dark$1'),
    ],
    [
      'a new mode gets a file',
      [
        { kind: 'add-mode', collection: 'theme', mode: 'dim' },
        set('a', number(9), 'dim'),
        set('b', number(1), 'dim'),
      ],
      {
        'a.resolver.yaml': `${RESOLVER}      dim:\n        - $ref: theme-dim.tokens.yaml\n`,
        'theme-dim.tokens.yaml': token('a', 9),
      },
    ],
    [
      'a new collection gets a set and a file',
      [add('c', { Value: number(4) }, { collection: 'more' })],
      {
        'a.resolver.yaml': RESOLVER.replace(
          'sets:',
          "  - $ref: '#/sets/more'\nsets:",
        ).replace(
          'modifiers:',
          '  more:\n    sources:\n      - $ref: more.tokens.yaml\nmodifiers:',
        ),
        'more.tokens.yaml': token('c', 4),
      },
    ],
    [
      'a set that gains a mode becomes a modifier',
      [{ kind: 'add-mode', collection: 'base', mode: 'big' }],
      {
        'a.resolver.yaml': `${RESOLVER.replace('#/sets', '#/modifiers').replace(/sets:\n.*\n.*\n.*\n/, '')}  base:
    contexts:
      Value:
        - $ref: base.yaml
      big:
        - $ref: base.yaml
        - $ref: base-big.tokens.yaml
    default: Value
`,
        'base-big.tokens.yaml': '{}\n',
      },
    ],
  ])('%s', (_, edits, want) => {
    expect(edited(FILES, ...edits)).toEqual(want);
  });

  const primer = (own: string, overrides: string) => ({
    'base.yaml': `$type: color\nx:\n  $value: '#ffffff'\nc:\n${own}\n  $extensions:\n    org.primer.overrides:\n${overrides}\n`,
  });
  const given = primer(
    "  $value: '{x}'\n  alpha: 0.5",
    "      dark: '#000000'",
  );
  const files = {
    ...given,
    'a.resolver.yaml': RESOLVER,
    'dark.yaml': '{}',
    'hc.yaml': '{}',
  };

  test('a theme that falls back to a changed override is pinned', () => {
    expect(
      edited(files, set('c', color('rgb(17 17 17 / 0.5)'), 'dark')),
    ).toEqual(
      primer(
        "  $value: '{x}'\n  alpha: 0.5",
        "      dark: '#111111'\n      dark-high-contrast: '#000000'",
      ),
    );
  });

  test('an override keeps the alpha that it borrowed', () => {
    expect(edited(files, set('c', alias('x'), 'light'))).toEqual(
      primer(
        "  $value: '{x}'",
        "      dark:\n        $value: '#000000'\n        alpha: 0.5",
      ),
    );
  });
});

describe('in plain files', () => {
  const inValue = '$type: number\na:\n  $value: { light: 1, dark: 2 }\n';
  const beside =
    '$type: number\na:\n  $value: 1\n  $extensions:\n    mode: { light: 1, dark: 2 }\n';

  test.each<[string, string, TokenEdit[], string]>([
    [
      'a missing mode gets its key',
      `${inValue}b:\n  $value: { light: 1 }\n`,
      [set('b', number(5), 'dark', 'tokens')],
      `${inValue}b:\n  $value: { light: 1, dark: 5 }\n`,
    ],
    [
      '$value follows the default mode that it repeats',
      beside,
      [set('a', number(5), 'light', 'tokens')],
      beside.replaceAll('1', '5'),
    ],
    [
      'a new token gives its modes as the others do',
      beside,
      [add('b', { light: number(1), dark: number(2) })],
      beside + beside.replace(/.*\na/, 'b'),
    ],
    [
      'a mode is added',
      inValue,
      [
        { kind: 'add-mode', collection: 'tokens', mode: 'dim' },
        set('a', number(3), 'dim', 'tokens'),
      ],
      inValue.replace('2', '2, dim: 3'),
    ],
    [
      'a mode is renamed',
      inValue,
      [
        {
          kind: 'rename-mode',
          collection: 'tokens',
          mode: 'dark',
          name: 'night',
        },
      ],
      inValue.replace('dark', 'night'),
    ],
    [
      'a mode is removed',
      inValue,
      [{ kind: 'remove-mode', collection: 'tokens', mode: 'dark' }],
      inValue.replace(', dark: 2', ''),
    ],
    [
      'tokens without modes gain them',
      '$type: number\na:\n  $value: 1\n',
      [
        { kind: 'add-mode', collection: 'tokens', mode: 'dark' },
        set('a', number(2), 'dark', 'tokens'),
      ],
      '$type: number\na:\n  $value:\n    Value: 1\n    dark: 2\n',
    ],
  ])('%s', (_, given, edits, want) => {
    expect(edited({ 'tokens.yaml': given }, ...edits)).toEqual({
      'tokens.yaml': want,
    });
  });
});
