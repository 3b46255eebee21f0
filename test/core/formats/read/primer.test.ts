import { expect, test } from 'vitest';
import {
  alias,
  color,
  modifier,
  number,
  read,
  readOrder,
  set,
  token,
  valueOf,
} from './reading';

const faded = (path: string, opacity: number) => ({
  kind: 'composed',
  color: alias(path),
  opacity: number(opacity),
});
const themed = (overrides: object) =>
  token('color', '{day}', {
    alpha: 0.4,
    $extensions: { 'org.primer.overrides': overrides },
  });
const theme = modifier('theme', { light: [], dark: [], 'dark-hc': [] });

test.each<[string, unknown, unknown]>([
  ['#ff000080', 0, color('srgb', [1, 0, 0], 0)],
  ['{day}', 0.5, faded('day', 0.5)],
  ['{day}', null, alias('day')],
])('%s with alpha %j', (value, alpha, want) => {
  expect(valueOf(read({ x: token('color', value, { alpha }) }), 'x')).toEqual(
    want,
  );
});

test.each<[object, unknown, unknown]>([
  [{ dark: '{night}' }, faded('night', 0.4), faded('night', 0.4)],
  [{ dark: { alpha: 0.1 } }, faded('day', 0.1), faded('day', 0.1)],
  [
    {
      dark: { $value: '{night}', alpha: 0.1 },
      'dark-high-contrast': { $value: '{ink}' },
    },
    faded('night', 0.1),
    faded('ink', 0.4),
  ],
])('overrides %j', (overrides, dark, darkHc) => {
  const reading = readOrder(set('base', { x: themed(overrides) }), theme);
  expect(reading.findings).toEqual([]);
  expect(reading.tokens.tokens.get('x')?.collection).toBe('theme');
  expect(reading.tokens.tokens.get('x')?.extensions).toBeUndefined();
  const values = ['light', 'dark', 'dark-hc'].map((theme) =>
    valueOf(reading, 'x', { theme }),
  );
  expect(values).toEqual([faded('day', 0.4), dark, darkHc]);
});

test('an unmatched theme is reported once and stays an extension', () => {
  const x = themed({ dark: '{night}', sepia: '{brown}' });
  const reading = readOrder(set('base', { x, y: x }), theme);
  expect(reading.findings).toMatchObject([
    {
      code: 'UNMATCHED_THEME',
      message: expect.stringMatching(/"sepia".*2 tokens/),
    },
  ]);
  expect(reading.tokens.tokens.get('x')?.extensions).toEqual({
    'org.primer.overrides': { sepia: '{brown}' },
  });
});

test('with no resolver, no theme matches', () => {
  const reading = read({ x: themed({ dark: '{night}' }) });
  expect(reading.findings).toMatchObject([{ code: 'UNMATCHED_THEME' }]);
  expect(valueOf(reading, 'x')).toEqual(faded('day', 0.4));
});
