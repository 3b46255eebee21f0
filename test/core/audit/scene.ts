import { openSession, RED } from '../../figma-session';
import { themed } from '../../token-files';

export const solid = ({ r, g, b }) => ({ type: 'SOLID', color: { r, g, b } });
export const typed = ($type, $value, $extensions?) => ({
  $type,
  $value,
  $extensions,
});
export const REASON = 'Print only; fallback to light.';

/** A Light and a Dark frame, and variables with each kind of gap. */
export async function scene(behaviour = {}) {
  const figma = await openSession(behaviour);
  await figma.push(
    themed(
      {
        full: '#f00',
        gap: '#0f0',
        falls: typed('color', '#ff0', { lockstep: { fallbackReason: REASON } }),
      },
      { full: '#00f' },
      {
        far: '{gap}',
        size: 8,
        face: typed('fontFamily', 'Roboto'),
        lost: typed('fontFamily', 'Nowhere'),
        weight: typed('fontWeight', 700),
      },
    ),
  );
  const { designer } = figma;
  const [light, dark] = ['Light', 'Dark'].map((name) =>
    designer.addLayer(designer.currentPage, { type: 'FRAME', name, fills: [] }),
  );
  dark.setExplicitVariableModeForCollection(
    figma.collection('theme'),
    designer.modeId('theme', 'dark'),
  );
  const add = (parent, props = {}) =>
    designer.addLayer(parent, {
      type: 'RECTANGLE',
      name: 'Box',
      fills: [],
      ...props,
    });
  const call = (method, node, label, more = {}) =>
    figma.client.call(method, {
      node_id: node.id,
      variable_id: figma.id(label),
      ...more,
    });
  const bound = (label) => [
    designer.variables.setBoundVariableForPaint(
      solid(RED),
      'color',
      figma.variable(label),
    ),
  ];
  return { figma, designer, light, dark, add, call, bound };
}
