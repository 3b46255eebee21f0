import type { Probed } from '../../../core/features/self-check/facts/all-facts';
import type { Specimens } from './specimens';
import { dropShadow, gradient } from './style-values';

const NUMBERS = [
  0,
  1e-7,
  0.001,
  0.1,
  1 / 3,
  13.37,
  -7.25,
  999.999,
  123456.789,
  1e9,
];
const FRACTIONS = [0, 0.004, 0.1, 1 / 3, 0.5, 0.987, 1];
/** Up to the blur that Figma is known to clamp, which has a probe of its own. */
const LENGTHS = [1.005, 13.37, 96, 249.9];

type Compare = (field: string, given: number, stored: unknown) => void;

function tryVariables(make: Specimens, compare: Compare): void {
  const number = make.variable('FLOAT');
  for (const value of NUMBERS)
    compare('number', value, make.write(number, value));
  const color = make.variable('COLOR');
  for (const value of FRACTIONS) {
    const stored = make.write(color, {
      r: value,
      g: value,
      b: value,
      a: value,
    }) as RGBA;
    for (const channel of [stored.r, stored.g, stored.b])
      compare('colour channel', value, channel);
    compare('alpha', value, stored.a);
  }
}

function tryEffectsAndPaints(make: Specimens, compare: Compare): void {
  const effectStyle = make.effectStyle();
  for (const value of LENGTHS) {
    effectStyle.effects = [
      dropShadow({
        radius: value,
        spread: -value,
        offset: { x: value, y: -value },
      }),
    ];
    const { radius, spread, offset } = effectStyle
      .effects[0] as DropShadowEffect;
    compare('blur', value, radius);
    compare('spread', -value, spread);
    compare('shadow offset', value, offset.x);
    compare('shadow offset', -value, offset.y);
  }
  const paintStyle = make.paintStyle();
  paintStyle.paints = [
    gradient(
      FRACTIONS.map((value) => ({
        position: value,
        color: { r: value, g: 0, b: 0, a: value },
      })),
    ),
  ];
  const { gradientStops } = paintStyle.paints[0] as GradientPaint;
  for (const [index, value] of FRACTIONS.entries()) {
    compare('stop position', value, gradientStops[index]?.position);
    compare('stop colour', value, gradientStops[index]?.color.r);
    compare('stop alpha', value, gradientStops[index]?.color.a);
  }
}

function tryText(style: TextStyle, compare: Compare): void {
  for (const value of LENGTHS) {
    style.fontSize = value;
    compare('font size', value, style.fontSize);
    style.lineHeight = { value, unit: 'PIXELS' };
    compare('line height', value, style.lineHeight.value);
    style.letterSpacing = { value: -value, unit: 'PIXELS' };
    compare('letter spacing', -value, style.letterSpacing.value);
    style.letterSpacing = { value, unit: 'PERCENT' };
    compare('letter spacing in percent', value, style.letterSpacing.value);
  }
}

/** Looks for roundings and clamps that nobody has reported. Gives one example for each field. */
export async function probeStoredValues(
  make: Specimens,
): Promise<Probed<'nudgeSeed'>> {
  const examples = new Map<string, string>();
  const compare: Compare = (field, given, stored) => {
    const kept = Number(stored);
    if (Math.fround(kept) === Math.fround(given) || examples.has(field)) return;
    examples.set(field, `${field} ${given} became ${kept}`);
  };
  tryVariables(make, compare);
  tryEffectsAndPaints(make, compare);
  if (make.fonts.length > 0) tryText(await make.textStyle(), compare);
  if (examples.size === 0) return 'kept';
  return { answer: 'changed', note: [...examples.values()].join('; ') };
}
