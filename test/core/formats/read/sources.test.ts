import { describe, expect, it } from 'vitest';
import { readCase } from '../../../cases';
import { nest } from '../../../token-files';
import { alias, codesOf, modesOf, px, readFiles, valueOf } from './reading';

const pathsOf = ({ tokens }) => [...tokens.tokens.keys()];
const filesRead = ({ understanding }) =>
  understanding.sources.flatMap(({ files }) => files);
const reasonFor = ({ files }, end: string) =>
  files.find(({ path }) => path.endsWith(end)).reason;

const SOURCE = nest({ 'color.ink': '#112233', 'space.m': '8px' });
const OTHER = nest({ 'x.a': 1, 'x.b': 2, 'x.c': 3, 'x.d': 4 });
const BUILT_CSS = ':root { --ds-color-ink: #112233; --ds-space-m: 8px }';

describe('a repository’s root', () => {
  it.each([
    ['root-build-output', 'tokens/tokens.json', 'output/json/tokens.json'],
    ['root-test-fixture', 'tokens/color.json', 'fixtures/response.json'],
  ])('%s is read from %s', async (name, source, passed) => {
    const reading = await readCase(`reading/${name}`);
    expect([filesRead(reading), codesOf(reading)]).toEqual([[source], []]);
    expect(reading.findings).toContainEqual(
      expect.objectContaining({
        setting: 'sources',
        message: expect.stringContaining(passed),
      }),
    );
    expect(reading.understanding.settings.sources).toEqual(['tokens']);
  });

  it.each([
    ['dist/a.json', OTHER, 'Build output'],
    ['src/__tests__/a.json', OTHER, 'Part of the tests'],
    ['docs/a.json', OTHER, 'Part of the docs or an example'],
    ['a.min.css', ':root{--q:1px}', 'Minified'],
    ['a.css', `/* Do not edit directly */\n${BUILT_CSS}`, 'Generated'],
    [
      'src/card.css',
      ':root { --q: 1px } .card { color: red; margin: 0; padding: 0 }',
      'Mostly styles',
    ],
    [
      'token.schema.json',
      {
        $schema: 'https://json-schema.org/draft/2020-12/schema',
        properties: { $value: { type: 'string' } },
      },
      'A schema',
    ],
  ])('passes over %s, and names it', (path, content, reason) => {
    const reading = readFiles({ 'tokens/a.json': SOURCE, [path]: content });
    expect(filesRead(reading)).toEqual(['tokens/a.json']);
    expect(reading.files.find((file) => file.path === path).reason).toBe(
      reason,
    );
    expect(reading.findings).toMatchObject([{ code: 'ASSUMED', file: path }]);
    expect(reading.tokens.incomplete).toBe(false);
  });

  it('reads output where there is nothing else', () => {
    const reading = readFiles({ 'README.md': '# A', 'dist/a.json': SOURCE });
    expect(filesRead(reading)).toEqual(['dist/a.json']);
  });

  it('reads a generated file that repeats nothing, and one that is referred to', () => {
    const reading = readFiles({
      'tokens/a.json': nest({ link: '{color.ink}' }),
      'tokens/b.generated.json': OTHER,
      'vendor/c.json': SOURCE,
    });
    expect(filesRead(reading)).toHaveLength(3);
    expect(reading.tokens.tokens.get('link').type).toBe('color');
  });

  it('leaves another package’s copy and style sheets', () => {
    const reading = readFiles({
      'packages/tokens/package.json': {},
      'packages/tokens/a.json': SOURCE,
      'packages/app/package.json': {},
      'packages/app/a.json': nest({ 'color.ink': '#000001' }),
      'packages/app/a.css': ':root { --sidebar: 240px }',
    });
    expect(pathsOf(reading)).toEqual(['color.ink', 'space.m']);
    expect(reading.understanding.others).toHaveLength(2);
  });

  it('leaves the styles of an application that has token files', () => {
    const files = { 'tokens/a.json': SOURCE, 'package.json': {} };
    const css = ':root { --sidebar: 240px }';
    expect(filesRead(readFiles({ ...files, 'src/a.css': css }))).toHaveLength(
      1,
    );
    expect(
      filesRead(readFiles({ ...files, 'tokens/a.css': css })),
    ).toHaveLength(2);
  });

  it('reads Tokens Studio’s own file, and not what a build makes of it', () => {
    const set = { ink: { value: '#112233', type: 'color' } };
    const reading = readFiles({
      'config.json': { source: ['transformed/*.json'], platforms: {} },
      'transformed/web.json': set,
      'tokens.json': {
        set,
        $themes: [{ name: 'Web', selectedTokenSets: { set: 'enabled' } }],
      },
    });
    expect(filesRead(reading)).toEqual(['tokens.json']);
  });

  it('names a file of token values that no format takes, and no other data', () => {
    const { findings } = readFiles({
      'tokens/a.json': SOURCE,
      'tokens/b.json': [['ink', '#112233']],
      'locales/en.json': { hello: 'Hello', color: '#fff' },
    });
    expect(findings).toMatchObject([
      { code: 'UNREAD_FILE', file: 'tokens/b.json' },
    ]);
  });

  it('joins packages that complete one another, but no brand’s with another’s', () => {
    const inPackage = (name: string, tokens: object) => ({
      [`${name}/package.json`]: {},
      [`${name}/a.json`]: tokens,
    });
    const parts = { ...inPackage('big', OTHER), ...inPackage('small', SOURCE) };
    expect(filesRead(readFiles(parts))).toHaveLength(2);
    const rival = nest({ 'x.a': 5, 'x.b': 6, 'x.c': 7 });
    const brands = { ...parts, ...inPackage('rival', rival) };
    const reading = readFiles(brands);
    expect(filesRead(reading)).toEqual(['big/a.json']);
    expect(reading.findings.map(({ severity }) => severity)).toEqual([
      'warning',
      'warning',
    ]);
  });

  const palette = (prefix: string, count: number) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [
        `${prefix}${n}`,
        `#1${100 + n}ff`,
      ]),
    );

  it('reads a palette once where one format has it twice under other names', () => {
    const reading = readFiles({
      'a.json': nest(palette('blue.', 24)),
      'b.json': nest(palette('color.tone', 24)),
    });
    expect(filesRead(reading)).toEqual(['a.json']);
    expect(reading.findings).toMatchObject([
      { code: 'ASSUMED', file: 'b.json' },
    ]);
  });

  it('leaves a larger sheet that repeats the tokens among many others', () => {
    const css = Object.entries(palette('--tone', 30)).map((one) =>
      one.join(':'),
    );
    const reading = readFiles({
      'a.json': nest(palette('blue.', 6)),
      'b.css': `:root { ${css.join(';')} }`,
    });
    expect(filesRead(reading)).toEqual(['a.json']);
  });

  it('minds a broken file only if it may hold tokens', () => {
    const files = { 'tokens/a.json': SOURCE, 'ci/job.yml': 'a: {{ b' };
    expect(readFiles(files).findings).toEqual([]);
    for (const broken of [
      { 'tokens/more/b.json': '{' },
      { 'brand/b.json': '{ "a": { "$value": ' },
    ]) {
      const reading = readFiles({ ...files, ...broken });
      expect(codesOf(reading)).toEqual(['SYNTAX_ERROR']);
      expect(reading.tokens.incomplete).toBe(true);
    }
  });

  it('follows a Style Dictionary config', () => {
    const size = (value: string) => ({ size: { s: { value }, m: { value } } });
    const reading = readFiles({
      'config.json': {
        include: ['vendor/*.json'],
        source: ['docs/*.json'],
        platforms: { web: { buildPath: 'web/' } },
      },
      'vendor/a.json': size('1px'),
      'docs/a.json': size('2px'),
      'web/a.json': OTHER,
    });
    expect(modesOf(reading).map(([, modes]) => modes)).toEqual([['Value']]);
    expect(valueOf(reading, 'size.s')).toEqual(px(2));
    expect(reasonFor(reading, 'web/a.json')).toBe('Build output');
  });

  it('reads what the config names, wherever it lies', () => {
    const reading = readFiles({
      'lockstep.config.json': { sources: ['tokens', 'dist/*.json'] },
      'tokens/a.json': SOURCE,
      'dist/a.json': OTHER,
    });
    expect([filesRead(reading), reading.findings]).toEqual([
      ['dist/a.json', 'tokens/a.json'],
      [],
    ]);
  });
});

describe('several formats', () => {
  it('work together, with references from one to the other', () => {
    const reading = readFiles({
      'a.json': SOURCE,
      'b.css': ':root { --link: var(--color-ink); --wide: 90rem }',
    });
    expect(reading.format).toBe('DTCG and CSS custom properties');
    expect(reading.findings).toEqual([]);
    expect(valueOf(reading, 'link')).toEqual(alias('color.ink'));
    expect(reading.tokens.tokens.get('link').type).toBe('color');
  });

  it('find a token whose name the other format parts otherwise', () => {
    const reading = readFiles({
      'a.json': nest({ 'borderRadius.s': '2px', 'borderRadius.m': '5px' }),
      'b.css': ':root { --card: var(--border-radius-s) }',
    });
    expect(valueOf(reading, 'card')).toEqual(alias('borderRadius.s'));
  });

  it('share a collection for one set of modes', () => {
    const reading = readFiles({
      'light.json': nest({ x: 1 }),
      'dark.json': nest({ x: 2 }),
      'b.css': ':root { --y: 3px } .dark { --y: 4px }',
    });
    expect(modesOf(reading)).toEqual([['Tokens', ['light', 'dark']]]);
    expect(valueOf(reading, 'y', { Tokens: 'dark' })).toEqual(px(4));
  });

  it('leave the same tokens in a second format, also under a prefix', () => {
    const reading = readFiles({ 'a.json': SOURCE, 'b.css': BUILT_CSS });
    expect([filesRead(reading), codesOf(reading)]).toEqual([
      ['a.json'],
      ['MIXED_FORMATS'],
    ]);
  });

  it('are all read if the config names each, and the later wins', () => {
    const reading = readFiles({
      'lockstep.config.json': { sources: ['a.json', 'b.css'] },
      'a.json': SOURCE,
      'b.css': ':root { --color-ink: #112233; --space-m: 9px }',
    });
    expect(valueOf(reading, 'space.m')).toEqual(px(9));
    expect(codesOf(reading)).toEqual(['RIVAL_DEFINITIONS']);
  });

  it('tell of a token that two of them give differently', () => {
    const reading = readFiles({
      'a.json': OTHER,
      'b.json': {
        x: { a: { value: '9px' } },
        y: { p: { value: '5px' }, q: { value: '6px' }, r: { value: '7px' } },
      },
    });
    expect(reading.findings).toMatchObject([
      { code: 'RIVAL_DEFINITIONS', path: 'x.a' },
    ]);
  });

  it('are as the config says', () => {
    const files = { 'a.json': { gap: { value: '4px', type: 'spacing' } } };
    const config = { formats: { '*.json': 'style-dictionary' } };
    expect(readFiles(files).reader).toBe('tokens-studio');
    expect(readFiles({ ...files, 'lockstep.config.json': config }).reader).toBe(
      'style-dictionary',
    );
  });
});

it('a refusal names the files, what they seem to be and a way on', () => {
  const { findings } = readFiles({
    'data.json': { rows: [] },
    'colors.xml': '<resources/>',
  });
  expect(findings).toMatchObject([{ code: 'NO_TOKENS' }]);
  expect(findings[0].message).toMatch(
    /data\.json: data .*"formats".*colors\.xml: in a language that is not read\. Give the JSON/,
  );
});

it('passes over numbered test files, though a build names them', () => {
  const ink = (value: string) => ({ ink: { value }, page: { value } });
  const reading = readFiles({
    'app/config.json': { source: ['tokens/*.json'], platforms: {} },
    'app/tokens/brand.json': ink('#112233'),
    'app/tokens/test-1.json': ink('#ff0000'),
    'app/tokens/test-2.json': ink('#00ff00'),
  });
  expect(modesOf(reading)).toMatchObject([[expect.anything(), ['Value']]]);
  expect(reasonFor(reading, 'test-1.json')).toBe('Part of the tests');
});

it('passes over a $meta.json, though Tokens Studio lists it as a set', () => {
  const reading = readFiles({
    'app/$metadata.json': { tokenSetOrder: ['brand/color', 'brand/$meta'] },
    'app/brand/color.json': { ink: { type: 'color', value: '#112233' } },
    'app/brand/$meta.json': { version: { $type: 'string', $value: '2.1' } },
  });
  expect(pathsOf(reading)).toEqual(['ink']);
});

it('reads a sheet that is generated from Figma, and not what is built from it', () => {
  const reading = readFiles({
    'build/tokens.json': SOURCE,
    'input/variables.css': `/* Auto-generated from Figma */\n${BUILT_CSS}`,
  });
  expect(filesRead(reading)).toEqual(['input/variables.css']);
});

it.each(['theme/space', 'src/theme/space'])(
  'follows an import of %s from the base folder',
  (name) => {
    const reading = readFiles({
      'src/theme/space.js': 'export const double = (n) => `${n * 2}px`;',
      'src/theme/tokens.js': `import { double } from '${name}';
      export default { radius: { s: double(2), m: '8px', l: '12px' } };`,
    });
    expect([valueOf(reading, 'radius.s'), codesOf(reading)]).toEqual([
      px(4),
      [],
    ]);
  },
);

it('reads a sheet from Figma in place of token files that have lost its modes', () => {
  const reading = readFiles({
    'tokens/tokens.json': SOURCE,
    'input/variables.css': `/* Generated from Figma */\n${BUILT_CSS} [data-cards="press"] { --ds-color-ink: #fff }`,
  });
  expect(filesRead(reading)).toEqual(['input/variables.css']);
});

it('reads the folder theme-dark as it does the folder theme', () => {
  const theme = (folder: string, page: string) => ({
    [`app/src/${folder}/base/colors.js`]: `export default { page: '${page}', ink: '#888', line: '${page}' };`,
    [`app/src/${folder}/index.js`]: `import colors from '${folder}/base/colors';
      export default { palette: { ...colors } };`,
  });
  const reading = readFiles({
    ...theme('theme', '#fff'),
    ...theme('theme-dark', '#000'),
  });
  expect(pathsOf(reading)).toEqual([
    'palette.page',
    'palette.ink',
    'palette.line',
  ]);
  expect(modesOf(reading).at(-1)[1]).toContain('dark');
});
