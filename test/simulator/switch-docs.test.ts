import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { textFile } from '../../src/core/read/input-file';
import { SWITCHES } from '../../src/simulator/behaviour';
import { openSession } from '../figma-session';

const page = (name: string) =>
  readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');

it.each(['simulator.md', 'first-run.md'])(
  'names every switch in %s',
  (name) => {
    const text = page(name);
    const absent = Object.keys(SWITCHES).filter(
      (at) => !text.includes(`\`${at}\``),
    );
    expect(absent).toEqual([]);
  },
);

it('pushes the probe of the first-run checklist as that page says', async () => {
  const [, json] = /```json\n([^`]+)```/.exec(page('first-run.md'));
  const files = [textFile('probe.json', json)];
  const figma = await openSession({ caseSensitiveNames: true });
  const { findings, styleSummary } = await figma.push(files);
  expect(findings).toEqual([]);
  expect(styleSummary.created).toBe(2);
  expect(figma.names()).toEqual(['red', 'veil', 'gap', 'Gap']);
  expect(figma.resolve('veil').a).toBe(0.5);
  expect((await figma.push(files)).writes).toBe(0);
});
