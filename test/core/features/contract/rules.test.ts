import { describe, expect, it } from 'vitest';
import { RULE_NAMES } from '../../../../src/core/model/findings/rule-names';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { jsonFile, nest, plain, themed } from '../../../token-files';
import { check } from './checking';

const typed = ($type, $value, more = {}) => ({ $type, $value, ...more });
const text = (content) => [textFile('tokens.json', content)];
const fallback = (fallbackReason) =>
  typed('number', 1, { $extensions: { lockstep: { fallbackReason } } });
const old = ($deprecated, $value = 1) =>
  typed('number', $value, { $deprecated });
const border = (width) =>
  typed('border', { color: '#000', width, style: 'solid' });
const brands = (a, b) => [
  jsonFile('a/t.json', nest(a)),
  jsonFile('b/t.json', nest(b)),
];
const BRANDS = { brands: { a: ['a'], b: ['b'] } };
const gives = (code, message) => ({ code, message });

/** For each rule, inputs with the finding that they give (null: none), and any settings. */
const CASES = {
  syntax: [
    [text('{"a": {"$type": "number", "$value": 1,}} // fine'), null],
    [text('{"a": {"$value": }'), gives('SYNTAX_ERROR', /./)],
  ],
  'duplicate-keys': [
    [plain({ a: 1, b: 1 }), null],
    [
      text(
        '{"a": {"$type": "number", "$value": 1}, "a": {"$type": "number", "$value": 2}}',
      ),
      gives('DUPLICATE_KEY', /"a"/),
    ],
    [
      [jsonFile('a.json', nest({ a: 1 })), jsonFile('b.json', nest({ a: 2 }))],
      gives('RIVAL_DEFINITIONS', /resolver|sources/),
    ],
  ],
  structure: [
    [text('{"g": {"$type": "number", "a": {"$value": 1}}}'), null],
    [plain({ a: { $value: '16pz' } }), gives('MISSING_TYPE', /\$type/)],
    [
      text(
        '{"a": {"$type": "number", "$value": 1}, "b": {"$extends": "{nothing}"}}',
      ),
      gives('INVALID_EXTENDS', /nothing/),
    ],
  ],
  'value-type': [
    [plain({ a: '#fff' }), null],
    [
      plain({ a: typed('number', '#fff') }),
      gives('UNREADABLE_VALUE', /number/),
    ],
    [themed({ a: 1 }, { a: '#fff' }), gives('TYPE_VARIES', /one type/)],
  ],
  'broken-reference': [
    [plain({ 'color.red': '#f00', a: '{color.red}' }), null],
    [
      plain({ 'color.red': '#f00', a: '{colour.red}' }),
      gives('BROKEN_REFERENCE', /Did you mean \{color\.red\}\?/),
    ],
    [plain({ a: border('{thin}') }), gives('BROKEN_REFERENCE', /\{thin\}/)],
  ],
  cycle: [
    [themed({ a: '{b}', b: 1 }, { a: 1, b: '{a}' }), null],
    [
      plain({ a: '{b}', b: '{c}', c: '{a}' }),
      gives('ALIAS_CYCLE', /a → b → c → a/),
    ],
    [
      themed({ a: 1, b: '{a}' }, { a: '{b}', b: '{a}' }),
      gives('ALIAS_CYCLE', /a → b → a/),
    ],
  ],
  'reference-type': [
    [plain({ thin: '1px', a: border('{thin}') }), null],
    [
      plain({ n: 1, a: typed('dimension', '{n}') }),
      gives('REFERENCE_TYPE', /needs a dimension/),
    ],
    [
      plain({ red: '#f00', a: border('{red}') }),
      gives('REFERENCE_TYPE', /\{red\}, a color/),
    ],
  ],
  'mode-keys': [
    [themed({ a: fallback('fallback to light') }, {}), null],
    [themed({}, { a: 1 }), gives('MISSING_MODE_VALUES', /no value in light/)],
    [
      themed({ a: fallback('fallback to dark') }, {}),
      gives('INVALID_FALLBACK_REASON', /"fallback to light"/),
    ],
    [
      plain({
        a: typed('number', { light: 1, dark: 2 }),
        b: typed('number', { light: 1, drak: 2 }),
      }),
      gives('MODE_KEYS_DIFFER', /light, drak/),
    ],
  ],
  naming: [
    [
      plain({
        'font-size.2xl': 1,
        'space.0_5': 1,
        'größe.大': 1,
        'border.$root': 1,
        website: 1,
      }),
      null,
    ],
    [
      plain({ 'bgColor.a': 1, 'bgColor.b': 1 }),
      gives(
        'NAME_STYLE',
        /"bgColor", in bgColor\.a and 1 more, is not lower case/,
      ),
    ],
    [plain({ font_size: 1 }), gives('NAME_STYLE', /"_"/)],
    [plain({ 'color.ios-blue': 1 }), gives('PLATFORM_NAME', /platform ios/)],
    [
      plain({ 'font-size': 1 }),
      gives('NAME_STYLE', /hyphen/),
      { hyphens: false },
    ],
  ],
  'literals-in-base': [
    [
      plain({
        'base.a': 1,
        'semantic.a': '{base.a}',
        'loose.b': 2,
        'size.component': 3,
      }),
      null,
    ],
    [plain({ 'semantic.a': 1 }), gives('LITERAL_OUTSIDE_BASE', /alias layer/)],
    [
      plain({ 'ui.button.a': 1 }),
      gives('LITERAL_OUTSIDE_BASE', /component layer/),
      { layers: { component: ['ui.*'] } },
    ],
    [
      [jsonFile('roles/a.json', nest({ a: 1 }))],
      gives('LITERAL_OUTSIDE_BASE', /alias layer/),
      { layers: { alias: ['roles/*.json'] } },
    ],
  ],
  'component-refers-to-alias': [
    [
      plain({
        'base.a': 1,
        'semantic.a': '{base.a}',
        'component.a': '{semantic.a}',
      }),
      null,
    ],
    [
      plain({ 'base.a': 1, 'component.a': '{base.a}' }),
      gives('COMPONENT_SKIPS_ALIAS', /base token base\.a/),
    ],
  ],
  'no-mapped-layer': [
    [
      plain({
        'base.a': 1,
        'semantic.a': '{base.a}',
        'semantic.b': '{semantic.a}',
      }),
      null,
    ],
    [
      plain({ 'base.a': 1, 'mapped.a': '{base.a}' }),
      gives('MAPPED_LAYER', /mapped\.a/),
    ],
    [
      plain({ 'base.a': 1, 'brand.a': '{base.a}', 'semantic.a': '{brand.a}' }),
      gives('MAPPED_LAYER', /brand\.a/),
    ],
  ],
  'repeated-literal': [
    [
      plain({
        'base.red': '#f00',
        'base.one': 1,
        'base.no': '0px',
        a: '#f01',
        b: 1,
        c: '0px',
      }),
      null,
    ],
    [
      themed(
        { 'base.ink': '#000', a: '#fff' },
        { 'base.ink': '#fff', a: '#111' },
      ),
      null,
    ],
    [
      plain({ 'base.red': '#f00', a: '#ff0000' }),
      gives('REPEATED_LITERAL', /repeats the value of base\.red/),
    ],
  ],
  'deprecated-reference': [
    [plain({ a: old(true), b: old(true, '{a}') }), null],
    [
      plain({ next: 1, a: old('Use next.'), b: '{a}' }),
      gives('DEPRECATED_REFERENCE', /Use \{next\}/),
    ],
  ],
  'deprecation-replacement': [
    [plain({ next: 1, a: old('Use {next}'), b: old(true, '{next}') }), null],
    [
      plain({ a: old('Use {nothing}') }),
      gives('NO_REPLACEMENT', /names no token/),
    ],
  ],
  'brand-parity': [
    [brands({ x: 1 }, { x: 2 }), null, BRANDS],
    [
      brands({ x: 1, y: 1 }, { x: 2 }),
      gives('BRAND_LACKS_TOKEN', /y is in a but not in b/),
      BRANDS,
    ],
  ],
  contrast: [
    [
      plain({
        'bg.default': '#fff',
        'text.muted': '#767676',
        'text.disabled': '#eee',
        'text.inverse': '#fff',
      }),
      null,
    ],
    [
      plain({ 'bg.default': '#fff', 'text.muted': '#777777' }),
      gives('LOW_CONTRAST', /4\.47, and needs 4\.5/),
    ],
    [
      themed(
        { 'surface.page': '#fff' },
        { 'surface.page': '#111' },
        { 'text.body': '#000' },
      ),
      gives('LOW_CONTRAST', /in dark/),
    ],
    [
      plain({ 'button.bg.hover': '#00f', 'button.text.hover': '#000' }),
      gives('LOW_CONTRAST', /on button\.bg\.hover/),
    ],
    [
      plain({ primary: '#ff0', 'on-primary': '#fff' }),
      gives('LOW_CONTRAST', /on-primary on primary/),
    ],
    [
      plain({ 'bg.default': '#fff', 'text.default': '#00000033' }),
      gives('LOW_CONTRAST', /1\.60/),
    ],
    [
      plain({ a: '#000', b: '#888' }),
      gives('LOW_CONTRAST', /needs 7/),
      { contrast: [{ text: 'a', background: 'b', ratio: 7 }] },
    ],
  ],
  description: [
    [
      plain({ a: typed('number', 1, { $description: 'One' }) }),
      null,
      { rules: { description: 'warning' } },
    ],
    [
      plain({ a: 1 }),
      gives('MISSING_DESCRIPTION', /no description/),
      { rules: { description: 'warning' } },
    ],
  ],
  'unused-base': [
    [
      plain({ 'base.a': 1, b: typed('string', 'x {base.a}') }),
      null,
      { rules: { 'unused-base': 'warning' } },
    ],
    [
      plain({ 'base.a': 1 }),
      gives('UNUSED_BASE_TOKEN', /base\.a/),
      { rules: { 'unused-base': 'warning' } },
    ],
  ],
};

describe.each(RULE_NAMES)('%s', (rule) => {
  it.each(
    CASES[rule].map(([files, want, settings]) => ({ files, want, settings })),
  )('gives $want.code $want.message', ({ files, want, settings }) => {
    const found = check(files, settings).filter(
      (finding) => finding.rule === rule,
    );
    if (want === null) return expect(found).toEqual([]);
    expect(found[0]).toMatchObject({
      code: want.code,
      message: expect.stringMatching(want.message),
      line: expect.any(Number),
    });
  });
});
