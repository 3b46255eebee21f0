import postcss from 'postcss';
import { compileString } from 'sass';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../../src/core/features/contract/check-files';
import { diffTokens } from '../../../../src/core/features/diff/diff-tokens';
import { tokenEntry } from '../../../../src/core/features/query/token-entry';
import { EMPTY_SNAPSHOT } from '../../../../src/core/figma/file/snapshot';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { writeTokens } from '../../../../src/core/formats/write/write-tokens';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import { mapValues } from '../../../../src/core/model/tokens/map-values';
import { planPush } from '../../../../src/core/sync/plan/plan-push';

const sheet = (body) => [textFile('a.css', `:root { ${body} }`)];
const FLUID = sheet(
  '--min-size: 1rem; --h1: clamp(var(--min-size), 2vw, 2rem); --title: var(--h1); --ink: currentColor;',
);
const { tokens, config } = readTokens(FLUID);

function write(format, set = tokens, isBase = undefined) {
  const options = { ids: false, remBase: 16 };
  const output = writeTokens(WRITERS[format], set, options, isBase);
  return { ...output, text: output.files.map(({ text }) => text).join('\n') };
}

function withRaw(text) {
  const set = readTokens(sheet('--it: inherit; --next: 1px;')).tokens;
  const token = mapValues(set.tokens.get('it'), () => ({ kind: 'raw', text }));
  set.tokens.set('it', token);
  return set;
}

describe('a value that Figma cannot hold', () => {
  it('is left out of a push, with its aliases, and is no error', () => {
    const plan = planPush({ tokens, config, snapshot: EMPTY_SNAPSHOT });
    expect(plan.summary).toMatchObject({ created: 1, skipped: 3 });
    expect(plan.findings.map(({ code, path }) => `${code} ${path}`)).toEqual([
      'NO_FIGMA_VALUE h1',
      'DEPENDS_ON_LEFT_OUT title',
      'NO_FIGMA_VALUE ink',
    ]);
    expect(plan.findings.map(({ severity }) => severity)).not.toContain(
      'error',
    );
  });

  it('breaks no rule of the contract', () => {
    const findings = checkFiles(FLUID, readTokens(FLUID));
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('is compared by diff, and follows what it refers to', () => {
    const changes = (before, after) =>
      diffTokens(
        readTokens(sheet(before)).tokens,
        readTokens(sheet(after)).tokens,
      ).changes;
    expect(
      changes('--h1: min(1rem, 2vw)', '--h1: min(3rem, 9vw)'),
    ).toMatchObject([
      { path: 'h1', before: 'min(1rem, 2vw)', after: 'min(3rem, 9vw)' },
    ]);
    const user = '--h1: min(var(--a), 2vw)';
    expect(changes(`--a: 1px; ${user}`, `--a: 2px; ${user}`)).toMatchObject([
      { path: 'a', affected: ['h1'] },
    ]);
  });

  it('is shown to an agent with its references filled in', () => {
    expect(tokenEntry(tokens.tokens.get('title'), tokens).value).toBe(
      'clamp(1rem, 2vw, 2rem)',
    );
  });

  it.each([
    ['css', '--h1: clamp(var(--min-size), 2vw, 2rem);'],
    ['css', '--ink: currentColor;'],
    ['tailwind', '--h1: clamp(var(--min-size), 2vw, 2rem);'],
    ['layout-md', '--h1: clamp(var(--min-size), 2vw, 2rem);'],
    ['ts', '"title": "clamp(1rem, 2vw, 2rem)"'],
  ])('reaches %s: %s', (format, line) => {
    expect(write(format).text).toContain(line);
  });

  it('compiles in Sass', () => {
    const { css } = compileString(`${write('scss').text} a { top: $title; }`);
    expect(css).toContain('top: clamp(1rem, 2vw, 2rem);');
  });

  it('takes in the value of a token that is hidden', () => {
    const { text } = write('css', tokens, ({ path }) => path === 'min.size');
    expect(text).toContain('--h1: clamp(1rem, 2vw, 2rem);');
  });

  it.each(['figma-native', 'design-md', 'designtoken-md', 'd2c'])(
    'is reported as not written in %s',
    (format) => {
      const { text, findings } = write(format);
      expect(text).not.toContain('clamp');
      expect(findings).toContainEqual(
        expect.objectContaining({ code: 'NOT_WRITTEN', path: 'h1' }),
      );
    },
  );

  it.each([
    'a; top: 0',
    'a } b {',
    'min(1px',
    '"open',
    'a /* b',
    '</style>',
    'a\\',
    'url(a"b)',
    'url(a "b)")',
  ])('is not written where %s could end the declaration', (given) => {
    const { text, findings } = write('css', withRaw(given));
    expect(text).not.toContain('--it');
    expect(findings).toMatchObject([{ code: 'NOT_WRITTEN', path: 'it' }]);
  });

  it.each([
    'url(data:image/png;base64,AA==)',
    'url("a{next};.svg") no-repeat',
    '[full] minmax(0, 1fr)',
  ])('keeps %s whole', (given) => {
    const values = [];
    postcss
      .parse(write('css', withRaw(given)).text)
      .walkDecls('--it', ({ value }) => void values.push(value));
    expect(values).toEqual([given]);
  });
});
