import { expect, test } from 'vitest';
import type { TokenEdit } from '../../../../src/core/features/edit/text/token-edit';
import {
  add,
  addMode,
  alias,
  color,
  edited,
  faded,
  jsonTexts,
  px,
  remove,
  rename,
  renameMode,
  run,
  set,
} from './editing';

const file = (data: unknown) => jsonTexts({ 'tokens.json': data });
const red = { value: '#ff0000', comment: 'Danger' };
const link = { value: '{color.red.value}' };
const plain = { color: { red, link } };
const beside = {
  color: {
    page: { value: '#ffffff', darkValue: '#000000' },
    ink: { value: '#111111', darkValue: '#eeeeee' },
  },
};
const withInk = (ink: object, more = {}) => ({
  color: { ...beside.color, ink, ...more },
});
const grey = color('#808080');

test.each<[string, object, TokenEdit[], object]>([
  [
    'a reference keeps its ".value"',
    plain,
    [
      rename('color.red', 'color.alert'),
      add('color.more', { Value: alias('color.link') }, { type: 'color' }),
    ],
    {
      color: {
        alert: red,
        link: { value: '{color.alert.value}' },
        more: { value: '{color.link.value}' },
      },
    },
  ],
  [
    'a description is a comment',
    plain,
    [
      {
        kind: 'set-details',
        path: 'color.link',
        details: { description: 'Links' },
      },
    ],
    { color: { red, link: { ...link, comment: 'Links' } } },
  ],
  [
    'a token in a new group says its type, and nothing that only Figma knows',
    plain,
    [add('gap.s', { Value: px(4) }, { figma: { scopes: ['GAP'] } })],
    { ...plain, gap: { s: { value: '4px', type: 'dimension' } } },
  ],
  [
    'a token that holds others is removed without them',
    { color: { red: { ...red, soft: { value: '#ffcccc' } } } },
    [remove('color.red.$root')],
    { color: { red: { soft: { value: '#ffcccc' } } } },
  ],
  [
    'a value beside the token’s own changes there',
    beside,
    [set('color.ink', grey, 'dark', 'tokens')],
    withInk({ value: '#111111', darkValue: '#808080' }),
  ],
  [
    'a new token has its modes under the same keys',
    beside,
    [add('color.line', { light: grey, dark: alias('color.ink') })],
    withInk(beside.color.ink, {
      line: { value: '#808080', darkValue: '{color.ink}' },
    }),
  ],
  [
    'a new mode gets a key like the others',
    beside,
    [addMode('tokens', 'dim'), set('color.ink', grey, 'dim', 'tokens')],
    withInk({ ...beside.color.ink, dimValue: '#808080' }),
  ],
  [
    'a renamed mode changes its key',
    beside,
    [renameMode('tokens', 'dark', 'night')],
    JSON.parse(JSON.stringify(beside).replaceAll('dark', 'night')),
  ],
])('%s', (_, given, edits, want) => {
  expect(edited(file(given), ...edits)).toEqual(file(want));
});

test('an opacity that the team’s build would ignore is refused', () => {
  expect(
    run(file(plain), [set('color.link', faded('color.red', 0.5))]),
  ).toEqual({
    texts: {},
    refused: [
      expect.stringContaining('no way to write a reference at another opacity'),
    ],
  });
});
