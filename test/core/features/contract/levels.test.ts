import { describe, expect, it } from 'vitest';
import { plain } from '../../../token-files';
import { check } from './checking';

describe('levels', () => {
  const files = plain({ 'semantic.Gap': 1, broken: '{nothing}' });
  const levels = (settings) =>
    Object.fromEntries(
      check(files, settings).map((at) => [at.rule ?? at.code, at.severity]),
    );

  it.each([
    [
      {},
      {
        'broken-reference': 'error',
        naming: 'warning',
        'literals-in-base': 'warning',
      },
    ],
    [
      { preset: 'strict' },
      {
        'broken-reference': 'error',
        naming: 'error',
        'literals-in-base': 'error',
      },
    ],
    [
      {
        preset: 'strict',
        rules: { naming: 'off', 'broken-reference': 'warning' },
      },
      { 'broken-reference': 'warning', 'literals-in-base': 'error' },
    ],
  ])('follow %j', (settings, want) => expect(levels(settings)).toEqual(want));

  it('names the rules when the config has one that does not exist', () => {
    expect(check(files, { rules: { nameing: 'off' } })[0]).toMatchObject({
      code: 'INVALID_CONFIG',
      line: 3,
      message: expect.stringContaining('naming'),
    });
  });
});
