import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { TokenResolver } from '../../../../src/core/model/tokens/resolve-token';
import { hideTokens } from '../../../../src/core/formats/output/hide-tokens';
import { runs } from '../../../property-runs';
import {
  COMBINATIONS,
  filesOf,
  histories,
} from '../../sync/plan/random-tokens';
import { plain } from '../../../token-files';

it('puts values in place of hidden tokens, and keeps other references', () => {
  const { tokens } = readTokens(
    plain({ 'base.a': 4, gap: '{base.a}', card: '{gap}' }),
  );
  const shown = hideTokens(tokens, ({ path }) => path.startsWith('base'));
  expect(
    Array.from(
      shown.tokens.values(),
      (token) => token.values.get('Value').value,
    ),
  ).toEqual([
    { kind: 'number', value: 4 },
    { kind: 'alias', path: 'gap' },
  ]);
});

it('leaves every other token resolving as before, in every combination of modes', () =>
  fc.assert(
    fc.property(histories, ([model]) => {
      const { tokens } = readTokens(filesOf(model));
      const shown = hideTokens(tokens, ({ path }) => /[13]$/.test(path));
      for (const path of shown.tokens.keys()) {
        for (const combination of COMBINATIONS) {
          const valueIn = (set) =>
            new TokenResolver(set).resolve(
              { kind: 'alias', path },
              new Map(Object.entries(combination)),
            );
          expect(valueIn(shown)).toEqual(valueIn(tokens));
        }
      }
    }),
    runs(100),
  ));
