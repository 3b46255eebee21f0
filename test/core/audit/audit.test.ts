import { describe, expect, it } from 'vitest';
import { auditFile } from '../../../src/core/audit/coverage/audit-file';
import { coverageReport } from '../../../src/core/audit/coverage/coverage-report';
import { planFixes } from '../../../src/core/features/ensure/plan-fixes';
import { reportMarkdown } from '../../../src/core/audit/coverage/report-markdown';
import { takeSnapshot } from '../../../src/core/features/protocol/take-snapshot';
import { BLUE, GREEN, openSession, RED } from '../../figma-session';
import { themed } from '../../token-files';

const audit = async (figma) => auditFile(await takeSnapshot(figma.client));
const codes = async (figma) =>
  (await audit(figma)).problems.map(({ code, path }) => `${code} ${path}`);

async function fix(figma, ...fixes) {
  const full = fixes.map(([label, modes, rest]) => ({
    variableId: figma.id(label),
    modeIds: figma
      .modesOf(label)
      .filter(({ name }) => modes.includes(name))
      .map(({ modeId }) => modeId),
    ...rest,
  }));
  return figma.apply({
    steps: planFixes(await takeSnapshot(figma.client), full),
  });
}

async function handMade() {
  const figma = await openSession();
  figma.addCollection('Theme', ['Light', 'Dark']);
  return figma;
}

it('reports an alias whose target lacks a value, apart from the gap itself', async () => {
  const figma = await openSession();
  await figma.push(themed({ a: 1, b: '{a}' }, { b: '{a}' }));
  expect((await codes(figma)).sort()).toEqual([
    'ALIAS_TO_MISSING b',
    'MISSING_MODE_VALUES a',
  ]);
});

describe('a file that Lockstep has never touched', () => {
  it('puts a forgotten text colour first, and a spacing scale on one quiet line', async () => {
    const figma = await handMade();
    for (let n = 1; n <= 8; n++)
      figma.addVariable('Theme', `space/${n}`, 'FLOAT', n, n);
    for (const group of ['border', 'text']) {
      for (const name of ['a', 'b', 'c', 'd'])
        figma.addVariable('Theme', `${group}/${name}`, 'COLOR', RED, BLUE);
      figma.addVariable('Theme', `${group}/muted`, 'COLOR', RED, RED);
    }
    const { suspects, problems, collections } = await audit(figma);
    expect(suspects.map(({ title, quiet }) => [title, quiet])).toEqual([
      ['text/muted', false],
      ['border/muted', false],
      ['space (8 variables)', true],
    ]);
    expect(problems).toEqual([]);
    expect(collections[0].modes[1].counts).toEqual({
      explicit: 8,
      fallback: 0,
      missing: 0,
      unconfirmed: 10,
    });
  });

  it('says once that a whole mode is a copy', async () => {
    const figma = await handMade();
    for (const name of ['a/x', 'b/y', 'c'])
      figma.addVariable('Theme', name, 'COLOR', RED, RED);
    expect((await audit(figma)).suspects).toMatchObject([
      { title: 'Theme (3 variables)', quiet: false },
    ]);
  });

  it('finds broken aliases and repeated names', async () => {
    const figma = await openSession({ duplicateNames: 'twin' });
    figma.addCollection('A', ['Dark', 'Dark']);
    figma.addCollection('B');
    figma.addVariable('A', 'gone', 'COLOR');
    figma.addVariable('B', 'lost', 'COLOR', figma.alias('gone'));
    figma.variable('gone').remove();
    for (const collection of ['A', 'A', 'B'])
      figma.addVariable(collection, 'twin', 'FLOAT');
    expect(await codes(figma)).toEqual([
      'DANGLING_ALIAS lost',
      'SAME_COLLECTION_NAME_DUPLICATE twin',
      'DUPLICATE_MODE_NAME undefined',
      'NAME_IN_SEVERAL_COLLECTIONS twin',
    ]);
  });
});

describe('a synced file', () => {
  it('follows aliases to a missing value, and points the fix at its cause', async () => {
    const figma = await openSession();
    await figma.push(
      themed(
        { ink: 1, text: '{ink}' },
        { text: '{ink}' },
        { button: '{text}' },
      ),
    );
    const { problems, collections } = await audit(figma);
    expect(problems.map(({ message }) => message)).toEqual([
      'ink has no value in dark.',
      'button leads to ink, which has no value in dark.',
      'text leads to ink, which has no value in dark.',
    ]);
    expect(problems[1].cells).toEqual(problems[0].cells);
    expect(collections[1].variables[1].cells).toMatchObject([
      { state: 'explicit' },
      { state: 'missing', ownState: 'explicit' },
    ]);
  });

  it('keeps an added mode missing when the default mode is edited afterwards', async () => {
    const figma = await openSession();
    await figma.push(themed({ a: 1 }, { a: 2 }));
    figma.collection('theme').addMode('dim');
    figma.edit('a', 5, 'light');
    expect(await codes(figma)).toEqual(['MISSING_MODE_VALUES a']);
    figma.edit('a', 6, 'dim');
    expect(await codes(figma)).toEqual([]);
  });

  it('reports a stale fallback, and brings it up to date', async () => {
    const figma = await openSession();
    await figma.push(themed({ a: 1 }, {}));
    await fix(figma, [
      'a',
      ['dark'],
      { kind: 'fallback', reason: 'Fallback to light' },
    ]);
    expect(await codes(figma)).toEqual(['FALLBACK_VALUE a']);
    figma.edit('a', 3, 'light');
    expect(await codes(figma)).toEqual(['STALE_FALLBACK a']);
    await fix(figma, ['a', ['dark'], { kind: 'refresh' }]);
    expect(figma.values('a')).toEqual({ light: '3', dark: '3' });
    expect(await codes(figma)).toEqual(['FALLBACK_VALUE a']);
  });

  it.each([
    [{ kind: 'set', value: 7 }, 'explicit'],
    [{ kind: 'confirm' }, 'explicit'],
    [{ kind: 'fallback', reason: 'Fallback to light' }, 'fallback'],
  ])(
    'keeps the fix %j through the next push, as a change in Figma',
    async (how, state) => {
      const figma = await openSession();
      await figma.push(themed({ a: 1 }, {}));
      await fix(figma, ['a', ['dark'], how]);
      expect(await figma.push(themed({ a: 1 }, {}))).toMatchObject({
        writes: 0,
        rows: [{ status: 'kept' }],
      });
      expect((await figma.states('a')).dark).toBe(state);
    },
  );
});

describe('fixes on hand-made variables', () => {
  it('confirms one mode, and leaves the others unconfirmed', async () => {
    const figma = await openSession();
    figma.addCollection('Theme', ['Light', 'Dark', 'Dim']);
    figma.addVariable('Theme', 'a', 'COLOR', RED, RED, RED);
    await fix(figma, ['a', ['Dark'], { kind: 'confirm' }]);
    expect(await figma.states('a')).toEqual({
      Light: 'explicit',
      Dark: 'explicit',
      Dim: 'unconfirmed',
    });
    await fix(figma, [
      'a',
      ['Dim'],
      { kind: 'fallback', reason: 'fallback to Dark' },
    ]);
    expect((await figma.states('a')).Dim).toBe('fallback');
  });

  it('makes many as one undo step', async () => {
    const figma = await handMade();
    for (const name of ['a', 'b'])
      figma.addVariable('Theme', name, 'COLOR', RED, RED);
    await fix(
      figma,
      ['a', ['Dark'], { kind: 'set', value: figma.alias('b') }],
      ['b', ['Dark'], { kind: 'set', value: '#0f0' }],
    );
    expect(figma.resolve('a', { Theme: 'Dark' })).toEqual(GREEN);
    expect(figma.plugin.undoSteps).toBe(1);
  });

  it('refuses a bad value, a bad reason and a loop before any write', async () => {
    const figma = await handMade();
    for (const name of ['a', 'b'])
      figma.addVariable('Theme', name, 'COLOR', RED, RED);
    const alias = (from, to) => [
      from,
      ['Dark'],
      { kind: 'set', value: figma.alias(to) },
    ];
    await expect(
      fix(figma, ['a', ['Dark'], { kind: 'set', value: 4 }]),
    ).rejects.toThrow('hex colour');
    await expect(
      fix(figma, [
        'a',
        ['Dark'],
        { kind: 'fallback', reason: 'fallback to Dark' },
      ]),
    ).rejects.toThrow('"fallback to Light"');
    await expect(fix(figma, alias('a', 'b'), alias('b', 'a'))).rejects.toThrow(
      'loop',
    );
    expect(figma.plugin.counts.writes).toBe(0);
  });
});

describe('the report', () => {
  it('is what audit_coverage gives, for the file or one collection', async () => {
    const figma = await openSession();
    await figma.push(themed({ a: 1 }, {}, { b: 2 }));
    const { data } = await figma.client.call('audit_coverage', {});
    expect(data).toEqual(coverageReport(await audit(figma)));
    expect(data.findings).toMatchObject([
      { code: 'MISSING_MODE_VALUES', mode: 'dark', variable_id: figma.id('a') },
    ]);
    const one = await figma.client.call('audit_coverage', {
      collection_id: figma.collection('base').id,
    });
    expect(one.data).toMatchObject({
      collections: [{ name: 'base' }],
      findings: [],
    });
    await expect(
      figma.client.call('audit_coverage', { collection_id: 'x' }),
    ).rejects.toMatchObject({ code: 'COLLECTION_NOT_FOUND' });
  });

  it('keeps names as text in Markdown', async () => {
    const figma = await openSession();
    figma.addCollection('A | <b>', ['*Day*']);
    expect(reportMarkdown(coverageReport(await audit(figma)))).toContain(
      '| A \\| \\<b\\> | \\*Day\\* | 0 |',
    );
  });
});
