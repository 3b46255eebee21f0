import { expect } from 'vitest';
import { openSession } from '../../../figma-session';
import { jsonFile, typed } from '../../../token-files';

export const body = (more = {}) =>
  typed('typography', {
    fontFamily: ['Inter', 'serif'],
    fontSize: '1rem',
    fontWeight: 'bold',
    letterSpacing: '0.02em',
    lineHeight: 1.5,
    ...more,
  });
export const layer = (more = {}) => ({
  color: '#00000040',
  offsetX: '0px',
  offsetY: '2px',
  blur: '4px',
  spread: '1px',
  ...more,
});
export const shadow = (...layers) =>
  typed('shadow', layers.length === 1 ? layers[0] : layers);
export const gradient = (color) =>
  typed('gradient', [
    { color, position: 0 },
    { color: '#00f', position: 1 },
  ]);
export const border = (color) =>
  typed('border', { color, width: '1px', style: 'dashed' });
export const PRIMITIVES = {
  red: '#f00',
  size: '20px',
  ratio: 1.25,
  weight: typed('fontWeight', 500),
  family: typed('fontFamily', 'Roboto'),
};
export const bound = body({
  fontFamily: '{family}',
  fontSize: '{size}',
  fontWeight: '{weight}',
  lineHeight: '{ratio}',
});

export const stylesOf = (figma) =>
  (figma.saved().styles ?? []).filter((style) => !style.deletedButReferenced);
export const saved = (figma, name) =>
  stylesOf(figma).find((style) => style.name === name);
export const live = (figma, name) =>
  figma.designer.getStyleByIdAsync(saved(figma, name).id);

export async function pushed(files, behaviour = {}) {
  const figma = await openSession(behaviour);
  await figma.push(files);
  expect((await figma.push(files, { prune: true })).writes).toBe(0);
  return figma;
}

/** One Tokens Studio set, from `[type, value]` by name. */
export const studio = (tokens) => [
  jsonFile('tokens.json', {
    core: Object.fromEntries(
      Object.entries(tokens).map(([name, [type, value]]) => [
        name,
        { type, value },
      ]),
    ),
    $themes: [],
    $metadata: { tokenSetOrder: ['core'] },
  }),
];
export const QUOTE = {
  fontFamily: 'Inter',
  fontWeight: 'Bold Italic',
  fontSize: '16',
  textCase: 'uppercase',
  textDecoration: 'underline',
};
export const DOWN = [
  [0, 1, 0],
  [-1, 0, 1],
];
export const UP = [
  [0, -1, 1],
  [1, 0, 0],
];

/** Changes a style's fields, or those of its paint, as a designer does. */
export async function restyle(figma, name, fields) {
  const style = await live(figma, name);
  if (style.type === 'PAINT')
    style.paints = [{ ...style.paints[0], ...fields }];
  else Object.assign(style, fields);
}
export const face = (style) => ({ fontName: { family: 'Inter', style } });
