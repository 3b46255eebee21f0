import { describe, expect, it } from 'vitest';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import { read, readFiles, token, valueOf } from '../read/reading';

const GIVEN = {
  base: token('dimension', '16px'),
  fluid: token('dimension', 'clamp({base}, 2vw, 2rem)'),
  heading: token('dimension', '{fluid}'),
  icon: token('color', 'currentColor'),
};

describe.each(['dtcg', 'contract'])('a raw value in %s', (format) => {
  function write(given) {
    const { files, findings } = WRITERS[format].write(read(given).tokens, {
      ids: false,
      remBase: 16,
    });
    const texts = Object.fromEntries(files.map((one) => [one.path, one.text]));
    const json = JSON.parse(files.at(-1).text);
    const prefix = format === 'contract' ? 'tokens.' : '';
    return { texts, findings, prefix, tokens: prefix ? json.tokens : json };
  }

  it('is a string for other tools, as is an alias to it', () => {
    const { tokens, findings, prefix } = write(GIVEN);
    expect(findings).toEqual([]);
    expect(tokens).toMatchObject({
      fluid: token('string', `clamp({${prefix}base}, 2vw, 2rem)`),
      heading: token('string', `{${prefix}fluid}`),
      icon: token('string', 'currentColor'),
    });
  });

  it('reads back as raw, with its type', () => {
    const { texts, prefix } = write(GIVEN);
    const reading = readFiles(texts);
    const got = (name) => [
      reading.tokens.tokens.get(prefix + name).type,
      valueOf(reading, prefix + name),
    ];
    expect(['fluid', 'heading', 'icon'].map(got)).toEqual([
      ['dimension', { kind: 'raw', text: `clamp({${prefix}base}, 2vw, 2rem)` }],
      ['dimension', { kind: 'alias', path: `${prefix}fluid` }],
      ['color', { kind: 'raw', text: 'currentColor' }],
    ]);
    expect(reading.findings.filter((one) => one.severity === 'error')).toEqual(
      [],
    );
  });

  it('is no part of a composite, where a string would be invalid', () => {
    const line = { color: '{icon}', width: '1px', style: 'solid' };
    const { findings } = write({ ...GIVEN, line: token('border', line) });
    expect(findings).toMatchObject([{ code: 'NOT_WRITTEN', path: 'line' }]);
  });
});
