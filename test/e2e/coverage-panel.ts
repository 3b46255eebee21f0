import { editFile } from '../../src/simulator/api/edit-file';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { button, type Panel } from './panel';

export const INK = { r: 0.2, g: 0.2, b: 0.2, a: 1 };

export const sheet = (panel: Panel) => panel.getByRole('dialog');
export const problems = (panel: Panel) =>
  panel.getByRole('list', { name: 'Coverage problems' });
export const field = (panel: Panel, name: string) =>
  panel.getByRole('textbox', { name, exact: true });

/** A cell of the matrix, by "variable in mode". */
export const cell = (panel: Panel, name: string) =>
  panel.getByRole('button', { name: `${name}:` });

/** Applies the open fix, and waits until it has gone through. */
export async function applyFix(panel: Panel) {
  await button(sheet(panel), /^Apply/).click();
  await sheet(panel).waitFor({ state: 'detached' });
}

/** Never touched by Lockstep: text/muted and the spacing are the same in Dark. */
export function handMadeTheme() {
  const file = emptyFile();
  const { variables } = editFile(file);
  const theme = variables.createVariableCollection('Theme');
  theme.renameMode(theme.defaultModeId, 'Light');
  const modeIds = [theme.defaultModeId, theme.addMode('Dark')];
  const grey = (level: number) => ({ r: level, g: level, b: level, a: 1 });
  const add = (name: string, type, ...values) => {
    const variable = variables.createVariable(name, theme, type);
    values.forEach((value, at) => variable.setValueForMode(modeIds[at], value));
  };
  add('text/body', 'COLOR', INK, grey(0.9));
  add('text/title', 'COLOR', grey(0.1), grey(0.95));
  add('text/link', 'COLOR', grey(0.3), grey(0.8));
  add('text/muted', 'COLOR', grey(0.4), grey(0.4));
  for (const size of [4, 8, 16]) add(`space/${size}`, 'FLOAT', size, size);
  return file;
}
