import type {
  Effect,
  LineHeight,
  Paint,
} from '@figma/plugin-typings/plugin-api-standalone';
import type { Fields, NodeRecord } from '../file/layer-records';
import type { SimulatedFile } from '../file/simulated-file';
import { fieldValue, fontOf } from '../rules/field-values';
import { CORNERS, SIDES } from '../rules/fields';
import { nodeValue, type NodePlace } from '../rules/node-fields';
import { runsOf } from '../rules/text-runs';
import type { Css, Drawing, Layers } from './layer-protocol';
import { swatchOf } from './swatch';

/** The tree is virtualised but the drawing is not, so it has to stop. */
const MAX_DRAWN = 2000;

const PADDINGS = ['paddingTop', 'paddingRight', 'paddingBottom', 'paddingLeft'];

const ALIGNMENTS: Record<string, string> = {
  MIN: 'flex-start',
  MAX: 'flex-end',
  CENTER: 'center',
  BASELINE: 'baseline',
  SPACE_BETWEEN: 'space-between',
};

/** A likeness that shows colours and spacing. The browser does the layout. */
export function drawPage(
  file: SimulatedFile,
  page: NodeRecord,
): Pick<Layers, 'drawings' | 'isCut'> {
  let count = 0;
  const drawInside = (parent: NodeRecord): Drawing[] =>
    parent.children.flatMap((node) => {
      const place = { file, node };
      if (!nodeValue(place, 'visible') || ++count > MAX_DRAWN) return [];
      const isText = node.type === 'TEXT';
      const runs = isText ? runsOf(place, node.fields) : [];
      return {
        id: node.id,
        name: String(node.fields.name),
        css: { ...placement(place), ...(!isText && boxCss(place)) },
        spans: runs.map(({ characters, fields }) => ({
          text: characters,
          css: textCss(place, fields),
        })),
        children: drawInside(node),
      };
    });
  return { drawings: drawInside(page), isCut: count > MAX_DRAWN };
}

function hasAutoLayout({ fields }: NodeRecord): boolean {
  return (fields.layoutMode ?? 'NONE') !== 'NONE';
}

function pixels(place: NodePlace, ...fields: readonly string[]): string {
  return fields
    .map((field) => `${fieldValue(place, place.node.fields, field)}px`)
    .join(' ');
}

function placement(place: NodePlace): Css {
  const { node } = place;
  const { fields, parent } = node;
  const hugs = node.type === 'TEXT' || hasAutoLayout(node);
  const size = (field: string): string | undefined =>
    hugs && !(field in fields) && !fields.boundVariables?.[field]
      ? undefined
      : pixels(place, field);
  const isFree = parent?.parent !== undefined && !hasAutoLayout(parent);
  return {
    width: size('width'),
    height: size('height'),
    opacity: Number(nodeValue(place, 'opacity')),
    ...(isFree && {
      position: 'absolute',
      left: pixels(place, 'x'),
      top: pixels(place, 'y'),
    }),
  };
}

function boxCss(place: NodePlace): Css {
  const { file, node } = place;
  const read = (field: string): unknown => nodeValue(place, field);
  const stroke = paintCss(file, read('strokes'));
  const isEllipse = node.type === 'ELLIPSE';
  return {
    background: paintCss(file, read('fills')),
    borderRadius: isEllipse ? '50%' : pixels(place, ...CORNERS),
    boxShadow: shadowCss(file, read('effects') as Effect[]),
    ...(stroke && {
      borderStyle: 'solid',
      borderColor: stroke,
      borderWidth: pixels(place, ...(isEllipse ? ['strokeWeight'] : SIDES)),
    }),
    ...(hasAutoLayout(node) && {
      display: 'flex',
      flexDirection: read('layoutMode') === 'VERTICAL' ? 'column' : 'row',
      justifyContent: ALIGNMENTS[String(read('primaryAxisAlignItems'))],
      alignItems: ALIGNMENTS[String(read('counterAxisAlignItems'))],
      gap: pixels(place, 'itemSpacing'),
      padding: pixels(place, ...PADDINGS),
    }),
  };
}

function textCss(place: NodePlace, fields: Fields): Css {
  const read = (field: string): unknown => fieldValue(place, fields, field);
  const { family, style } = fontOf(place, fields);
  const height = read('lineHeight') as LineHeight;
  const unit = height.unit === 'PIXELS' ? 'px' : '%';
  return {
    color: paintCss(place.file, read('fills')) ?? 'transparent',
    fontFamily: `${JSON.stringify(family)}, system-ui, sans-serif`,
    fontSize: `${read('fontSize')}px`,
    fontWeight: Number(read('fontWeight')),
    fontStyle: /italic/i.test(style) ? 'italic' : undefined,
    lineHeight: 'value' in height ? `${height.value}${unit}` : 'normal',
  };
}

/** The topmost paint that shows. Every gradient is drawn as a linear one. */
function paintCss(file: SimulatedFile, paints: unknown): string | undefined {
  const paint = (paints as Paint[]).findLast(({ visible }) => visible);
  if (paint?.type === 'SOLID') {
    return swatchOf(file, { ...paint.color, a: paint.opacity });
  }
  if (!paint || !('gradientStops' in paint)) return undefined;
  const stops = paint.gradientStops.map(
    ({ color, position }) => `${swatchOf(file, color)} ${position * 100}%`,
  );
  const [[right, down]] = paint.gradientTransform;
  return `linear-gradient(${Math.round((Math.atan2(right, -down) * 180) / Math.PI)}deg, ${stops.join(', ')})`;
}

function shadowCss(file: SimulatedFile, effects: Effect[]): string {
  return effects
    .flatMap((effect) => {
      if (!('spread' in effect) || !effect.visible) return [];
      const { type, offset, radius, spread, color } = effect;
      const inset = type === 'INNER_SHADOW' ? 'inset ' : '';
      const lengths = `${offset.x}px ${offset.y}px ${radius}px ${spread}px`;
      return `${inset}${lengths} ${swatchOf(file, color)}`;
    })
    .join(', ');
}
