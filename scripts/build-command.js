import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { requiredOnUse } from './lazy-parsers.js';

// Chunks are named by their content, so old ones would pile up and be packed.
mkdirSync('build', { recursive: true });
for (const name of readdirSync('build')) {
  if (name.startsWith('cli-')) rmSync(`build/${name}`);
}

await Promise.all([
  build({
    entryPoints: ['src/cli/cli.ts'],
    outdir: 'build',
    splitting: true,
    chunkNames: 'cli-[hash]',
    bundle: true,
    packages: 'external',
    plugins: [requiredOnUse],
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({
    entryPoints: ['src/simulator/preview/page/page.tsx'],
    outfile: 'build/preview.js',
    bundle: true,
    minify: true,
    loader: { '.css': 'text' },
    jsx: 'automatic',
    jsxImportSource: 'preact',
  }),
]);
