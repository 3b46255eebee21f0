import { compileString } from 'sass';
import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../../src/core/formats/read/read-tokens';
import { WRITERS } from '../../../../../src/core/formats/write/writers';
import { rgbOf } from '../../../../../src/core/model/tokens/color-spaces';
import { codesOf, faultsOf, read, readFiles, token, valueOf } from '../reading';
import { valuesOf } from './values-of';

const sheets = (files: Record<string, string>) =>
  readFiles(
    Object.fromEntries(
      Object.entries({ ...files, LICENSE: '' }).map(([path, text]) => [
        `app/scss/${path}`,
        text,
      ]),
    ),
  );

const PRELUDE = `
  @use 'sass:math'; @use 'sass:map'; @use 'sass:color'; @use 'sass:list';
  $c: #3366cc; $n: 6px; $m: (a: (b: 3px), 'c': 2rem, 100: red); $set: 1px; $set: 2px !default;
  @function rem($px, $base: 16px) { @if math.is-unitless($px) { $px: $px * 1px; } @return math.div($px, $base) * 1rem; }
  @function sum($all...) { $t: 0; @each $x in $all { $t: $t + $x; } @for $i from 1 through 2 { $t: $t + $i; } @return $t; }
  $chosen: 0px; @if $n > 10px { $chosen: 1px; } @else if $n == 6px { $chosen: 2px; } @else { $chosen: 3px; }`;

const EXPRESSIONS = [
  '$n * 2 + 1',
  '-$n',
  'color.channel(color.adjust($c, $lightness: -60%), "red", $space: rgb) * 1px',
  'color.adjust(color.adjust($c, $lightness: -60%), $lightness: 30%)',
  'color.adjust(color.adjust($c, $lightness: 60%), $lightness: -30%)',
  'map.get(map.set($m, a, d, 5px), a, d)',
  'color.adjust($c, $lightness: 5%, $space: hsl)',
  'str-length(str-slice("abcdef", 2, -2)) * 1px',
  'str-index(to-lower-case("aBc"), "bc") * 1px',
  '$n - 1',
  '$n -$n',
  '(1 + 2) * $n % 4',
  '$n / 4',
  '12px/4px * 1px',
  'math.div(1in, 2px) * 1px',
  '1in + 6px',
  'math.round(-2.5px)',
  'math.max(1px, $n)',
  'min(2px, $n)',
  'percentage(0.25)',
  'math.pow(2, 3) * 1px',
  '$set',
  '$chosen',
  '#{$n * 2}',
  '#{2 * 4}px',
  'calc($n * 2 + 1px)',
  'calc(#{$n} + 2px)',
  'if($n > 1, 1px, 2px)',
  'if(sass($n < 1): 1px; else: 2px)',
  'null or 4px',
  'rem(24)',
  'rem($base: 10px, $px: 5px)',
  'sum(1px, 2px)',
  'map.get($m, a, b)',
  'map-get($m, c)',
  'map.get($m, 100)',
  'map.get(map.deep-merge($m, (a: (z: 1px))), a, b)',
  'list.nth(1px 2px 3px, -1)',
  '0 1px -2px + 4 rgba($c, 0.5)',
  'rebeccapurple',
  'rgb(1, 2, 3)',
  'rgb(10% 20% 30%)',
  'rgba($color: $c, $alpha: 20%)',
  'hsl(0.5turn, 40%, 30%)',
  'lighten($c, 12%)',
  'darken($c, 70%)',
  'saturate(hsl(200, 0%, 50%), 20%)',
  'desaturate($c, 15)',
  'adjust-hue($c, -300deg)',
  'mix($c, white, 30%)',
  'mix(rgba($c, 0.2), black)',
  'transparentize($c, 0.3)',
  'opacify(#0008, 0.1)',
  'grayscale($c)',
  'complement($c)',
  'invert($c, 80%)',
  'color.adjust($c, $lightness: -10%, $alpha: -0.4)',
  'color.adjust($c, $red: 15)',
  'color.scale($c, $lightness: 40%, $saturation: -20%)',
  'scale-color($c, $blue: -50%)',
  'color.change($c, $hue: 20, $alpha: 0.5)',
  'red(lighten($c, 3%)) * 1px',
  'color.channel($c, "lightness", $space: hsl)',
];

describe('Sass values', () => {
  const lines = (make: (text: string, index: number) => string) =>
    EXPRESSIONS.map(make).join('\n');
  const text = `${PRELUDE}\n${lines((each, index) => `$v${index}: ${each};`)}`;
  const { css } = compileString(
    `${text} :root { ${lines((_, index) => `--v${index}: #{$v${index}};`)} }`,
    { logger: { warn() {} } },
  );
  const [ours, theirs] = [
    sheets({ '_tokens.scss': text }),
    readFiles({ 'a.css': css }),
  ];

  /** Colours are compared in sRGB, and numbers to eight places. */
  function plain(reading, path: string) {
    const value = valueOf(reading, path);
    if (value?.kind === 'alias') return plain(reading, value.path);
    const data =
      value?.kind === 'color' ? [...rgbOf(value), value.alpha] : value;
    return JSON.stringify(data, (_, each) =>
      typeof each === 'number' ? Number(each.toFixed(8)) + 0 : each,
    );
  }

  it.each(EXPRESSIONS.map((each, index) => [each, `v${index}`]))(
    '%s is what Sass makes of it',
    (_, path) => {
      expect(valueOf(theirs, path)).toBeDefined();
      expect(plain(ours, path)).toEqual(plain(theirs, path));
    },
  );
});

describe('Sass sheets', () => {
  it('gives groups, maps, aliases and places', () => {
    const reading = sheets({
      '_variables.scss': `$gray: #888; $gray-100: #eee; $-private: 1px; $unset: null;
        $text: (
          // The usual one.
          body: $gray-100,
          link: (hover: blue),
        ) !default;
        $heading: map-get($text, link);
        .card { $local: 4px; }`,
    });
    expect(valuesOf(reading)).toEqual({
      'gray.$root': '#888888',
      'gray.100': '#eeeeee',
      'text.body': '{gray.100}',
      'text.link.hover': '#0000ff',
      'heading.hover': '{text.link.hover}',
    });
    expect(reading.tokens.tokens.get('text.body')?.source).toMatchObject({
      line: 4,
      column: 11,
    });
    expect(reading.findings).toEqual([]);
  });

  it('follows @use and @forward, with the settings of the sheet that starts the build', () => {
    const reading = sheets({
      'tokens/_colors.scss':
        '$brand: #0000ff !default; $veil: rgba($brand, 0.2);',
      'tokens/_index.scss': `@forward 'colors' as color-*;`,
      '_theme.scss': `@use 'tokens' as t; $link: t.$color-brand; $gap: 4px;`,
      'main.scss': `@use 'tokens' with ($color-brand: #ff0000); @use 'theme'; $page: 1px;`,
    });
    expect(valuesOf(reading)).toEqual({
      brand: '#ff0000',
      veil: '#ff000033',
      link: '{brand}',
      gap: '4px',
    });
  });

  it('takes a name that a sheet does not load from the only one that has it', () => {
    const reading = sheets({
      '_functions.scss': '@function twice($n) { @return $n * 2; }',
      '_sizes.scss': '$large: twice($base);',
      '_variables.scss': '$base: 4px;',
    });
    expect(valuesOf(reading)).toEqual({ base: '4px', large: '8px' });
  });

  it('finds a sheet by its path from a folder further up', () => {
    const reading = sheets({
      'tools/_units.scss': '@function twice($n) { @return $n * 2; }',
      'settings/_gaps.scss': `@use 'tools/units'; $gap: units.twice(2px);`,
    });
    expect(valuesOf(reading)).toEqual({ gap: '4px' });
  });

  it('reads a sheet that sets the defaults of another as its dark mode', () => {
    const reading = sheets({
      '_colors.scss':
        '$page: #ffffff !default; $veil: rgba($page, 0.2); $link: #0000ff;',
      '_colors-dark.scss': `$page: #000000; @import 'colors';`,
    });
    expect(valuesOf(reading)).toMatchObject({
      page: '#ffffff | #000000',
      veil: '#ffffff33 | #00000033',
    });
  });

  it.each([
    ["a library's function", '$a: shade($ink, 10%);'],
    ["a library's variable", `@use 'library'; $a: library.$ink;`],
    ['an unknown condition', '$a: 1px; @if $dense { $a: 2px; }'],
    [
      'a mixin that sets it',
      '$a: 1px; @mixin dense { $a: 2px !global; } @include dense;',
    ],
    ['units that do not add up', '$a: 1px + 1rem;'],
    ['an argument that is not followed', '$a: mix(red, blue, $method: oklch);'],
  ])('gives no value for %s', (_, text) => {
    const reading = sheets({ '_tokens.scss': `$ink: #112233;\n${text}` });
    expect(valuesOf(reading)).toEqual({ ink: '#112233', a: 'unreadable' });
    expect(faultsOf(reading)).toMatchObject([
      { code: 'NEEDS_RUNNING', path: 'a', line: 2 },
    ]);
  });

  it("lets a sheet of settings outweigh a utility's defaults", () => {
    const reading = sheets({
      '_settings.scss': '$lift: 2px; $gap: 4px;',
      'utilities/_shadow.scss': '$lift: 1px !default; $blur: 3px !default;',
      'utilities/_spacing.scss': '$gap: 8px !default;',
    });
    expect(valuesOf(reading)).toEqual({ lift: '2px', gap: '4px', blur: '3px' });
    expect(reading.findings).toEqual([]);
  });

  it('leaves out switches and lists of names, and says so', () => {
    const reading = sheets({
      '_settings.scss': `$ink: #112233; $enable-grid: true; $class-prefix: 'ds-';
        $modules: (forms: true, color: false); $properties: (color: 'color');`,
    });
    expect(valuesOf(reading)).toEqual({ ink: '#112233' });
    expect(codesOf(reading)).toEqual(['UNKNOWN_KEY']);
  });

  it("takes an index by its folder's name", () => {
    const reading = sheets({ 'colors/_index.scss': '$ink: #112233;' });
    expect(valuesOf(reading)).toEqual({ ink: '#112233' });
  });

  it('reads the custom properties of a sheet, with their modes and places', () => {
    const reading = sheets({
      '_colors.scss': '$ink: #112233; $sea: #0055aa; $sun: #ffaa00;',
      'main.scss': `@use 'colors' as c; $_prefix: ds;
        :root { // The page.
          --#{$_prefix}-page: #fff; // White.
          --ds-gap: #{2px * 4}; --ds-radius: 2px;
        }
        .card { @include lifted; padding: $gap; }
        [data-theme='dark'] { --ds-page: #{rgba(c.$ink, 0.2)}; }`,
    });
    expect(valuesOf(reading)).toMatchObject({
      ink: '#112233',
      'ds.page': '#ffffff | #11223333',
      'ds.gap': '8px',
    });
    expect(reading.tokens.tokens.get('ds.gap')?.source?.line).toBe(4);
    expect(faultsOf(reading)).toEqual([]);
  });

  it.each([
    [
      "a class's unknown value",
      ':root { --a: #fff; } .sea { --a: #{library.$ink}; }',
    ],
    ['a mixin that nothing includes', '@mixin dark { --a: #000; }'],
    ['a mixin from elsewhere', ':root { --a: #fff; @include more; }'],
    ['an unknown condition', '@if library.$on { :root { --a: #fff; } }'],
    [
      'a mixin without end',
      '@mixin m { --a: #fff; @include m; } :root { @include m; }',
    ],
    ["a library's value", ':root { --a: #{library.$ink}; }'],
    [
      'a variable of their name',
      '$b: #fafafa; $c: #0055aa; $d: 1px; :root { --a: #{$b}; --c: #{$c}; } .dark { --a: #111; --c: #eee; }',
    ],
  ])('names a sheet whose custom properties come with %s', (_, text) => {
    const reading = sheets({
      '_colors.scss': '$ink: #112233;',
      '_theme.scss': text,
    });
    expect(valuesOf(reading)).not.toHaveProperty('a');
    expect(faultsOf(reading)).toMatchObject([
      { code: 'UNREAD_CODE', file: 'app/scss/_theme.scss' },
    ]);
  });

  it.each([
    [':root { --page: #ffffff; }', '#ffffff'],
    [':root { --gap: #{$gap}; --page: #{$snow}; }', '#fafafa'],
    [
      ':root { --page: #{$snow}; } .dark { --page: #111111; }',
      '#fafafa | #111111',
    ],
  ])('reads %s beside the variables of its sheet', (text, page) => {
    const reading = sheets({
      '_theme.scss': `$gap: 4px; $snow: #fafafa; ${text}`,
    });
    expect(valuesOf(reading)).toEqual({ gap: '4px', snow: '#fafafa', page });
    expect(faultsOf(reading)).toEqual([]);
  });

  it('makes no collection of custom properties that only repeat the variables', () => {
    const reading = sheets({
      '_theme.scss': '$gap: 4px; :root { --gap: #{$gap}; }',
    });
    expect(reading.tokens.collections).toHaveLength(1);
    expect(faultsOf(reading)).toEqual([]);
  });

  it('names the variables of a sheet beside the tokens, and reads them when asked', () => {
    const files = {
      '_colors.scss': '$ink: #112233;',
      '_text.scss': `$body: 'Exo', sans-serif;\nbody { font-family: $body; }`,
      '_card.scss': '.card {\n  $gap: 4px;\n  margin: $gap;\n}',
    };
    expect(faultsOf(sheets(files))).toMatchObject([
      { code: 'UNREAD_CODE', file: 'app/scss/_text.scss' },
    ]);
    const asked = sheets({
      ...files,
      'lockstep.config.json': '{ "sources": ["_colors.scss", "_text.scss"] }',
    });
    expect(Object.keys(valuesOf(asked))).toEqual(['ink', 'body']);
    expect(faultsOf(asked)).toEqual([]);
  });

  it('leaves out a config that the variables are taken from, and the settings in one', () => {
    const config = `@use 'sass:map';
      $config: (colors: (ink: #112233, sea: #0055aa), viewports: (grid: true), pseudo-variants: (grid: (hover, focus)));`;
    const whole = sheets({ '_config.scss': config });
    expect(Object.keys(valuesOf(whole))).toEqual([
      'config.colors.ink',
      'config.colors.sea',
    ]);
    expect(whole.findings[0].message).toContain('$config.viewports');
    const parted = sheets({
      '_config.scss': `${config} $colors: map.get($config, colors); $delimiter: '-';`,
    });
    expect(Object.keys(valuesOf(parted))).toEqual(['colors.ink', 'colors.sea']);
    expect(parted.findings[0].message).toContain('"$config", "$delimiter"');
  });

  it('names skins that have rules, where nothing else holds tokens', () => {
    const reading = sheets({
      'custom-variables.scss': '// Yours go here.',
      'skins/auto.scss': '$ink: #112233;\n.code {\n  color: $ink;\n}',
    });
    expect(faultsOf(reading)).toMatchObject([
      { code: 'UNREAD_CODE', file: 'app/scss/skins/auto.scss' },
      { code: 'NO_TOKENS' },
    ]);
  });

  it("knows Bootstrap's colour functions only where the package has version 5", () => {
    const withVersion = (bootstrap: string) =>
      valuesOf(
        sheets({
          'package.json': JSON.stringify({ dependencies: { bootstrap } }),
          '_variables.scss':
            '$ink: #000000; $soft: tint-color($ink, 20%); $pale: shift-color($ink, -80%);',
        }),
      );
    expect(withVersion('^5.3.3')).toMatchObject({
      soft: '#333333',
      pale: '#cccccc',
    });
    expect(withVersion('^4.6.0').soft).toBe('unreadable');
  });

  it('reads a value without its !important', () => {
    const reading = sheets({
      '_tokens.scss': '$font-size: 0.75rem !important;',
    });
    expect(valuesOf(reading)).toEqual({ 'font.size': '0.75rem' });
  });

  it('reads pasted variables', () => {
    expect(valuesOf(readFiles({ Pasted: '$ink: #123;\n$gap: 4px;' }))).toEqual({
      ink: '#112233',
      gap: '4px',
    });
  });

  it('names Less, which it does not read', () => {
    const reading = sheets({
      'variables.less': '@a: #111; @b: #222; @c: #333; @d: #444;',
    });
    expect(codesOf(reading)).toEqual(['UNREAD_CODE', 'NO_TOKENS']);
  });

  it.each([
    ['SYNTAX_ERROR', '$a: (b: 1px;'],
    ['UNREADABLE_INPUT', '$a: 1px; @while true {}'],
  ])('gives %s for %s', (code, text) => {
    expect(faultsOf(sheets({ '_tokens.scss': text }))).toMatchObject([
      { code, file: 'app/scss/_tokens.scss', line: 1 },
    ]);
  });
});

describe.each(['scss', 'ts'] as const)('our own %s', (format) => {
  const source = {
    color: { ink: token('color', '#112233') },
    gap: token('dimension', '8px'),
  };
  const [{ path, text }] = WRITERS[format].write(read(source).tokens, {
    ids: false,
    remBase: 16,
  }).files;

  it('reads back, with a note that it is not the source', () => {
    const reading = readTokens([textFile(path, text)]);
    expect(valuesOf(reading)).toEqual({ 'color.ink': '#112233', gap: '8px' });
    expect(codesOf(reading)).toContain('UNREAD_CODE');
  });

  it('gives way to the tokens beside it', () => {
    const reading = readFiles({
      'app/tokens.json': source,
      [`app/src/${path}`]: text,
    });
    expect([reading.format, codesOf(reading)]).toEqual(['DTCG', []]);
  });
});
