import { compileString } from 'sass';
import { describe, expect, it } from 'vitest';
import { nearestTokens } from '../../../../src/core/features/query/nearest-tokens';
import { tokenEntry } from '../../../../src/core/features/query/token-entry';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { writeTokens } from '../../../../src/core/formats/write/write-tokens';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import { openSession } from '../../../figma-session';
import { jsonFile, plain, typed } from '../../../token-files';

function write(format, files, isBase = undefined) {
  const options = { ids: false, remBase: 16 };
  const { tokens } = readTokens(files);
  return writeTokens(WRITERS[format], tokens, options, isBase).files;
}
const textOf = (...given: Parameters<typeof write>) =>
  write(...given)
    .map(({ text }) => text)
    .join('\n');
const again = (files) => files.map(({ path, text }) => textFile(path, text));
const veil = typed('color', '{ink}', { alpha: '{fade}' });
const stated = (value, percent) =>
  typed('number', value, { $extensions: { lockstep: { percent } } });

function entry(files, path) {
  const { tokens } = readTokens(files);
  return tokenEntry(tokens.tokens.get(path), tokens);
}

async function inFigma(files, names) {
  const figma = await openSession();
  await figma.push(files);
  return names.map((name) => figma.resolve(name));
}

describe('an opacity of 50 in one mode and 1 in another', () => {
  const files = plain({
    ink: '#000000',
    fade: typed('number', { light: 50, dark: 1 }),
    veil,
  });
  const DARK = 'color(srgb 0 0 0 / 0.01)';

  it('is 1% there in Figma', async () => {
    const figma = await openSession();
    await figma.push(files);
    const values = Object.values(figma.record('fade').valuesByMode);
    expect(values).toEqual([50, 1]);
  });

  it('is 1% there in CSS, TypeScript, Sass and for an agent', () => {
    expect(textOf('css', files)).toContain('var(--ink) calc(var(--fade) * 1%)');
    expect(textOf('ts', files)).toContain(`"dark": "${DARK}"`);
    expect(textOf('scss', files)).toContain(`"dark": ${DARK}`);
    expect(Object.values(entry(files, 'veil').modes)).toEqual([DARK]);
  });
});

describe('an opacity that counts to 100', () => {
  const files = plain({
    'step.40': 40,
    'opacity.low': '{step.40}',
    layer: '{step.40}',
  });

  it.each([
    ['css', '--opacity-low: calc(var(--step-40) * 1%);'],
    ['layout-md', '--opacity-low: calc(var(--step-40) * 1%);'],
    ['ts', '"opacity.low": 0.4'],
  ])('is a share of the whole in %s', (format, line) => {
    expect(textOf(format, files)).toContain(line);
  });

  it('leaves bare a number that it shares with other tokens', () => {
    expect(textOf('css', files)).toContain('--step-40: 40;');
    expect(entry(files, 'layer').value).toBe('40');
  });

  it.each(['0.4', '40'])('is found by an agent that asks for %s', (asked) => {
    const { tokens } = readTokens(plain({ 'opacity.low': 40, ratio: 1 }));
    const options = { modes: new Map(), remBase: 16, layerOf: () => undefined };
    expect(nearestTokens(tokens, asked, options)[0]).toMatchObject({
      path: 'opacity.low',
      value: '40%',
      distance: 0,
    });
  });

  it('is not told by a name alone where the number says otherwise', () => {
    const css = textOf(
      'css',
      plain({ 'opacity.delay': 200, 'opacity.half': stated(0.5, false) }),
    );
    expect(css).toContain('--opacity-delay: 200;');
    expect(css).toContain('--opacity-half: 0.5;');
  });
});

describe('an opacity written as a percentage', () => {
  const sheet = [
    textFile(
      'a.css',
      ':root { --opacity-low: 40%; --opacity-faint: 1%; --dim: var(--opacity-low); --half: 50%; }',
    ),
  ];

  it('reaches Figma, also by way of DTCG', async () => {
    for (const files of [sheet, again(write('dtcg', sheet))]) {
      const names = ['opacity/low', 'opacity/faint', 'dim'];
      expect(await inFigma(files, names)).toEqual([40, 1, 40]);
    }
  });

  it('is read back from our own CSS', async () => {
    const files = write('css', plain({ 'opacity.low': 40 }));
    expect(files[0].text).toContain('--opacity-low: 40%;');
    expect(await inFigma(again(files), ['opacity/low'])).toEqual([40]);
  });

  it('leaves any other percentage a length', () => {
    expect(entry(sheet, 'half')).toMatchObject({
      type: 'dimension',
      value: '50%',
    });
  });
});

describe('an alias between opacities of two scales', () => {
  const files = plain({
    ink: '#000000',
    half: stated(0.5, true),
    fade: stated({ light: '{half}', dark: 20 }, false),
    veil,
  });

  it('shows one opacity everywhere', async () => {
    expect(await inFigma(files, ['fade'])).toEqual([50]);
    expect(entry(files, 'fade')).toMatchObject({ value: '50%' });
    expect(textOf('css', files)).toContain('--fade: calc(var(--half) * 100%);');
    const { css } = compileString(
      `${textOf('scss', files)} a { color: $veil }`,
    );
    expect(css).toContain('rgba(0, 0, 0, 0.5)');
  });

  it('keeps it when the target is hidden', () => {
    expect(textOf('css', files, ({ path }) => path === 'half')).toContain(
      '--fade: 50%;',
    );
  });
});

it('keeps each scale of a chain through DTCG', async () => {
  const files = plain({
    'opacity.a': stated(0.5, true),
    'opacity.b': stated({ light: '{opacity.a}', dark: 1 }, false),
  });
  expect(await inFigma(again(write('dtcg', files)), ['opacity/a'])).toEqual([
    50,
  ]);
});

it('scales a Tokens Studio opacity by its type, with the number behind it', async () => {
  const core = {
    half: { type: 'number', value: '0.5' },
    dim: { type: 'opacity', value: '{half}' },
  };
  const files = [jsonFile('tokens.json', { core, $themes: [] })];
  expect(await inFigma(files, ['half', 'dim'])).toEqual([50, 50]);
});
