import { expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import { meaningOf } from '../../sync/export/exporting';
import { jsonFile } from '../../../token-files';

function write(format, data, remBase = 16) {
  const { tokens } = readTokens([jsonFile('tokens.json', data)]);
  return {
    tokens,
    ...WRITERS[format].write(tokens, { ids: false, remBase }),
  };
}

it.each(['30px', '1.5em', '150%'])(
  'writes typography with the line height %s and missing parts whole, and reads it back as it was',
  (lineHeight) => {
    const $value = { fontFamily: 'Inter', fontSize: '1.25rem', lineHeight };
    const { tokens, files } = write('dtcg', {
      body: { $type: 'typography', $value },
    });
    const { body } = files
      .map(({ text }) => JSON.parse(text))
      .find((at) => at.body);
    expect(body.$value).toMatchObject({
      lineHeight: 1.5,
      fontWeight: 400,
      letterSpacing: { value: 0, unit: 'px' },
    });

    const back = readTokens(
      files.map(({ path, text }) => textFile(path, text)),
    );
    expect(meaningOf(back.tokens.tokens.get('body'))).toEqual(
      meaningOf(tokens.tokens.get('body')),
    );
  },
);

it.each(['dtcg', 'contract'])(
  'works out a line height in %s with the given rem base',
  (format) => {
    const $value = {
      fontFamily: 'Inter',
      fontSize: '2rem',
      lineHeight: '30px',
    };
    const { files } = write(
      format,
      { body: { $type: 'typography', $value } },
      10,
    );
    expect(files.map(({ text }) => text).join()).toMatch(
      /"lineHeight": 1\.5\b/,
    );
  },
);

it('writes gradients and transitions as CSS', () => {
  const { files } = write('css', {
    red: { $type: 'color', $value: '#f00' },
    dusk: {
      $type: 'gradient',
      $value: [
        { color: '{red}', position: 0 },
        { color: '#00f', position: 0.75 },
      ],
    },
    fade: {
      $type: 'transition',
      $value: {
        duration: '200ms',
        delay: '50ms',
        timingFunction: [0.2, 0, 0, 1],
      },
    },
  });
  expect(files[0].text).toContain('--dusk: var(--red) 0%, #0000ff 75%;');
  expect(files[0].text).toContain(
    '--fade: 200ms cubic-bezier(0.2, 0, 0, 1) 50ms;',
  );
});
