import { expect, it } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { body, gradient, QUOTE, studio } from '../../figma/styles/composites';
import { meaningOf } from '../../sync/export/exporting';
import { plain, themed } from '../../../token-files';
import { lintErrors, readBack, write } from './agents/writing';
import { runTypeScript, sass } from './code/consumers';

const files = studio({
  quote: ['typography', QUOTE],
  sky: ['color', 'linear-gradient(to top, #f00, #00f)'],
});

it('gives TypeScript an object for a style prop, and a whole gradient', () => {
  expect(runTypeScript(write('ts', files).text).tokens).toEqual({
    quote: {
      fontFamily: '"Inter"',
      fontSize: '16px',
      fontWeight: 700,
      lineHeight: 'normal',
      fontStyle: 'italic',
      textTransform: 'uppercase',
      textDecoration: 'underline',
    },
    sky: 'linear-gradient(0deg, #ff0000 0%, #0000ff 100%)',
  });
});

it('gives Sass the same', async () => {
  const [{ path, text }] = write('scss', files).files;
  const css = await sass(
    { [path]: text },
    'p { font: t.$quote; text-transform: t.$quote--text-transform; background: t.$sky }',
  );
  expect(css).toMatch(
    /font: italic 700 16px "Inter";\s+text-transform: uppercase;\s+background: linear-gradient\(0deg, /,
  );
});

it('keeps a list of stops as stops when it gains a direction', () => {
  const sky = {
    ...gradient('#f00'),
    $extensions: { lockstep: { style: { direction: 'to top' } } },
  };
  expect(write('css', plain({ sky })).text).toMatch(
    /--sky: #ff0000 0%, #0000ff 100%;\s+--sky--direction: 0deg;/,
  );
  expect(
    runTypeScript(write('ts', plain({ sky })).text).tokens['sky.direction'],
  ).toBe('0deg');
});

it.each(['designtoken-md', 'layout-md', 'd2c'])(
  'reads the slant, case and decoration back from %s',
  (format) => {
    const { tokens } = readBack(write(format, files)).tokens;
    const quote = [...tokens.values()].find(
      ({ type }) => type === 'typography',
    );
    expect(meaningOf(quote).values.Value.parts).toMatchObject({
      fontStyle: { value: 'italic' },
      textCase: { value: 'uppercase' },
      textDecoration: { value: 'underline' },
    });
  },
);

it('says that DESIGN.md has no place for them', () => {
  const { text, findings } = write(
    'design-md',
    studio({ quote: ['typography', QUOTE] }),
  );
  expect([text.includes('quote:'), lintErrors(text)]).toEqual([true, []]);
  expect(findings).toMatchObject([
    { message: expect.stringContaining('slant') },
  ]);
});

it.each(['dtcg', 'contract'])("keeps each mode's own case in %s", (format) => {
  const input = themed(
    { text: body({ textCase: 'uppercase' }) },
    { text: body() },
  );
  const valuesOf = ({ tokens }) =>
    meaningOf([...tokens.tokens.values()][0]).values;
  expect(valuesOf(readBack(write(format, input)))).toEqual(
    valuesOf(readTokens(input)),
  );
});
