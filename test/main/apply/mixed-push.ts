import { openSession, type FigmaSession } from '../../figma-session';
import { resolver, themed, typed } from '../../token-files';

export const PRUNE = { prune: true };

const text = (fontSize: string) =>
  typed('typography', {
    fontFamily: 'Inter',
    fontSize,
    fontWeight: 400,
    letterSpacing: '0px',
    lineHeight: 1.5,
  });
const shadow = (color: string) =>
  typed('shadow', {
    color,
    offsetX: '0px',
    offsetY: '2px',
    blur: '4px',
    spread: '1px',
  });
const gradient = (color: string) =>
  typed('gradient', [
    { color, position: 0 },
    { color: '#00f', position: 1 },
  ]);
const noted = (note: string, scope: string, more = {}) =>
  typed('dimension', '6px', {
    $description: note,
    $extensions: {
      'com.figma.scopes': [scope],
      'com.figma.codeSyntax': { WEB: `--${scope.toLowerCase()}` },
      ...more,
    },
  });
const withId = (value: number, id: string) =>
  typed('number', value, { $extensions: { 'com.figma.variableId': id } });

const EARLIER = resolver(
  {
    red: '#f00',
    gap: '8px',
    size: '16px',
    steady: 7,
    noted: noted('Corners & more', 'CORNER_RADIUS'),
    'ink.old': '#123456',
    left: 1,
    right: 2,
    surface: '#eee',
    unused: 41,
    spare: '#abcdef',
    body: text('{size}'),
    lift: shadow('#00000040'),
    sky: gradient('{red}'),
    legacy: text('9px'),
  },
  {
    theme: {
      light: { page: '#fff', accent: '{red}' },
      dark: { page: '#111', accent: '#f88' },
    },
    density: { cosy: { pad: 12 }, compact: { pad: 4 }, roomy: { pad: 20 } },
  },
);

/** Every kind of change at once. A swap of names shows only by the ids. */
function later(figma: FigmaSession) {
  return resolver(
    {
      red: '#e00',
      green: '#0a0',
      gap: '10px',
      size: '18px',
      steady: 7,
      noted: noted('Gaps <only>', 'GAP', {
        'com.figma.hiddenFromPublishing': true,
      }),
      'ink.new': '#123456',
      right: withId(1, figma.id('left')),
      left: withId(2, figma.id('right')),
      surface: '#eee',
      body: text('14px'),
      title: text('{size}'),
      lift: shadow('{green}'),
      glow: shadow('{red}'),
      sky: gradient('{green}'),
      dawn: gradient('#fc0'),
    },
    {
      theme: {
        light: { page: '#fff', accent: '{green}' },
        night: { page: '#111', accent: '#f88', surface: '#222' },
        contrast: { page: '#000', accent: '{red}' },
      },
      spacing: { cosy: { pad: 12 }, compact: { pad: 4 } },
      brand: { one: { logo: '{green}', only: 3 }, two: { logo: '{accent}' } },
    },
  );
}

function bindLayers(figma: FigmaSession) {
  const { designer } = figma;
  const paint = (name: string) => ({
    type: 'SOLID',
    color: { r: 0, g: 0, b: 0 },
    boundVariables: { color: figma.alias(name) },
  });
  designer.addLayer(designer.currentPage, {
    type: 'FRAME',
    name: 'Card',
    fills: [paint('surface'), paint('page')],
    strokes: [paint('ink/old')],
    boundVariables: {
      itemSpacing: figma.alias('gap'),
      paddingLeft: figma.alias('left'),
      paddingRight: figma.alias('right'),
      paddingTop: figma.alias('pad'),
    },
  });
}

/** A synced file with bound layers, and tokens that change it in every way. */
export async function mixedPush() {
  const figma = await openSession();
  await figma.push(EARLIER);
  bindLayers(figma);
  return { figma, files: later(figma) };
}

/** An empty file, and tokens with collections, modes, aliases and styles. */
export async function firstPush() {
  const files = themed(
    { page: '#fff', accent: '{red}' },
    { page: '#111' },
    {
      red: '#f00',
      size: noted('Body text', 'FONT_SIZE'),
      body: text('{size}'),
      lift: shadow('{page}'),
      sky: gradient('{red}'),
    },
  );
  return { figma: await openSession(), files };
}
