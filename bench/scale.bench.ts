import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { medians, RUNS } from './measure';
import { report, show } from './report';
import { measureWork, WORKS } from './scale-work';

const SMALL = 5000;
const LARGE = 50_000;
/** With no limit, V8 lets garbage pile up for as long as the machine has room. */
const HEAP_LIMIT = '--max-old-space-size=700';

/** A process for each measurement, since only a process has a peak of memory. */
function measureApart(name: string, size: number, folder: string) {
  const path = join(folder, `${size}.json`);
  const args = [
    ...process.execArgv,
    HEAP_LIMIT,
    process.argv[1],
    name,
    `${size}`,
    path,
  ];
  return medians<'ms' | 'peak' | 'grown'>(
    async () => JSON.parse(execFileSync(process.execPath, args).toString()),
    Math.min(RUNS, 3),
  );
}

async function compareSizes(name: string, folder: string): Promise<void> {
  const small = await measureApart(name, SMALL, folder);
  const large = await measureApart(name, LARGE, folder);
  const work = `${name}, ${show(LARGE)} against ${show(SMALL)}`;
  report(`${work}: time`, {
    value: large.ms / small.ms,
    unit: 'times',
    atMost: 12,
    detail: `${show(large.ms)} ms against ${show(small.ms)}`,
  });
  report(`${work}: memory`, {
    value: large.grown / small.grown,
    unit: 'times',
    atMost: 12,
    detail: `${show(large.grown)} MB against ${show(small.grown)}`,
  });
  report(`${name}, ${show(LARGE)}: peak memory`, {
    value: large.peak,
    unit: 'MB',
    atMost: 1000,
  });
}

const [name, size, path] = process.argv.slice(2);
if (name) {
  console.log(JSON.stringify(await measureWork(name, Number(size), path)));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'lockstep-bench-'));
  try {
    for (const each of Object.keys(WORKS)) await compareSizes(each, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
