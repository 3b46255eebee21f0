import { expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { referencedFiles } from '../../../../src/core/formats/read/referenced-files';
import { describeValue } from '../../../../src/core/model/tokens/value-text';
import { readCase } from '../../../cases';
import { EXPORT_SAMPLES } from './export-samples';
import { codesOf, px, read, readFiles, UNREADABLE, valueOf } from './reading';

const global = { type: 'size', category: 'spacing' };

it.each([
  ['theo-yaml', { 'color-sea': '#0055aa', 'color-ink': '#112233' }],
  ['theo-yaml-map', { 'color-link': '#0055aa', 'color-ink': '#112233' }],
])('reads the props of %s, with aliases resolved', async (name, wanted) => {
  const reading = await readCase(`reading/${name}`);
  const got = Array.from(reading.tokens.tokens.keys(), (path) => [
    path,
    describeValue(valueOf(reading, path)),
  ]);
  expect(got).toEqual(Object.entries(wanted));
  expect(reading.findings).toEqual([]);
});

it('fills aliases into text, and keeps comments and deprecations', () => {
  const reading = read(EXPORT_SAMPLES.Theo);
  expect(valueOf(reading, 'LIFT')).toMatchObject({ parts: { blur: px(4) } });
  expect(reading.tokens.tokens.get('GAP')).toMatchObject({
    type: 'dimension',
    description: 'Between items',
    deprecated: true,
  });
});

it('lets a file override its imports, whose props keep their own aliases', () => {
  const reading = readFiles({
    'base/sizes.json': {
      global,
      aliases: { unit: '4px' },
      props: { s: { value: '{!unit}' }, m: { value: '8px' } },
    },
    'site.json': {
      global,
      imports: ['./base/sizes.json'],
      aliases: { unit: '10px' },
      props: { m: { value: '{!unit}' } },
    },
  });
  expect([valueOf(reading, 's'), valueOf(reading, 'm')]).toEqual([
    px(4),
    px(10),
  ]);
  expect(codesOf(reading)).toEqual([]);
});

it.each([
  ['an unknown alias', {}, 'BROKEN_REFERENCE'],
  ['a loop of aliases', { aliases: { a: '{!b}', b: '{!a}' } }, 'ALIAS_CYCLE'],
  ['a missing import', { imports: ['./gone.yml'] }, 'MISSING_SOURCE'],
  ['an import of itself', { imports: ['./tokens.json'] }, 'ALIAS_CYCLE'],
])('gives one finding for %s, and keeps the token', (_name, rest, code) => {
  const reading = read({ global, props: { gap: { value: '{!a}' } }, ...rest });
  expect(codesOf(reading)).toEqual([code]);
  expect(valueOf(reading, 'gap')).toEqual(UNREADABLE);
});

it('takes no description of a component for tokens', () => {
  const props = [{ name: 'size', type: 'string', value: 'large' }];
  expect(read({ name: 'Button', props }).reader).not.toBe('theo');
});

it('names the imports that must be loaded with a file', () => {
  const file = textFile('index.yml', 'imports:\n  - ./a.yml\n  - ../b.json');
  expect(referencedFiles(file)).toEqual(['a.yml', '../b.json']);
});
