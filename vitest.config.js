import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };
// Loading the modules afresh for each file would take a third of the run.
const shared = { ...timeouts, isolate: false, unstubEnvs: true };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/corpus/**', 'test/e2e/**'],
          ...shared,
        },
      },
      {
        test: {
          name: 'panel',
          include: ['test/e2e/**/*.test.ts'],
          ...shared,
        },
      },
      {
        test: {
          name: 'corpus',
          include: ['test/corpus/**/*.test.ts'],
          ...timeouts,
        },
      },
    ],
  },
});
