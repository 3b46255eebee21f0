import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { build } from 'esbuild';

const SUFFIX = '.bench.ts';
const known = readdirSync('bench')
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark ${unknown}. Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

// Each runs in a process of its own, so that none inherits another's heap.
for (const name of asked.length > 0 ? asked : known) {
  const outfile = `node_modules/.cache/bench/${name}.mjs`;
  await build({
    entryPoints: [`bench/${name}${SUFFIX}`],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', outfile], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
