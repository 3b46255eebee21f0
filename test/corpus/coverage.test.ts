import { expect, it } from 'vitest';
import { auditFile } from '../../src/core/audit/coverage/audit-file';
import { takeSnapshot } from '../../src/core/features/protocol/take-snapshot';
import { openSession } from '../figma-session';
import { loadCase } from './corpus';
import { measureRanking } from './planted-gaps';

async function snapshotOf(name: string) {
  const dump = JSON.parse(
    new TextDecoder().decode(loadCase(`figma-rest/${name}`)[0].bytes),
  );
  return takeSnapshot((await openSession({}, dump)).client);
}

it.each([
  ['github-primer', 'mode', 'dark'],
  ['github-primer', 'mode', 'light high contrast'],
  ['canopy', 'Component themes', 'Bold'],
  ['canopy', 'Layout', 'LG'],
])(
  'ranks gaps planted in %s, %s, %s at the top',
  async (name, collection, mode) => {
    const snapshot = await snapshotOf(name);
    const results = [1, 2, 3, 4, 5].map((seed) =>
      measureRanking(snapshot, collection, mode, seed * 104729),
    );
    const mean = (key) =>
      results.reduce((sum, each) => sum + each[key], 0) / results.length;
    const figures = ['planted', 'precision', 'fileWide', 'recall'].map(
      (key) => `${key} ${mean(key).toFixed(2)}`,
    );
    console.info(`${name}, ${collection}, ${mode}: ${figures.join(', ')}`);
    expect(mean('precision')).toBeGreaterThan(0.65);
    expect(mean('recall')).toBeGreaterThan(0.65);
  },
);

it.each(['github-primer', 'canopy'])(
  'sums up the unconfirmed values of %s in few lines',
  async (name) => {
    const { suspects, problems } = auditFile(await snapshotOf(name));
    expect(suspects.flatMap(({ cells }) => cells).length).toBeGreaterThan(900);
    expect(suspects.filter(({ quiet }) => !quiet).length).toBeLessThan(30);
    expect(suspects.length).toBeLessThan(70);
    expect(problems).toEqual([]);
  },
);
