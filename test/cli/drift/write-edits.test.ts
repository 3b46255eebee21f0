import {
  chmodSync,
  lstatSync,
  readdirSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import * as disk from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { writeEdits } from '../../../src/cli/io/write-edits';
import { textFile } from '../../../src/core/formats/input/input-file';
import { workspace } from '../run-command';

vi.mock('node:fs/promises', { spy: true });

const edit = (path: string, before: string, after: string) => ({
  ...textFile(path, after),
  before,
  after,
});
const EDITS = [
  edit('in/a.json', 'a', 'A'),
  { ...edit('in/b.json', 'b', ''), isRemoved: true },
  edit('in/new/c.json', '', 'C'),
];

function setUp() {
  const { folder, read } = workspace([
    textFile('in/a.json', 'a'),
    textFile('in/b.json', 'b'),
    textFile('out.json', 'o'),
  ]);
  const contents = () =>
    readdirSync(folder, { recursive: true })
      .sort()
      .map((path) => (statSync(join(folder, path)).isFile() ? read(path) : '/'))
      .join('');
  const write = (edits) => writeEdits(edits, folder, [join(folder, 'in')]);
  return { folder, contents, write };
}

it("changes, deletes and adds files, and keeps a file's permissions and links", async () => {
  const { folder, contents, write } = setUp();
  chmodSync(join(folder, 'in/a.json'), 0o640);
  symlinkSync('a.json', join(folder, 'in/link.json'));
  await write([edit('in/link.json', 'a', 'A'), ...EDITS.slice(1)]);
  expect(contents()).toBe('/AA/Co');
  expect(statSync(join(folder, 'in/a.json')).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(folder, 'in/link.json')).isSymbolicLink()).toBe(true);
});

it.each([
  [edit('out.json', 'o', 'O'), "outside the input's folder"],
  [edit('in/link.json', 'o', 'O'), "outside the input's folder"],
  [edit('in/b.json', '', 'B'), 'in the way'],
  [edit('in/b.json', 'earlier', 'B'), 'changed since it was read'],
])(
  'writes nothing if one file may not be written: %#',
  async (last, message) => {
    const { folder, contents, write } = setUp();
    symlinkSync('../out.json', join(folder, 'in/link.json'));
    await expect(write([EDITS[0], last])).rejects.toThrow(message);
    expect(contents()).toBe('/aboo');
  },
);

it('takes everything back when the last write fails', async () => {
  const { contents, write } = setUp();
  const { rename } = await vi.importActual('node:fs/promises');
  vi.mocked(disk.rename).mockImplementation((from, to) =>
    to.endsWith('c.json')
      ? Promise.reject(new Error('the disk is full'))
      : rename(from, to),
  );
  await expect(write(EDITS)).rejects.toThrow(
    'the disk is full. No file was changed.',
  );
  expect(contents()).toBe('/abo');
});
