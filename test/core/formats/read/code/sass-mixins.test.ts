import { compileString } from 'sass';
import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../../src/core/formats/input/input-file';
import { importedFiles } from '../../../../../src/core/formats/read/wanted-code';
import { faultsOf } from '../reading';
import { inApp } from './in-app';
import { valuesOf } from './values-of';

describe('custom properties that Sass works out', () => {
  it.each([
    [
      'a mixin under each mode',
      `@mixin scheme($page, $gap: 2px * 2) { --page: #{$page}; --gap: #{$gap}; }
      :root { @include scheme(#fff); } [data-theme='dark'] { @include scheme($gap: 6px, $page: #111); }`,
    ],
    [
      'a block handed to a mixin',
      `@mixin when($name) { @media (prefers-color-scheme: #{$name}) { :root { @content; } } }
      :root { --page: #fff; } @include when(dark) { $page: #111; --page: #{$page}; }`,
    ],
    [
      'a loop over themes',
      `@each $name, $all in (light: (page: #fff, ink: #111), dark: (page: #111, ink: #eee)) {
      .theme-#{$name} { @each $key, $value in $all { --#{$key}: #{$value}; } } }`,
    ],
    [
      'a nested selector',
      `:root { --page: #fff; } .theme { &-dark { --page: #{rgba(#000, 0.8)}; } }`,
    ],
    [
      'a name that is put together',
      `$_prefix: '--ds-'; :root { #{$_prefix}gap: 2px * 4; #{'--a-#{1 + 1}'}: red; }`,
    ],
    [
      'a condition',
      `$_on: false; :root { @if $_on { --gap: 1px; } @else { --gap: 2px; } }`,
    ],
    [
      'a variable that changes',
      `$_n: 1; @function _size($x) { @return $x * $_n; } :root { --gap-a: #{_size(4px)}; }
      $_n: 2; @mixin more { $_n: 3 !global; } :root { --gap-b: #{_size(4px)}; @include more; --gap-c: #{_size(4px)}; }`,
    ],
    ['a root size in points', `html { font-size: 12pt; --gap: 1rem; }`],
    [
      "a component's unknown rule",
      `:root { --page: #fff; } .card { width: unknown-size(1); }`,
    ],
  ])('are those of its CSS, for %s', (_, text) => {
    const reading = inApp({ '_theme.scss': text });
    const built = inApp({ 'theme.css': compileString(text).css });
    expect(valuesOf(built)).not.toEqual({});
    expect(valuesOf(reading)).toEqual(valuesOf(built));
    expect(faultsOf(reading)).toEqual([]);
  });

  it('are read beside the variables that they use, with the settings of the outermost sheet', () => {
    const reading = inApp({
      'scss/_colors.scss': '$sea: #0055aa !default; $sun: #ffaa00;',
      'scss/themes/_dark.scss': `@use '../colors'; @mixin theme { --link: #{colors.$sun}; }`,
      'scss/themes/_schemes.scss': `@use '../colors'; @use 'dark';
        :root { --link: #{colors.$sea}; }
        .dark { @include dark.theme; }`,
      'scss/main.scss': `@use 'colors' with ($sea: #0066bb); @use 'themes/schemes';`,
    });
    expect(valuesOf(reading)).toEqual({
      sea: '#0066bb',
      sun: '#ffaa00',
      link: '#0066bb | #ffaa00',
    });
    expect(faultsOf(reading)).toEqual([]);
  });

  it.each([
    ['that nothing includes', '@mixin dark { @include set(("edge": #333)); }'],
    ['from a package', '@include library.theme((edge: #333));'],
  ])('are named where a mode has a mixin %s', (_, text) => {
    const reading = inApp({
      'themes/light.scss': '$page: #ffffff; $ink: #111111;',
      'themes/dark.scss': `$page: #111111; $ink: #ffffff; ${text}`,
    });
    expect(faultsOf(reading)).toMatchObject([
      { code: 'UNREAD_CODE', file: 'app/themes/dark.scss' },
    ]);
  });
});

it('loads every part of an entry sheet, since any may give the page properties', () => {
  const entry = textFile(
    'app/sass/_index.scss',
    '@forward "components/navbar";',
  );
  expect(importedFiles(entry)).toContain('./components/navbar.scss');
});
