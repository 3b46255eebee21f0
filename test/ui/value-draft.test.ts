import { expect, test } from 'vitest';
import { readDraft } from '../../src/ui/coverage/fix/value-draft';

test.each([
  ['COLOR', '0066cc', '#0066cc'],
  ['COLOR', '#0066CC 50%', 'rgba(0, 102, 204, 0.5)'],
  ['FLOAT', ' 0 ', 0],
  ['BOOLEAN', 'False', false],
  ['EASING', '0.4, 0, 0.2, 1', [0.4, 0, 0.2, 1]],
  ['FLOAT', ' ', undefined],
] as const)('a %s typed as "%s" is read', (type, text, value) => {
  expect(readDraft({ kind: 'value', text }, type)).toEqual({ value });
});

test.each([
  ['COLOR', '#12345'],
  ['FLOAT', '8px'],
  ['TIMING', '-1'],
  ['BOOLEAN', 'yes'],
  ['EASING', '2, 0, 0, 1'],
] as const)('a %s typed as "%s" gets advice', (type, text) => {
  expect(readDraft({ kind: 'value', text }, type)).toEqual({
    problem: expect.stringMatching(/^Enter /),
  });
});
