import { defineConfig } from 'vitest/config';
import { SWITCHES, TESTED_APART } from './src/simulator/behaviour.ts';

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };
// Loading the modules afresh for each file would take a third of the run.
const shared = { ...timeouts, isolate: false, unstubEnvs: true };

/** The tests that run the built plugin in the simulator, without a browser. */
const SIMULATED = [
  'test/core/{audit,figma,sync,features/drift}/**/*.test.ts',
  'test/main/{apply,methods,runtime}/**/*.test.ts',
  'test/cli/simulate.test.ts',
];

const otherSettings = Object.entries(SWITCHES)
  .filter(([name]) => !TESTED_APART.includes(name))
  .map(([name, [, other]]) => [name, other]);

function switched(settings) {
  return { LOCKSTEP_SIMULATOR: JSON.stringify(Object.fromEntries(settings)) };
}

const allSwitches = {
  name: 'all-switches',
  include: SIMULATED,
  env: switched(otherSettings),
  ...shared,
};

/** Run once for each switch, so the long sweeps and searches are left to `allSwitches`. */
function oneSwitch([name, other]) {
  const { PROPERTY_FACTOR = '0.1' } = process.env;
  return {
    ...allSwitches,
    name: `switch-${name}`,
    exclude: [
      'test/main/apply/{interrupted,edited-meanwhile}.test.ts',
      'test/cli/**',
    ],
    env: { ...switched([[name, other]]), PROPERTY_FACTOR },
  };
}

function folder(name, path, more) {
  return {
    test: { name, include: [`${path}/**/*.test.ts`], ...timeouts, ...more },
  };
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{corpus,e2e,hosts,package}/**'],
          ...shared,
        },
      },
      folder('panel', 'test/e2e', shared),
      folder('corpus', 'test/corpus'),
      // Against a real Gitea, which the tests start.
      folder('hosts', 'test/hosts', { fileParallelism: false }),
      // Packing and zipping both rebuild, and a first install may download.
      folder('package', 'test/package', {
        fileParallelism: false,
        testTimeout: 600_000,
      }),
      { test: allSwitches },
      ...otherSettings.map((setting) => ({ test: oneSwitch(setting) })),
    ],
  },
});
