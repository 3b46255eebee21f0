import { build } from 'esbuild';

await Promise.all([
  build({
    entryPoints: ['src/cli/cli.ts'],
    outfile: 'build/cli.js',
    bundle: true,
    packages: 'external',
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
