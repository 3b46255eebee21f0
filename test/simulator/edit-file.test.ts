import { expect, it } from 'vitest';
import { editFile } from '../../src/simulator/api/edit-file';
import { saveFile } from '../../src/simulator/saved-file/rest-file';
import { aliasTo, themeFile } from './theme-file';

it('undoes a whole plugin run at once, and hand edits one by one', () => {
  const { file, figma, theme, add, light } = themeFile();
  const [a, b] = [add('a'), add('b')];
  figma.commitUndo();
  const start = saveFile(file);
  a.remove();
  b.name = 'a';
  b.setValueForMode(theme.addMode('Dim'), aliasTo(add('c')));
  theme.removeMode(light);
  theme.setSharedPluginData('abc', 'k', 'v');
  theme.remove();
  const pushed = saveFile(file);

  const designer = editFile(file);
  designer.variables.createVariableCollection('Mine').name = 'Ours';
  designer.undo();
  designer.collection('Mine');
  designer.undo();
  expect(saveFile(file)).toEqual(pushed);
  designer.undo();
  expect(saveFile(file)).toEqual(start);
  expect([designer.variable('a').id, designer.variable('b').id]).toEqual([
    a.id,
    b.id,
  ]);
});

it('returns to the last commit on triggerUndo', () => {
  const { figma, theme, add } = themeFile();
  figma.commitUndo();
  const variable = add('a');
  figma.triggerUndo();
  expect(theme.variableIds).toEqual([]);
  expect(() => variable.name).toThrow('does not exist');
});

it('duplicates variables and collections with their plugin data', () => {
  const { file, theme, add, light } = themeFile();
  const a = add('a');
  add('b').setValueForMode(light, aliasTo(a));
  for (const holder of [a, theme]) holder.setSharedPluginData('abc', 'k', 'v');
  const designer = editFile(file);
  const copies = [
    designer.duplicateVariable(a),
    designer.duplicateCollection(theme),
  ];
  expect(
    copies.map((copy) => [copy.name, copy.getSharedPluginData('abc', 'k')]),
  ).toEqual([
    ['a 2', 'v'],
    ['Theme copy', 'v'],
  ]);
  expect(designer.variable('b', 'Theme copy').valuesByMode[light]).toEqual(
    aliasTo(designer.variable('a', 'Theme copy')),
  );
  expect(() => designer.variable('a')).toThrow('more than one');
});

it('changes the default mode by moving it to the front', () => {
  const { file, theme, dark } = themeFile();
  editFile(file).setDefaultMode(theme, dark);
  expect([theme.defaultModeId, theme.modes[0].modeId]).toEqual([dark, dark]);
});
