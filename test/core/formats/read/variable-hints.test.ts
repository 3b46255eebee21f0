import { expect, test } from 'vitest';
import { codesOf, read, token } from './reading';

const readWith = ($extensions: object) =>
  read({ a: token('number', 1, { $extensions }) });

test.each<[object, object]>([
  [
    {
      'com.figma.variableId': 'V:1',
      'com.figma.scopes': ['GAP'],
      'com.figma.hiddenFromPublishing': false,
    },
    { figma: { id: 'V:1', scopes: ['GAP'], hidden: false } },
  ],
  [
    { figma: { variableId: 'V:1', codeSyntax: { web: '--a' }, other: 1 } },
    {
      figma: { id: 'V:1', codeSyntax: { WEB: '--a' } },
      extensions: { figma: { other: 1 } },
    },
  ],
  [
    { lockstep: { name: 'A/1', fallbackReason: 'fallback to light' } },
    { figma: { name: 'A/1' }, fallbackReason: 'fallback to light' },
  ],
  [
    { 'org.example': { scopes: [] } },
    { extensions: { 'org.example': { scopes: [] } } },
  ],
])('%j', (given, want) => {
  const { figma, extensions, fallbackReason } =
    readWith(given).tokens.tokens.get('a') ?? {};
  expect({ figma, extensions, fallbackReason }).toEqual(want);
});

test('a hint of the wrong form is reported', () => {
  expect(codesOf(readWith({ 'com.figma.scopes': 'GAP' }))).toEqual([
    'INVALID_PROPERTY',
  ]);
});
