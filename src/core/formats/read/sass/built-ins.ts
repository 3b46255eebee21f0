import type { Place } from '../../../model/findings/finding';
import { COLOR_FUNCTIONS } from './color-functions';
import { areCompatible, inUnitsOf, product, withValue } from './numbers';
import { define } from './sass-function';
import {
  bool,
  cssText,
  expect,
  itemsOf,
  keyOf,
  known,
  list,
  NotKnown,
  NULL,
  number,
  readOf,
  string,
  unitOf,
  type SassList,
  type SassMap,
  type SassValue,
} from './sass-value';

function mapOf(given: SassValue | undefined): SassMap {
  const isEmpty = given?.kind === 'list' && given.items.length === 0;
  return isEmpty ? { kind: 'map', entries: new Map() } : expect('map', given);
}

function entryAt([map, ...keys]: SassValue[]): SassValue | undefined {
  return keys.reduce<SassValue | undefined>(
    (outer, key) =>
      outer && known(outer).kind === 'map'
        ? mapOf(outer).entries.get(keyOf(key))?.value
        : undefined,
    mapOf(map),
  );
}

function merged(a: SassMap, b: SassMap, isDeep: boolean): SassMap {
  const entries = new Map(a.entries);
  for (const [key, entry] of b.entries) {
    const old = entries.get(key)?.value;
    const { value } = entry;
    if (isDeep && old?.kind === 'unknown' && value.kind === 'map') continue;
    const adds = isDeep && old?.kind === 'map' && value.kind === 'map';
    entries.set(
      key,
      adds ? { ...entry, value: merged(old, value, true) } : entry,
    );
  }
  return { kind: 'map', entries };
}

function withEntry(
  map: SassMap,
  [key, ...inner]: SassValue[],
  given: SassValue,
  place: Place,
): SassValue {
  if (!key) return given;
  const old = map.entries.get(keyOf(key))?.value;
  const isMap = inner.length > 0 && known(old).kind === 'map';
  const below = mapOf(isMap ? old : list([], ' '));
  const value = withEntry(below, inner, given, place);
  const entries = new Map(map.entries).set(keyOf(key), { key, value, place });
  return { kind: 'map', entries };
}

function separatorOf(
  given: SassValue | undefined,
  ...lists: (SassValue | undefined)[]
): SassList['separator'] {
  const name = given ? expect('string', given).text : 'auto';
  if (name !== 'auto')
    return ({ comma: ', ', slash: ' / ' } as const)[name] ?? ' ';
  const telling = lists.find(
    (each) =>
      each?.kind === 'list' &&
      (each.items.length > 1 || each.separator !== ' '),
  );
  return telling?.kind === 'list' ? telling.separator : ' ';
}

function extreme(name: 'min' | 'max'): ReturnType<typeof define> {
  return define(`math.${name}`, '...', (args) =>
    args
      .map((each) => expect('number', each))
      .reduce(
        (a, b) => (Math[name](a.value, inUnitsOf(a, b)) === a.value ? a : b),
        expect('number', args[0]),
      ),
  );
}

const ROUNDINGS = {
  // Sass rounds a half away from zero.
  round: (value: number) => Math.sign(value) * Math.round(Math.abs(value)),
  ceil: Math.ceil,
  floor: Math.floor,
  abs: Math.abs,
};

const valueOf = (given?: SassValue): number => expect('number', given).value;

const lettersOf = (given?: SassValue): string[] =>
  Array.from(expect('string', given).text);

/** Sass's own functions, by `module.name` and by their global names. */
export const BUILT_INS = new Map([
  ...COLOR_FUNCTIONS,
  ...Object.entries(ROUNDINGS).flatMap(([name, apply]) =>
    define(`math.${name} ${name}`, 'number', ([given]) =>
      withValue(expect('number', given), apply(valueOf(given))),
    ),
  ),
  ...extreme('min'),
  ...extreme('max'),
  ...define('math.div', 'number1 number2', ([a, b]) =>
    product(expect('number', a), expect('number', b), -1),
  ),
  ...define('math.pow', 'base exponent', ([a, b]) =>
    number(valueOf(a) ** valueOf(b)),
  ),
  ...define('math.sqrt', 'number', ([a]) => number(Math.sqrt(valueOf(a)))),
  ...define('math.percentage percentage', 'number', ([a]) =>
    product(expect('number', a), number(100, '%'), 1),
  ),
  ...define('math.unit unit', 'number', ([a]) =>
    string(unitOf(expect('number', a)), true),
  ),
  ...define('math.is-unitless unitless', 'number', ([a]) =>
    bool(expect('number', a).units.size === 0),
  ),
  ...define('math.compatible comparable', 'number1 number2', ([a, b]) =>
    bool(areCompatible(expect('number', a), expect('number', b))),
  ),

  ...define('map.get map-get', 'map key ...', (args) =>
    readOf(entryAt(args) ?? NULL),
  ),
  ...define('map.has-key map-has-key', 'map key ...', (args) =>
    bool(!!entryAt(args)),
  ),
  ...define('map.merge map-merge', 'map1 map2', ([a, b]) =>
    merged(mapOf(a), mapOf(b), false),
  ),
  ...define('map.deep-merge', 'map1 map2', ([a, b]) =>
    merged(mapOf(a), mapOf(b), true),
  ),
  ...define('map.set', 'map ...', ([map, ...rest], _, place) =>
    withEntry(mapOf(map), rest.slice(0, -1), rest.at(-1) ?? NULL, place),
  ),
  ...define('map.remove map-remove', 'map ...', ([map, ...keys]) => {
    const entries = new Map(mapOf(map).entries);
    for (const key of keys) entries.delete(keyOf(key));
    return { kind: 'map', entries };
  }),
  ...define('map.keys map-keys', 'map', ([map]) =>
    list(
      Array.from(mapOf(map).entries.values(), ({ key }) => key),
      ', ',
    ),
  ),
  ...define('map.values map-values', 'map', ([map]) =>
    list(
      Array.from(mapOf(map).entries.values(), ({ value }) => readOf(value)),
      ', ',
    ),
  ),

  ...define('list.length length', 'list', ([all]) =>
    number(itemsOf(all).length),
  ),
  ...define('list.nth nth', 'list n', ([all, n]) => {
    const item = itemsOf(all).at(valueOf(n) > 0 ? valueOf(n) - 1 : valueOf(n));
    if (!item) throw new NotKnown('a list has no such item');
    return item;
  }),
  ...define('list.index index', 'list value', ([all, value]) => {
    const index = itemsOf(all).map(keyOf).indexOf(keyOf(value));
    return index < 0 ? NULL : number(index + 1);
  }),
  ...define(
    'list.append append',
    'list val separator',
    ([all, item = NULL, separator]) =>
      list([...itemsOf(all), item], separatorOf(separator, all)),
  ),
  ...define('list.join join', 'list1 list2 separator', ([a, b, separator]) =>
    list([...itemsOf(a), ...itemsOf(b)], separatorOf(separator, a, b)),
  ),

  ...define('string.unquote unquote', 'string', ([text]) =>
    string(expect('string', text).text),
  ),
  ...define('string.quote quote', 'string', ([text]) =>
    string(expect('string', text).text, true),
  ),
  ...define('string.length str-length', 'string', ([text]) =>
    number(lettersOf(text).length),
  ),
  ...define('string.index str-index', 'string substring', ([text, part]) => {
    const whole = expect('string', text).text;
    const index = whole.indexOf(expect('string', part).text);
    return index < 0
      ? NULL
      : number(Array.from(whole.slice(0, index)).length + 1);
  }),
  ...define(
    'string.slice str-slice',
    'string start-at end-at',
    ([text, from, to]) => {
      const letters = lettersOf(text);
      const counted = (at: number): number =>
        at < 0 ? letters.length + at + 1 : at;
      const start = Math.max(counted(valueOf(from)), 1) - 1;
      const end = Math.max(counted(to ? valueOf(to) : -1), 0);
      return string(
        letters.slice(start, end).join(''),
        expect('string', text).isQuoted,
      );
    },
  ),
  ...define('string.to-lower-case to-lower-case', 'string', ([given]) => {
    const { text, isQuoted } = expect('string', given);
    return string(
      text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
      isQuoted,
    );
  }),
  ...define('meta.inspect inspect', 'value', ([value = NULL]) =>
    string(cssText(value) || 'null'),
  ),
  ...define('meta.type-of type-of', 'value', ([given]) => {
    const value = known(given);
    return string(
      value.kind === 'string' && value.isCalculation
        ? 'calculation'
        : value.kind,
    );
  }),
]);

/** Functions that Sass leaves to the browser. Any other name may be defined in a file that is not here. */
export const CSS_FUNCTION =
  /^(var|env|url|attr|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|light-dark|(repeating-)?(linear|radial|conic)-gradient|cubic-bezier|steps|linear|(translate|scale|rotate|skew|matrix)([XYZ]|3d)?|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|minmax|repeat|fit-content|format|local)$/;
