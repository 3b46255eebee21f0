import { describe, expect, it } from 'vitest';
import { indexFile } from '../../../../src/core/figma/ledger/file-index';
import { valueText } from '../../../../src/core/figma/file/show-value';
import { EMPTY_SNAPSHOT } from '../../../../src/core/figma/file/snapshot';
import { layOut } from '../../../../src/core/sync/desired/lay-out';
import { read, readFiles, token } from './reading';

/** The variables that a reading asks for, as `collection:name` with each mode's value. */
function table({ tokens }) {
  const { variables } = layOut(tokens, indexFile(EMPTY_SNAPSHOT), {
    remBase: 16,
  });
  const label = (at) => `${at.collection}:${at.name}`;
  const nameOf = (key) => `{${label(variables.get(key))}}`;
  return Object.fromEntries(
    [...variables.values()].map((at) => [
      label(at),
      [...at.values]
        .map(([mode, value]) => `${mode}=${valueText(value, nameOf)}`)
        .join(' '),
    ]),
  );
}

const codes = ({ findings }) => findings.map(({ code }) => code);
const native = (type, value, figma = {}) =>
  token(type, value, {
    $extensions: Object.fromEntries(
      Object.entries(figma).map(([key, data]) => [`com.figma.${key}`, data]),
    ),
  });
const mode = (name, tokens) => ({
  ...tokens,
  $extensions: { 'com.figma.modeName': name },
});
const RED = { colorSpace: 'srgb', components: [1, 0, 0], alpha: 1 };

describe('mode files', () => {
  const sizes = mode('Value', {
    Gap: { '0,5': native('number', 2, { variableId: 'V:1' }) },
  });
  const aliasing = (aliasData) =>
    readFiles({
      'renamed.json': sizes,
      'Card.json': mode('Value', { pad: native('number', 2, { aliasData }) }),
    });
  const byName = {
    targetVariableName: 'Gap/0,5',
    targetVariableSetName: 'Sizes',
  };

  it.each([
    ['id', { targetVariableId: 'V:1', targetVariableSetName: 'Sizes' }],
    [
      'id, as documented',
      { targetVariableID: 'V:1', targetVariableSetName: 'Sizes' },
    ],
    ['names', byName],
    [
      'names, when the ids are keys',
      {
        ...byName,
        targetVariableId: 'V:abc/-1:-1',
        targetVariableSetId: 'C:def/-1:-1',
      },
    ],
  ])('rebuilds an alias by %s', (_, aliasData) => {
    const reading = aliasing(aliasData);
    expect(reading.findings).toEqual([]);
    expect(table(reading)).toEqual({
      'Sizes:Gap/0,5': 'Value=2',
      'Card:pad': 'Value={Sizes:Gap/0,5}',
    });
  });

  it('keeps the literal when the target was not exported', () => {
    const reading = aliasing({ ...byName, targetVariableName: 'gone' });
    expect(table(reading)['Card:pad']).toBe('Value=2');
    expect(reading.findings).toMatchObject([
      { code: 'ALIAS_NOT_EXPORTED', file: 'Card.json', line: 2 },
    ]);
  });

  it('warns when an alias and its target were exported with other values', () => {
    const aliasData = { ...byName, targetVariableId: 'V:1' };
    const pad = native('number', 3, { aliasData });
    const reading = readFiles({
      'a.json': sizes,
      'Card.json': mode('M', { pad }),
    });
    expect(table(reading)['Card:pad']).toBe('M={Sizes:Gap/0,5}');
    expect(codes(reading)).toEqual(['ALIAS_VALUE_DIFFERS']);
  });

  it('joins files into a collection, the likely default first', () => {
    const reading = readFiles({
      'Theme/Dark.tokens.json': mode('Dark', { a: native('number', 2) }),
      'Theme/Light.tokens.json': mode('Light', { a: native('number', 1) }),
    });
    expect(table(reading)).toEqual({ 'Theme:a': 'Light=1 Dark=2' });
    const [only] = reading.tokens.tokens.values();
    expect(only.figma?.id).toBeUndefined();
    expect(only.values.get('Dark')).toMatchObject({
      source: { file: 'Theme/Dark.tokens.json', pointer: ['a', '$value'] },
    });
  });

  it.each([
    [
      native('number', 0, { type: 'boolean' }),
      { kind: 'boolean', value: false },
    ],
    [native('string', '{name}'), { value: '{name}' }],
    [native('cubicBezier', [0, 0, 0.5, 1]), { value: [0, 0, 0.5, 1] }],
    [native('duration', { value: 250, unit: 'ms' }), { kind: 'duration' }],
    [
      native('color', { ...RED, colorSpace: 'display-p3' }),
      { colorSpace: 'display-p3' },
    ],
    [native('color', '{red}'), { kind: 'alias' }],
    [
      native('color', RED, {
        composedColor: {
          colorArg: { type: 'alias', alias: { targetVariableName: 'red' } },
          opacityArg: { type: 'number', value: 40 },
        },
      }),
      { kind: 'composed', opacity: { value: 0.4 } },
    ],
    [native('color', 7), { kind: 'unreadable' }],
  ])('reads %j', (given, want) => {
    const { tokens } = read(
      mode('M', { a: given, red: { $root: native('color', RED) } }),
    );
    const found = [...tokens.tokens.values()].find(
      ({ source }) => source?.pointer[0] === 'a',
    );
    expect(found?.values.get('M')).toMatchObject({ value: want });
  });

  it('does not rescale an opacity', () => {
    const reading = read(
      mode('M', { opacity: native('number', 1, { scopes: ['OPACITY'] }) }),
    );
    expect(table(reading)).toEqual({ 'tokens:opacity': 'M=1' });
  });

  it('leaves DTCG with ids and scopes to the DTCG reader', () => {
    const a = native('number', 1, { variableId: 'V:1', scopes: ['GAP'] });
    expect(read({ a }).format).toBe('DTCG');
  });

  it('reads a token file beside them too', () => {
    const reading = readFiles({
      'a.json': sizes,
      'b.json': { b: token('number', 1) },
    });
    expect(codes(reading)).toEqual([]);
    expect(reading.format).toBe('Figma mode export and DTCG');
    expect(reading.tokens.tokens.has('b')).toBe(true);
  });
});

describe('REST responses', () => {
  const variable = (name, value, rest = {}) => ({
    name,
    variableCollectionId: 'c',
    resolvedType: 'FLOAT',
    valuesByMode: { m: value, ghost: 9 },
    ...rest,
  });
  const meta = (variables, more = {}) => ({
    variableCollections: {
      c: { name: 'Sizes', modes: [{ modeId: 'm', name: 'M' }] },
      ...more,
    },
    variables,
  });
  const alias = (id) => ({ type: 'VARIABLE_ALIAS', id });

  it.each([
    ['a response', (body) => ({ status: 200, error: false, meta: body })],
    ['a wrapper', (body) => ({ $description: 'Saved', meta: body })],
    ['only the meta', (body) => body],
  ])('reads %s', (_, wrap) => {
    const body = meta({
      a: variable('Gap', 4),
      b: variable('Pad', alias('a')),
      z: variable('Old', 1, { deletedButReferenced: true }),
    });
    expect(table(read(wrap(body)))).toEqual({
      'Sizes:Gap': 'M=4',
      'Sizes:Pad': 'M={Sizes:Gap}',
    });
  });

  it('reads the overrides of an extended collection', () => {
    const brand = {
      name: 'Brand',
      isExtension: true,
      parentVariableCollectionId: 'c',
      modes: [{ modeId: 'e/m', name: 'M', parentModeId: 'm' }],
      variableOverrides: { a: { 'e/m': 6 } },
    };
    const [only] = read(
      meta({ a: variable('a', 4) }, { e: brand }),
    ).tokens.tokens.values();
    expect([...only.values.values()]).toMatchObject([
      { value: { value: 4 } },
      { value: { value: 6 } },
    ]);
  });

  it.each([
    [{ status: 403, error: true, message: 'No' }, 'INVALID_FIGMA_EXPORT'],
    [{ status: 404, err: 'Not found' }, 'INVALID_FIGMA_EXPORT'],
    [meta({ a: variable(7, 4) }), 'INVALID_FIGMA_EXPORT'],
    [
      meta({ a: variable('a', alias('gone')), b: variable('b', 1) }),
      'DANGLING_ALIAS',
    ],
    [
      meta({ a: variable('a', { odd: 1 }), b: variable('b', 1) }),
      'UNKNOWN_VALUE',
    ],
  ])('places the fault in %j', (given, code) => {
    expect(read(given).findings).toMatchObject([
      { code, file: 'tokens.json', line: expect.any(Number) },
    ]);
  });
});

describe('collection metadata', () => {
  it('takes names and values from the metadata', () => {
    const variable = (name, wide, narrow) =>
      token('unknown', wide, {
        $variable_metadata: { name, modes: { w: wide, n: narrow } },
      });
    const reading = read({
      '@type': {
        $collection_metadata: {
          name: 'Type',
          modes: [
            { key: 'w', name: 'Wide' },
            { key: 'n', name: 'Narrow' },
          ],
        },
        $size: { body: variable('Size/Body', 16, 14) },
        lead: variable('Lead', '{@type.$size.body}', 15),
      },
    });
    expect(reading.findings).toEqual([]);
    expect(table(reading)).toEqual({
      'Type:Size/Body': 'Wide=16 Narrow=14',
      'Type:Lead': 'Wide={Type:Size/Body} Narrow=15',
    });
  });
});
