import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { openSession } from '../../../figma-session';
import { jsonFile } from '../../../token-files';
import { DOWN, face, live, restyle, stylesOf, UP } from './composites';
// Each `file` was saved by the first release, after it pushed `tokens`.
import { css, studio } from './synced-by-first-release.json';

describe('styles that the first release synced', () => {
  const files = [jsonFile('tokens.json', studio.tokens)];
  const ITALIC = face('Bold Italic');

  it.each([
    [
      'nothing',
      'quote',
      {},
      { ...ITALIC, textCase: 'UPPER', textDecoration: 'UNDERLINE' },
    ],
    ['part of what the token says', 'quote', ITALIC, { textCase: 'UPPER' }],
    ['another case', 'quote', { textCase: 'TITLE' }, ITALIC],
    ['another size', 'quote', { fontSize: 20 }, ITALIC],
    ['what the token lacks', 'body', { ...ITALIC, textCase: 'UPPER' }, {}],
  ])(
    'have no conflict where a designer set %s',
    async (_, name, byHand, gained) => {
      const figma = await openSession({}, studio.file);
      await restyle(figma, name, byHand);
      expect((await figma.push(files)).styleSummary.conflicts).toBe(0);
      expect(await live(figma, name)).toMatchObject({ ...byHand, ...gained });
      expect(await figma.push(files)).toMatchObject({
        writes: 0,
        styleSummary: { conflicts: 0 },
      });
    },
  );

  it.each([
    [{}, { gradientTransform: DOWN }],
    [{ gradientTransform: UP }, {}],
    [{ type: 'GRADIENT_RADIAL' }, {}],
  ])('turn a gradient only if no designer has: %j', async (byHand, gained) => {
    const figma = await openSession({}, studio.file);
    await restyle(figma, 'down', byHand);
    expect((await figma.push(files)).styleSummary.conflicts).toBe(0);
    expect((await live(figma, 'down')).paints).toMatchObject([
      { ...byHand, ...gained },
    ]);
    expect(await figma.push(files)).toMatchObject({
      writes: 0,
      styleSummary: { conflicts: 0 },
    });
  });
});

describe('gradients that the first release pushed as strings', () => {
  const files = [textFile('tokens.css', css.tokens)];

  it('stay the same variables, in every mode', async () => {
    const figma = await openSession({}, css.file);
    const ids = figma.variables().map(({ id }) => id);
    const { codes, summary } = await figma.push(files, { prune: true });
    expect(new Set(codes)).toEqual(new Set(['KEPT_AS_TEXT']));
    expect(summary).toMatchObject({ conflicts: 0, removed: 0, updated: 1 });
    expect([figma.variables().map(({ id }) => id), stylesOf(figma)]).toEqual([
      ids,
      [],
    ]);
    expect(figma.resolve('same')).toBe('linear-gradient(to right, red, blue)');
    expect(figma.values('fade').dark).toBe(
      'linear-gradient(180deg, #ff0000 0%, #ffffff 100%)',
    );
    expect((await figma.push(files, { prune: true })).writes).toBe(0);
  });

  it('become a style once the variable is deleted', async () => {
    const figma = await openSession({}, css.file);
    figma.variable('fade').remove();
    expect((await figma.push(files)).summary.conflicts).toBe(0);
    expect(stylesOf(figma).map(({ name }) => name)).toEqual(['fade']);
    expect((await figma.push(files)).writes).toBe(0);
  });
});
