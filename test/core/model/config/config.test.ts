import { expect, test } from 'vitest';
import {
  codesOf,
  number,
  readFiles,
  set,
  token,
  valueOf,
} from '../../formats/read/reading';

const x = (value: number) => ({ x: token('number', value) });
const readWith = (config: unknown) =>
  readFiles({
    'in (1)/lockstep.config.json': config,
    'in (1)/base.json': x(1),
    'in (1)/brand/x.json': x(2),
  });

test.each<[string[], number]>([
  [['base.json', 'brand/*.json'], 2],
  [['./brand', 'base.json'], 1],
  [['base.json', '**/*.json'], 2],
  [['**/*.json', 'base.json'], 1],
  [['**/*.json', '!brand/**'], 1],
])('sources %j give %i', (sources, want) => {
  const reading = readWith({ sources });
  expect(reading.findings).toEqual([]);
  expect(valueOf(reading, 'x')).toEqual(number(want));
});

test.each<[unknown, string[]]>([
  [{ sources: ['**/*.json'] }, ['RIVAL_DEFINITIONS']],
  [{ sources: ['base.json', 'gone.json'] }, ['MISSING_SOURCE']],
  [{ sources: ['base.json'], remBaes: 10 }, ['INVALID_CONFIG']],
  [{ remBase: '10px' }, ['INVALID_CONFIG', 'RIVAL_DEFINITIONS']],
])('%j is reported', (config, want) => {
  expect(codesOf(readWith(config))).toEqual(want);
});

test('the rem base is 16 unless it is set', () => {
  expect(readWith({}).config.remBase).toBe(16);
  expect(readWith({ remBase: 10 }).config.remBase).toBe(10);
});

test('sources choose among several resolvers', () => {
  const resolvers = {
    'a.resolver.json': { resolutionOrder: [set('a', x(1))] },
    'b.resolver.json': { resolutionOrder: [set('b', x(2))] },
  };
  expect(codesOf(readFiles(resolvers))).toEqual(['SEVERAL_RESOLVERS']);
  const reading = readFiles({
    ...resolvers,
    'lockstep.config.json': { sources: ['b.resolver.json'] },
  });
  expect(reading.findings).toEqual([]);
  expect(valueOf(reading, 'x')).toEqual(number(2));
});
