import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { workspace } from '../cli/run-command';

const SCRIPT = fileURLToPath(
  new URL('../../scripts/check-folder-loops.js', import.meta.url),
);

/** Each file, by its path under src, imports a type from the given module. */
function check(imports: Record<string, string>) {
  const { folder } = workspace(
    Object.entries(imports).map(([path, from]) =>
      textFile(`src/${path}`, `import type { T } from '${from}';`),
    ),
  );
  return spawnSync(process.execPath, [SCRIPT], {
    cwd: folder,
    encoding: 'utf8',
  });
}

it('passes folders that import one way', () => {
  const { status } = check({
    'top.ts': './a/x',
    'a/x.ts': '../b/y',
    'b/y.ts': './z',
  });
  expect(status).toBe(0);
});

it.each([
  [
    { 'a/x.ts': '../b/deep/y', 'b/z.ts': '../a/w' },
    'src/a/ -> src/b/ -> src/a/',
  ],
  [
    { 'a/x.ts': './sub/y', 'a/sub/y.ts': '../w' },
    'src/a/sub/ -> src/a/* -> src/a/sub/',
  ],
  [
    { 'core/sync/x.ts': '../formats/y' },
    'src/core/sync/ may import only the floors below it',
  ],
])('names the fault in %j', (imports, loop) => {
  const { status, stderr } = check(imports);
  expect(status).toBe(1);
  expect(stderr).toContain(loop);
});
