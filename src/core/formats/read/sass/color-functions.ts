import {
  changed,
  channelOf,
  channelsOf,
  fromHsl,
  fromRgb,
  HSL,
  hslOf,
  mixed,
  RGB,
  type Change,
} from './colors';
import { define } from './sass-function';
import {
  expect,
  itemsOf,
  known,
  NotKnown,
  number,
  type SassColor,
  type SassValue,
} from './sass-value';

const adjust: Change = (old, given, most) => old + channelOf(given, most);
const change: Change = (_, given, most) => channelOf(given, most);
const scale: Change = (old, given, most) => {
  const share = channelOf(given, 1);
  return old + (share > 0 ? most - old : old) * share;
};

function made(
  args: SassValue[],
  tops: number[],
  from: typeof fromRgb,
): SassValue | undefined {
  const [first, second] = args.map((each) => known(each));
  if (first?.kind === 'color' && args.length === 2)
    return second?.kind === 'number'
      ? fromRgb(first.rgb, channelOf(second, 1))
      : undefined;
  const parts = args.length === 1 ? itemsOf(first) : args;
  // `rgb(0 0 0 / 50%)` is CSS as it stands.
  const areNumbers = parts.every(
    (part) => part.kind === 'number' && !part.slash,
  );
  if (!areNumbers || parts.length < 3) return undefined;
  const channels = tops.map((most, index) => channelOf(parts[index], most));
  return from(channels, parts[3] ? channelOf(parts[3], 1) : 1);
}

function channel(color: SassColor, name: string): SassValue {
  if (name === 'alpha') return number(color.alpha);
  const value =
    channelsOf(color)[RGB.indexOf(name)] ?? hslOf(color)[HSL.indexOf(name)];
  if (value === undefined)
    throw new NotKnown(`Lockstep does not follow the channel "${name}"`);
  if (RGB.includes(name)) return number(value);
  return number(value, name === 'hue' ? 'deg' : '%');
}

/** The older functions that move one channel, such as `darken`. With no colour, they are CSS filters. */
function moving(
  names: string,
  name: string,
  sign: number,
): ReturnType<typeof define> {
  return define(
    names,
    'color amount',
    ([color, amount]) =>
      amount &&
      changed(
        expect('color', color),
        new Map([[name, amount]]),
        (old, given, most) => old + sign * channelOf(given, most),
      ),
  );
}

function ofColor(
  names: string,
  parameters: string,
  call: (color: SassColor, amount?: SassValue) => SassValue,
): ReturnType<typeof define> {
  return define(names, parameters, ([given, amount]) => {
    const color = known(given);
    return color.kind === 'number'
      ? undefined
      : call(expect('color', color), amount);
  });
}

export const COLOR_FUNCTIONS = [
  ...define('rgb rgba', 'red green blue alpha', (args, named) => {
    const color = named.get('color');
    named.delete('color');
    return made(
      [...(color ? [color] : []), ...args.filter(Boolean)],
      [255, 255, 255],
      fromRgb,
    );
  }),
  ...define('hsl hsla', 'hue saturation lightness alpha', (args) =>
    made(args, [360, 100, 100], fromHsl),
  ),
  ...define('color.mix mix', 'color1 color2 weight', ([a, b, weight]) =>
    mixed(
      expect('color', a),
      expect('color', b),
      weight ? channelOf(weight, 100) / 100 : 0.5,
    ),
  ),
  ...Object.entries({ adjust, change, scale }).flatMap(([name, how]) =>
    define(`color.${name} ${name}-color`, 'color', ([color], named) => {
      const amounts = new Map(named);
      named.clear();
      // The channels' names tell these two spaces apart by themselves.
      const space = amounts.get('space');
      if (space && /^(rgb|hsl)$/.test(expect('string', space).text))
        amounts.delete('space');
      const before = expect('color', color);
      const after = changed(before, amounts, how);
      const step = name === 'adjust' && amounts.get('lightness');
      if (!step) return after;
      // Unlike `darken`, it goes on past black and white, which a later step builds on.
      const [hue, saturation] = hslOf(after);
      const lightness = adjust(hslOf(before)[2], step, 100);
      return { ...after, hsl: [hue, saturation, lightness] };
    }),
  ),
  ...moving('lighten', 'lightness', 1),
  ...moving('darken', 'lightness', -1),
  ...moving('saturate', 'saturation', 1),
  ...moving('desaturate', 'saturation', -1),
  ...moving('adjust-hue', 'hue', 1),
  ...moving('opacify fade-in', 'alpha', 1),
  ...moving('transparentize fade-out', 'alpha', -1),
  ...ofColor('color.grayscale grayscale', 'color', (color) =>
    changed(color, new Map([['saturation', number(0)]]), change),
  ),
  ...ofColor('color.complement complement', 'color', (color) =>
    changed(color, new Map([['hue', number(180)]]), adjust),
  ),
  ...ofColor('color.invert invert', 'color weight', (color, weight) => {
    const inverse = fromRgb(
      color.rgb.map((each) => 255 - each),
      color.alpha,
    );
    return mixed(inverse, color, weight ? channelOf(weight, 100) / 100 : 1);
  }),
  ...RGB.flatMap((name) =>
    ofColor(`color.${name} ${name}`, 'color', (color) =>
      number(Math.round(expect('number', channel(color, name)).value)),
    ),
  ),
  ...HSL.flatMap((name) =>
    ofColor(`color.${name} ${name}`, 'color', (color) => channel(color, name)),
  ),
  ...ofColor('color.alpha color.opacity alpha opacity', 'color', (color) =>
    number(color.alpha),
  ),
  ...define('color.channel', 'color channel space', ([color, name, space]) => {
    if (space && !/^(rgb|hsl)$/.test(expect('string', space).text))
      return undefined;
    return channel(expect('color', color), expect('string', name).text);
  }),
];
