import { defineConfig } from 'vitest/config';
import { SWITCHES } from './src/simulator/behaviour.ts';

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };
// Loading the modules afresh for each file would take a third of the run.
const shared = { ...timeouts, isolate: false, unstubEnvs: true };

/** The tests that run the built plugin in the simulator, without a browser. */
const SIMULATED = [
  'test/{coverage,drift,export,faults,main,push,styles}/**/*.test.ts',
  'test/cli/simulate.test.ts',
];

const otherSettings = Object.entries(SWITCHES).map(([name, [, other]]) => [
  name,
  other,
]);

function simulatedWith(name, settings) {
  const LOCKSTEP_SIMULATOR = JSON.stringify(Object.fromEntries(settings));
  return {
    test: { name, include: SIMULATED, env: { LOCKSTEP_SIMULATOR }, ...shared },
  };
}

function folder(name, path, options = timeouts) {
  return { test: { name, include: [`${path}/**/*.test.ts`], ...options } };
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{corpus,e2e,package}/**'],
          ...shared,
        },
      },
      folder('panel', 'test/e2e', shared),
      folder('corpus', 'test/corpus'),
      folder('package', 'test/package'),
      simulatedWith('all-switches', otherSettings),
      ...otherSettings.map((setting) =>
        simulatedWith(`switch-${setting[0]}`, [setting]),
      ),
    ],
  },
});
