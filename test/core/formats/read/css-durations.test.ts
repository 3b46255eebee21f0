import { expect, it } from 'vitest';
import { readFiles, valueOf } from './reading';

it.each([
  ['calc(2s + 50ms)', 2050],
  ['calc(0.25s * 2)', 500],
  ['calc(var(--slow) - 100ms)', 1400],
])('takes a second for 1,000 ms in %s', (given, milliseconds) => {
  const reading = readFiles({
    'app.css': `:root { --slow: 1.5s; --it: ${given} }`,
  });
  const { kind, value, unit } = valueOf(reading, 'it');
  expect(reading.findings).toEqual([]);
  expect(kind).toBe('duration');
  expect(value * { s: 1000, ms: 1 }[unit]).toBeCloseTo(milliseconds);
});
