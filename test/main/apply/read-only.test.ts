import { expect, it } from 'vitest';
import { openSession } from '../../figma-session';
import { plain } from '../../token-files';

it.each([
  ['variables', { a: 1, b: 3 }],
  ['only the ledger', { a: 2 }],
])(
  'says that a file is read-only, when %s would change',
  async (_name, flat) => {
    const figma = await openSession();
    await figma.push(plain({ a: 1 }));
    figma.edit('a', 2);
    figma.file.readOnly = true;
    const before = figma.saved();
    await expect(figma.push(plain(flat))).rejects.toMatchObject({
      code: 'READ_ONLY',
    });
    expect(figma.saved()).toEqual(before);
  },
);
