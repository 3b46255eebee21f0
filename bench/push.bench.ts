import assert from 'node:assert/strict';
import { emptyFile } from '../src/simulator/saved-file/rest-file';
import { barePush, bareRead } from './bare-loops';
import { medians, time } from './measure';
import { openSandbox, push, type Pushed, type Sandbox } from './open-sandbox';
import { report, show } from './report';
import { PER_COLLECTION, tokenLibrary } from './token-library';

const files = tokenLibrary(PER_COLLECTION);
const edited = tokenLibrary(PER_COLLECTION, 1);

async function timedPush(sandbox: Sandbox, input = files) {
  let pushed!: Pushed;
  const ms = await time(async () => (pushed = await push(sandbox, input)));
  return { ...pushed, ms };
}

function prefixed(prefix: string, figures: Record<string, number>) {
  return Object.fromEntries(
    Object.entries(figures).map(([name, ms]) => [`${prefix} ${name}`, ms]),
  );
}

const figures = await medians<string>(async () => {
  const file = emptyFile();
  const sandbox = await openSandbox(file);
  const first = await timedPush(sandbox);
  const creating = await barePush(emptyFile(), first.plan);
  const again = await timedPush(sandbox);
  const reading = await bareRead(file);
  const changed = await timedPush(sandbox, edited);
  sandbox.plugin.close();
  assert.equal(first.plan.summary.created, PER_COLLECTION);
  assert.equal(again.plan.summary.unchanged, PER_COLLECTION);
  assert.equal(changed.plan.summary.updated, 1);
  return {
    ...prefixed('first', { ...first.stages, writes: first.writes }),
    ...prefixed('again', { ...again.stages, writes: again.writes }),
    floor: creating.writes,
    first: first.ms,
    creating: creating.ms,
    again: again.ms,
    reading: reading.ms,
    changed: changed.ms,
    'changed writes': changed.writes,
  };
});

function stages(prefix: string): string {
  return ['read', 'snapshot', 'plan', 'apply']
    .map((stage) => `${stage} ${show(figures[`${prefix} ${stage}`])}`)
    .join(', ');
}

report('First push, writes against the floor', {
  value: figures['first writes'] / figures.floor,
  unit: 'times',
  atMost: 1.02,
  detail: `${show(figures['first writes'])} against ${show(figures.floor)}`,
});
report('First push, time against a bare loop', {
  value: figures.first / figures.creating,
  unit: 'times',
  atMost: 2,
  detail: `${show(figures.first)} ms (${stages('first')}) against ${show(figures.creating)}`,
});
report('The same push again', {
  value: figures['again writes'],
  unit: 'writes',
  atMost: 0,
});
report('The same push, time against a bare read', {
  value: figures.again / figures.reading,
  unit: 'times',
  atMost: 3,
  detail: `${show(figures.again)} ms (${stages('again')}) against ${show(figures.reading)}`,
});
report('One value changed', {
  value: figures['changed writes'],
  unit: 'writes',
  atMost: 3,
  detail: `${show(figures.changed)} ms`,
});
