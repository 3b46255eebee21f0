import { editFile } from '../../src/simulator/api/edit-file';
import { themeFile } from './theme-file';

export const RED = { r: 1, g: 0, b: 0 };
export const BLUE = { r: 0, g: 0, b: 1 };
export const REGULAR = { family: 'Inter', style: 'Regular' };
export const BOLD = { family: 'Inter', style: 'Bold' };
export const SHADOW = {
  type: 'DROP_SHADOW',
  color: { ...RED, a: 1 },
  offset: { x: 0, y: 1 },
  radius: 2,
  spread: 3,
  visible: true,
  blendMode: 'NORMAL',
};

export const solid = (color) => ({ type: 'SOLID', color });

/** A Dark frame with a rectangle and mixed text, as a plugin sees them. */
export function layerFile(behaviour = {}) {
  const base = themeFile(behaviour);
  const { file, figma, theme, light, dark, add } = base;
  const variable = (name, type, inLight, inDark) => {
    const created = add(name, type);
    created.setValueForMode(light, inLight);
    created.setValueForMode(dark, inDark);
    return created;
  };
  const designer = editFile(file);
  const { id } = designer.addLayer(designer.currentPage, {
    type: 'FRAME',
    name: 'Card',
    explicitVariableModes: { [theme.id]: dark },
  });
  const layer = (props) => {
    designer.addLayer({ id }, props);
    return figma.currentPage.children[0].children.at(-1);
  };
  const ink = variable('ink', 'COLOR', RED, { ...BLUE, a: 0.5 });
  return {
    ...base,
    designer,
    layer,
    ink,
    gap: variable('gap', 'FLOAT', 8, 50),
    family: variable('family', 'STRING', 'Roboto', 'Inter'),
    inked: figma.variables.setBoundVariableForPaint(solid(BLUE), 'color', ink),
    frame: figma.currentPage.children[0],
    box: layer({ type: 'RECTANGLE' }),
    text: layer({
      type: 'TEXT',
      segments: [
        { characters: 'ab', fills: [solid(RED)] },
        { characters: 'cd', fills: [solid(BLUE)], fontName: BOLD },
      ],
    }),
    loadInter: () =>
      Promise.all([REGULAR, BOLD].map((font) => figma.loadFontAsync(font))),
  };
}
