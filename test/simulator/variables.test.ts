import { describe, expect, it } from 'vitest';
import { themeFile } from './theme-file';

describe('names', () => {
  it.each([
    ['space/0.5', 'invalid variable name'],
    ['{a', 'invalid variable name'],
    ['a}', 'invalid variable name'],
    ['', 'name cannot be empty'],
    ['$a', 'unverified'],
    ['a//b', 'unverified'],
    ['/a', 'unverified'],
    ['a/ b', 'unverified'],
    ['taken', 'duplicate variable name'],
    [7, 'Property "name" failed validation'],
  ])('refuses %j when creating and renaming', (name, error) => {
    const { add } = themeFile();
    add('taken');
    expect(() => add(name)).toThrow(
      new RegExp(`^in createVariable: .*${error}`),
    );
    expect(() => (add('b').name = name)).toThrow(
      new RegExp(`^in set_name: .*${error}`),
    );
  });

  it.each([
    [{}, 'border/soft', true],
    [{}, 'Border', true],
    [{ caseSensitiveNames: false }, 'Border', false],
    [{ duplicateNames: 'twin' }, 'border', true],
  ])(
    'under %j, %s beside border is allowed: %s',
    (behaviour, name, allowed) => {
      const { add } = themeFile(behaviour);
      add('border');
      if (allowed) expect(add(name).name).toBe(name);
      else expect(() => add(name)).toThrow('duplicate');
    },
  );

  it('frees a name on rename and on deletion', () => {
    const { add } = themeFile();
    add('a').name = 'b';
    add('a').remove();
    expect(add('a').name).toBe('a');
  });
});

describe('creation', () => {
  it.each([
    ['FLOAT', 0],
    ['TIMING', 0],
    ['STRING', 'String value'],
    ['BOOLEAN', false],
    ['COLOR', { r: 1, g: 1, b: 1, a: 1 }],
    [
      'EASING',
      {
        type: 'CUSTOM_CUBIC_BEZIER',
        easingFunctionCubicBezier: { x1: 0.5, y1: 0, x2: 0.5, y2: 1 },
      },
    ],
  ])('fills every mode of a %s', (type, value) => {
    const { add, light, dark } = themeFile();
    const variable = add('a', type);
    expect(variable.valuesByMode).toEqual({ [light]: value, [dark]: value });
    const { scopes, description, codeSyntax, hiddenFromPublishing } = variable;
    expect([scopes, description, codeSyntax, hiddenFromPublishing]).toEqual([
      ['ALL_SCOPES'],
      '',
      {},
      false,
    ]);
  });

  it.each([
    [{ motionTypes: false }, 'TIMING', 'not currently available'],
    [{ maxVariables: 1 }, 'FLOAT', 'cannot create more than 1 variables'],
    [{}, 'PAINT', 'Property "resolvedType" failed validation'],
  ])('under %j refuses a %s', (behaviour, type, error) => {
    const { add } = themeFile(behaviour);
    add('a');
    expect(() => add('b', type)).toThrow(error);
  });

  it('refuses what dynamic-page forbids', () => {
    const {
      figma: { variables },
      theme,
    } = themeFile();
    for (const call of [
      () => variables.getVariableById(),
      () => variables.getVariableCollectionById(),
      () => variables.getLocalVariables(),
      () => variables.getLocalVariableCollections(),
      () => variables.createVariable('a', theme.id, 'FLOAT'),
    ]) {
      expect(call).toThrow('Cannot call with documentAccess: dynamic-page');
    }
  });
});

describe('deletion', () => {
  it.each(['found', 'null'])(
    'unlists a variable, whose id then gives %s',
    async (deletedVariables) => {
      const { figma, theme, add } = themeFile({ deletedVariables });
      const variable = add('a');
      variable.remove();
      expect(theme.variableIds).toEqual([]);
      expect(await figma.variables.getLocalVariablesAsync()).toEqual([]);
      const found = await figma.variables.getVariableByIdAsync(variable.id);
      expect(found?.name).toBe(deletedVariables === 'found' ? 'a' : undefined);
      expect(() => (variable.name = 'b')).toThrow();
    },
  );

  it('takes the variables along with their collection', async () => {
    const { figma, theme, add } = themeFile({ deletedVariables: 'null' });
    add('a');
    theme.remove();
    expect(await figma.variables.getLocalVariablesAsync()).toEqual([]);
    expect(() => theme.name).toThrow(
      `collection with id "${theme.id}" does not exist`,
    );
  });
});

describe('metadata', () => {
  it.each([
    ['COLOR', ['GAP'], 'Invalid scope for this variable type'],
    ['FLOAT', ['ALL_SCOPES', 'GAP'], 'If ALL_SCOPES is set'],
    ['COLOR', ['ALL_FILLS', 'TEXT_FILL'], 'If ALL_FILLS is set'],
    ['FLOAT', ['GAP', 'GAP'], 'Duplicate scopes'],
    ['FLOAT', ['NONSENSE'], 'failed validation'],
    ['TIMING', [], 'Cannot set scopes on this variable type'],
    ['BOOLEAN', ['ALL_SCOPES'], 'Cannot set scopes on this variable type'],
  ])('refuses a %s scoped to %j', (type, scopes, error) => {
    expect(() => (themeFile().add('a', type).scopes = scopes)).toThrow(error);
  });

  it.each([
    ['FLOAT', ['GAP', 'CORNER_RADIUS'], ['CORNER_RADIUS', 'GAP']],
    ['COLOR', [], []],
    ['BOOLEAN', ['ALL_SCOPES'], ['ALL_SCOPES']],
  ])('reads the scopes %s %j back in its own order', (type, scopes, read) => {
    const variable = themeFile({ booleanScopes: true }).add('a', type);
    variable.scopes = scopes;
    expect(variable.scopes).toEqual(read);
  });

  it.each([
    [false, ' a\r\nb\r ', 'a\nb'],
    [false, 'a\0b', 'a'],
    [false, '\uD83D 😀', '\uFFFD 😀'],
    [false, 'a & b', 'a & b'],
    [true, `&<>"'`, '&amp;&lt;&gt;&quot;&#39;'],
  ])(
    'with escaping %s, reads the description %j as %j',
    (escapeDescriptions, given, read) => {
      const variable = themeFile({ escapeDescriptions }).add('a');
      variable.description = given;
      expect(variable.description).toBe(read);
    },
  );

  it('sets and removes code syntax, but not a blank or absent one', () => {
    const variable = themeFile().add('a');
    variable.setVariableCodeSyntax('WEB', '--a');
    expect(variable.codeSyntax).toEqual({ WEB: '--a' });
    variable.removeVariableCodeSyntax('WEB');
    expect(() => variable.removeVariableCodeSyntax('WEB')).toThrow('not found');
    expect(() => variable.setVariableCodeSyntax('WEB', ' ')).toThrow('blank');
    expect(() => variable.setVariableCodeSyntax('IOS', 'a')).toThrow(
      'failed validation',
    );
  });
});
