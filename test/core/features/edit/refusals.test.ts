import { expect, it } from 'vitest';
import { editTokens } from '../../../../src/core/features/edit/edit-tokens';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { plain } from '../../../token-files';
import { number, rename, set } from './editing';

it('refuses an edit that would lose a token, and makes the others', () => {
  const { changed, refused } = editTokens(plain({ a: 1, b: 2, c: 3 }), [
    set('c', number(4)),
    rename('a', 'b'),
  ]);
  expect(refused).toMatchObject([
    { index: 1, finding: { code: 'EDIT_REFUSED' } },
  ]);
  expect(JSON.parse(changed[0].after)).toMatchObject({
    a: { $value: 1 },
    b: { $value: 2 },
    c: { $value: 4 },
  });
});

it('refuses every edit while one of the files cannot be parsed', () => {
  const files = [...plain({ a: 1 }), textFile('more.json', '{"b": {"$value"')];
  expect(editTokens(files, [set('a', number(2))])).toMatchObject({
    changed: [],
    refused: [
      {
        finding: {
          code: 'EDIT_REFUSED',
          message: expect.stringContaining('cannot be read'),
        },
      },
    ],
  });
});
