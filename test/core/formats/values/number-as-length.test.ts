import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../../src/core/features/contract/check-files';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import { jsonFile } from '../../../token-files';
import { pushed, saved } from '../../figma/styles/composites';
import { exportFrom, filesFrom } from '../../sync/export/exporting';
import { valueOf } from '../read/reading';

const text = (lineHeight) => ({
  type: 'typography',
  value: { fontFamily: 'Inter', fontWeight: 400, fontSize: '16', lineHeight },
});

const FILES = [
  jsonFile('tokens.json', {
    core: {
      n24: { type: 'number', value: '24' },
      n8: { type: 'number', value: '8' },
      ratio: { type: 'number', value: '1.5' },
      gap: { type: 'spacing', value: '{n24}' },
      lh: { type: 'lineHeights', value: '{n24}' },
      body: text('{lh}'),
      direct: text('{n24}'),
      sum: text('{n24} * 1'),
      relative: text('{ratio}'),
    },
    $themes: [],
  }),
];

const written = (format) =>
  WRITERS[format].write(readTokens(FILES).tokens, { ids: false, remBase: 16 })
    .files;

describe('a Tokens Studio number that is used as a length', () => {
  it('is pixels in a text style, and stays an alias', async () => {
    const figma = await pushed(FILES);
    for (const name of ['body', 'direct', 'sum'])
      expect(saved(figma, name).lineHeight).toEqual({
        unit: 'PIXELS',
        value: 24,
      });
    expect(saved(figma, 'relative').lineHeight.unit).toBe('PERCENT');
    expect(Object.values(figma.values('gap'))).toEqual(['{n24}']);
  });

  it('has a unit in code, where the number itself has none', () => {
    const [css] = written('css');
    expect(css.text).toContain('--n24: 24;');
    expect(css.text).toContain('--gap: calc(var(--n24) * 1px);');
    expect(written('ts')[0].text).toMatch(/gap['"]?: ['"]24px/);
  });

  it('is no wrong reference', () => {
    const codes = checkFiles(FILES, readTokens(FILES)).map(({ code }) => code);
    expect(codes).not.toContain('REFERENCE_TYPE');
  });

  it('is a plain length to other tools in DTCG, and an alias again to us', () => {
    const texts = Object.fromEntries(
      written('dtcg').map((file) => [file.path, file.text]),
    );
    const { gap } = Object.values(texts)
      .map((each) => JSON.parse(each))
      .find((root) => root.gap);
    expect(gap.$value).toEqual({ value: 24, unit: 'px' });
    const back = readTokens(filesFrom(texts));
    const length = { kind: 'alias', path: 'n24', unit: 'px' };
    expect(valueOf(back, 'gap')).toEqual(length);
    expect(valueOf(back, 'direct').parts.lineHeight).toEqual(length);
  });

  it('keeps its unit through Figma', async () => {
    const { texts } = await exportFrom(await pushed(FILES), 'css');
    const [css] = Object.values(texts);
    expect(css).toContain('--gap: calc(var(--n24) * 1px);');
    expect(css).toContain('--direct--line-height: calc(var(--n24) * 1px);');
  });

  it('can be pointed at another number in Figma', async () => {
    const figma = await pushed(FILES);
    figma.edit('gap', { type: 'VARIABLE_ALIAS', id: figma.id('n8') });
    const { texts } = await exportFrom(figma, 'css');
    expect(Object.values(texts)[0]).toContain('--gap: calc(var(--n8) * 1px);');
  });
});
