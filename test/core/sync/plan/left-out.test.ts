import { describe, expect, it } from 'vitest';
import { openSession } from '../../../figma-session';
import { plain, typed } from '../../../token-files';

describe('what is left out', () => {
  it('names the place of an unreadable colour, and leaves no white variable', async () => {
    const figma = await openSession();
    const { findings, summary } = await figma.push(
      plain({ ok: '#000', bad: '#12', use: '{bad}', far: '{use}' }),
    );
    expect(findings[0]).toMatchObject({
      severity: 'error',
      file: 'tokens.json',
      line: 8,
      path: 'bad',
    });
    expect(findings[1]).toMatchObject({
      code: 'UNREADABLE_TOKEN',
      path: 'bad',
    });
    expect(figma.names()).toEqual(['ok']);
    expect(summary).toMatchObject({ created: 1, skipped: 3 });
  });

  it.each([
    ['NO_FIGMA_VALUE', { a: '50vh' }],
    ['BROKEN_REFERENCE', { a: typed('number', '{nowhere}') }],
    ['ALIAS_CYCLE', { a: typed('number', '{b}'), b: typed('number', '{a}') }],
    ['NAME_COLLISION', { 'a/b': 1, 'a.b': 2 }],
    [
      'COMPOSITE_NOT_PUSHED',
      { a: typed('strokeStyle', { dashArray: ['2px'], lineCap: 'round' }) },
    ],
  ])('gives %s as the reason', async (code, flat) => {
    const figma = await openSession();
    const { rows, writes } = await figma.push(plain(flat));
    expect(rows.map((row) => row.reason?.code)).toEqual(
      Object.keys(flat).map(() => code),
    );
    expect(writes).toBe(0);
  });

  it('refuses an alias to another type', async () => {
    const figma = await openSession();
    const { codes } = await figma.push(
      plain({ n: 1, c: typed('color', '{n}') }),
    );
    expect(codes).toEqual(['REFERENCE_TYPE']);
  });

  it('leaves out what needs an unticked new token', async () => {
    const figma = await openSession();
    const files = plain({ a: 1, b: '{a}', c: 3 });
    const [{ key }] = (await figma.preview(files)).rows;
    const { codes } = await figma.push(files, {
      ticks: new Map([[key, false]]),
    });
    expect(codes).toEqual(['DEPENDS_ON_LEFT_OUT']);
    expect(figma.names()).toEqual(['c']);
  });

  it('leaves out a token too large to record', async () => {
    const figma = await openSession();
    const big = typed('number', 1, {
      $extensions: { notes: 'é'.repeat(60_000) },
    });
    expect((await figma.push(plain({ big, a: 1 }))).codes).toEqual([
      'TOKEN_TOO_LARGE',
    ]);
    expect(figma.names()).toEqual(['a']);
  });
});
