import { describe, expect, test } from 'vitest';
import { describeValue } from '../../../../src/core/model/tokens/value-text';
import { codesOf, read, readFiles, valueOf } from '../read/reading';

const KNOWN = {
  half: { type: 'opacity', value: '50%' },
  forty: { type: 'opacity', value: '40' },
  lh: { type: 'lineHeights', value: '150%' },
  tight: { type: 'letterSpacing', value: '-5%' },
  fs: { type: 'fontSizes', value: '16px' },
  bare: { type: 'fontSizes', value: '16' },
  row: { type: 'spacing', value: '24px' },
  r: { type: 'dimension', value: '1.5rem' },
  n: { type: 'number', value: '4' },
  minus: { type: 'number', value: '-4' },
  same: { type: 'opacity', value: '{half}' },
  red: { type: 'color', value: '#f00' },
};

const studio = (type, value) =>
  read({ core: { ...KNOWN, it: { type, value } }, $themes: [] });

describe('a sum in Tokens Studio', () => {
  test.each([
    ['opacity', '50% + 10%', '0.6'],
    ['opacity', '{half} + 10%', '0.6'],
    ['opacity', '{same} + 10%', '0.6'],
    ['opacity', '100% - {half}', '0.5'],
    ['opacity', '1 - {half}', '0.5'],
    ['opacity', '{half} * {half}', '0.25'],
    ['opacity', '{forty} + 10', '0.5'],
    ['opacity', '100 - {forty}', '0.6'],
    ['number', '{forty} / 100', '0.4'],
    ['number', '{half} * 100', '50'],
    ['number', '{half} * 2', '1'],
    ['lineHeights', '{lh} + 10%', '1.6'],
    ['lineHeights', '{lh} + 0.1', '1.6'],
    ['lineHeights', '{fs} * {lh}', '24px'],
    ['lineHeights', '16 * {lh} + 4', '28px'],
    ['letterSpacing', '{tight} + 1%', '-0.04em'],
    ['lineHeights', '{row} / {fs}', '1.5'],
    ['lineHeights', '{r} / {bare}', '1.5'],
    ['number', '{r} / {fs}', '1.5'],
    ['spacing', '{r} / 2', '0.75rem'],
    ['spacing', '{r} + 2', '26px'],
    ['spacing', '0rem + 2', '2px'],
    ['spacing', '{r} + 0', '1.5rem'],
    ['number', '-{n}^2', '-16'],
    ['number', '(-{n})^2', '16'],
    ['number', '{minus}^2', '16'],
    ['number', '2^-1', '0.5'],
    ['number', '2^3^2', '512'],
    ['number', '1 - -{n}', '5'],
    ['duration', '0.5s + 100ms', '600ms'],
    ['color', 'rgba({red}, {forty} * 0.5)', '{red} at 0.2'],
  ])('gives the %s %s as %s', (type, sum, want) => {
    const reading = studio(type, sum);
    expect(reading.findings).toEqual([]);
    expect(describeValue(valueOf(reading, 'it'))).toBe(want);
  });

  test.each([
    ['opacity', '{half} + 60%'],
    ['spacing', '1em + 2'],
    ['spacing', '1s + 2px'],
    ['number', 'sin(30deg)'],
  ])('refuses the %s %s', (type, sum) => {
    expect(codesOf(studio(type, sum))).toEqual(['UNREADABLE_VALUE']);
  });

  test.each(['16/9', '2024-01-02', 'true'])(
    'is not looked for in the text %s',
    (value) => {
      expect(valueOf(studio('other', value), 'it')).toEqual({
        kind: 'string',
        value,
      });
    },
  );

  test('in a list of lengths is kept as CSS', () => {
    expect(
      valueOf(studio('spacing', '{row} * 2 -{row} {n} 8'), 'it').text,
    ).toBe('calc({row} * 2) calc(-1 * {row}) calc({n} * 1px) 8px');
  });

  test('may use a token twice at each of forty levels', () => {
    const levels = Array.from({ length: 40 }, (_, level) => [
      `t${level + 1}`,
      { type: 'number', value: `({t${level}} + {t${level}}) / 2` },
    ]);
    const core = { t0: KNOWN.n, ...Object.fromEntries(levels) };
    expect(valueOf(read({ core, $themes: [] }), 't40').value).toBe(4);
  });
});

describe('arithmetic in CSS', () => {
  const css = (text) => readFiles({ 'a.css': `:root { --it: ${text} }` });

  test.each([
    ['round(13px, 4px)', '12px'],
    ['round(nearest, 14px, 4px)', '16px'],
    ['round(up, 13px, 4px)', '16px'],
    ['round(down, -13px, 4px)', '-16px'],
    ['round(to-zero, -13px, 4px)', '-12px'],
    ['round(down, 0.3, 0.1)', '0.3'],
    ['round(1.1rem, 4px)', '16px'],
    ['mod(-7px, 4px)', '1px'],
    ['rem(-7px, 4px)', '-3px'],
    ['min(1rem, 2rem)', '1rem'],
    ['clamp(1rem, 40px, 2rem)', '32px'],
    ['CALC(2 * (1s - 250ms))', '1500ms'],
    ['calc(1s / 250ms)', '4'],
  ])('gives %s as %s', (text, want) => {
    const reading = css(text);
    expect(reading.findings).toEqual([]);
    expect(describeValue(valueOf(reading, 'it'))).toBe(want);
  });

  test.each([
    'calc(1rem + 2)',
    'calc(2px * 2px)',
    'round(up, 10vw, 4px)',
    'calc(10px * sin(30deg))',
    '--spacing(6)',
    'url(a.png)',
  ])('leaves %s to the browser', (text) => {
    const reading = css(text);
    expect(codesOf(reading)).toEqual(['BROWSER_VALUE']);
    expect(valueOf(reading, 'it')).toEqual({ kind: 'raw', text });
  });

  test.each(['blur(4px)', '45deg', 'steps(4)'])(
    'says that %s becomes a string',
    (value) => {
      const reading = css(value);
      expect(codesOf(reading)).toEqual(['INFERRED_TYPE']);
      expect(valueOf(reading, 'it')).toEqual({ kind: 'string', value });
    },
  );
});
