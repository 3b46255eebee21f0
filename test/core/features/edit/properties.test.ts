import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { editTokens } from '../../../../src/core/features/edit/edit-tokens';
import type { TokenEdit } from '../../../../src/core/features/edit/text/token-edit';
import { decodeText } from '../../../../src/core/formats/input/decode-text';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { TokenResolver } from '../../../../src/core/model/tokens/resolve-token';
import { runs } from '../../../property-runs';
import {
  COMBINATIONS,
  filesOf,
  histories,
} from '../../sync/plan/random-tokens';
import { add, number, rename, set } from './editing';

const SYNTAXES = {
  json: (data: unknown) => JSON.stringify(data, null, 2),
  json5: (data: unknown) => JSON.stringify(data),
  yaml: (data: unknown) => stringify(data, { indent: 4 }),
};

const change = fc.record({
  mode: fc.nat(5),
  value: fc.option(fc.integer({ min: 500, max: 503 })),
  group: fc.option(fc.constantFrom('', 'a.', 'new.deep.')),
  adds: fc.boolean(),
});

test('edits change what they name, and nothing else in any mode', () => {
  const syntaxes = fc.constantFrom(...Object.entries(SYNTAXES));
  fc.assert(
    fc.property(
      histories,
      fc.array(change, { maxLength: 8 }),
      syntaxes,
      ([model], changes, [extension, write]) => {
        const data = JSON.parse(decodeText(filesOf(model)[0].bytes));
        const files = [textFile(`a.resolver.${extension}`, write(data))];
        const before = readTokens(files).tokens;
        const plans = [...before.tokens.values()].map((token, index) => {
          const {
            mode = 0,
            value = null,
            group = null,
            adds = false,
          } = changes[index] ?? {};
          const modes =
            before.collections.find((at) => at.name === token.collection)
              ?.modes ?? [];
          const path = group === null ? token.path : `${group}r${index}`;
          return {
            token,
            modes,
            mode: modes[mode % modes.length],
            value,
            path,
            adds,
          };
        });
        const edits = plans.flatMap(
          ({ token, modes, mode, value, path, adds }): TokenEdit[] => [
            ...(value === null
              ? []
              : [set(token.path, number(value), mode, token.collection)]),
            ...(path === token.path ? [] : [rename(token.path, path)]),
            ...(adds
              ? [
                  add(
                    `${token.path}n`,
                    Object.fromEntries(modes.map((at, n) => [at, number(n)])),
                    { collection: token.collection },
                  ),
                ]
              : []),
          ],
        );

        const { changed, refused } = editTokens(files, edits);
        expect(refused).toEqual([]);
        const after = readTokens(changed.length > 0 ? changed : files).tokens;
        for (const combination of COMBINATIONS) {
          const modes = new Map(
            Object.entries({ ...combination, base: 'Value' }),
          );
          for (const { token, mode, value, path } of plans) {
            let want = new TokenResolver(before).definition(
              token,
              modes,
            )?.value;
            const target = plans.find(
              (at) => want?.kind === 'alias' && at.token.path === want.path,
            );
            if (target) want = { kind: 'alias', path: target.path };
            if (value !== null && modes.get(token.collection) === mode)
              want = number(value);
            const now = after.tokens.get(path);
            expect(
              now && new TokenResolver(after).definition(now, modes)?.value,
            ).toEqual(want);
          }
        }
      },
    ),
    runs(100),
  );
});
