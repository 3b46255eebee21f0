import { typographyPartOf } from '../../../formats/values/typography';
import { cssValue } from '../../../formats/write/code/css-value';
import { FONT_WEIGHTS } from '../../../model/tokens/font-weights';
import { isTextDetail } from '../../../model/tokens/text-details';
import type {
  CompositeValue,
  DimensionValue,
  DurationValue,
  TokenValue,
} from '../../../model/tokens/token-value';
import { valueText } from '../../../model/tokens/value-text';
import { Refusal } from '../text/refusal';
import { mapOf, memberOf, type Data } from '../text/syntax';
import { spellColor } from './spell-color';
import { scaled } from '../../../model/data/decimals';
import { sameTokenValue } from '../../../model/tokens/same-token-value';
import { baseUnit } from '../../../model/tokens/units';
import { keyOfPart } from './spell-style';

export interface Notation {
  remBase: number;
  /** What a bare number is. Pixels, if absent. */
  bareNumber?: string;
  /** Tokens Studio has keys for a text's case and a shadow's kind, and writes opacity with `rgba()`. */
  isStudio?: boolean;
  /** Whether the team's build takes an `alpha` beside a value. If absent, it does. */
  knowsAlpha?(): boolean;
  segmentsOf(path: string): readonly string[];
  /** A reference to a token as text, in the manner of another. */
  referTo(path: string, like: Data | undefined): string;
  /** What the siblings write, for a value that has nothing of its kind to imitate. */
  sibling(value: TokenValue): Data | undefined;
}

/** A value as a file holds it. `alpha` is Primer's, beside the value. */
export interface Spelled {
  value: Data;
  alpha?: Data;
  /** What Tokens Studio or a build then does to the colour. */
  modifier?: Data;
}

export function isReference(data: Data | undefined): boolean {
  if (typeof data === 'string') return /\{.*\}/.test(data);
  return memberOf(data, '$ref') !== undefined;
}

/** A sum such as "4 * 2px" shows nothing of how a plain value is written. */
function isFormula(data: Data): boolean {
  return typeof data === 'string' && /^[\d.(-].*[\d%a-z)]\s*[*+^]/.test(data);
}

export function pointerText(keys: readonly string[]): string {
  const escaped = keys.map((key) =>
    key.replaceAll('~', '~0').replaceAll('/', '~1').replace(/[% ]/g, encodeURI),
  );
  return `#/${escaped.join('/')}`;
}

/** The fewest digits that give the same float32 once multiplied by `factor`. */
function shortest(value: number, factor = 1): number {
  for (let digits = 1; digits < 12; digits++) {
    const short = Number((value / factor).toPrecision(digits));
    if (Math.fround(short * factor) === Math.fround(value)) return short;
  }
  return value / factor;
}

function spellMeasure(
  given: DimensionValue | DurationValue,
  like: Data | undefined,
  { remBase, bareNumber = 'px' }: Notation,
): Data {
  const isBare = typeof like === 'number' || /^[\d.-]+$/.test(String(like));
  const [, space = '', suffix] =
    (typeof like === 'string' && /\d(\s*)([a-z%]+)\s*$/i.exec(like)) || [];
  const written = isBare
    ? bareNumber
    : String(memberOf(like, 'unit') ?? suffix);
  const [base, factor] = baseUnit(given.unit, remBase);
  const [theirBase, theirs] = baseUnit(written.toLowerCase(), remBase);
  const unit = base === theirBase ? written : given.unit;
  const value = shortest(
    given.value * factor,
    base === theirBase ? theirs : factor,
  );
  if (isBare && unit === bareNumber)
    return typeof like === 'string' ? `${value}` : value;
  if (isBare || typeof like === 'string') return `${value}${space}${unit}`;
  const object = like instanceof Map ? new Map(like) : new Map<string, Data>();
  return object.set('value', value).set('unit', unit);
}

function spellWeight(given: number | string, like: Data | undefined): Data {
  const weight = FONT_WEIGHTS.get(String(given)) ?? given;
  if (typeof like !== 'string') return like === undefined ? given : weight;
  const names = [...FONT_WEIGHTS].filter(([, number]) => number === weight);
  const name = typeof given === 'string' ? given : names[0]?.[0];
  if (/\d/.test(like)) return String(weight);
  if (name === undefined) return weight;
  if (!/^[A-Z]/.test(like)) return name;
  const words = name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  return words.replace('-', /[a-z][A-Z]/.test(like) ? '' : ' ');
}

function spellFamily(given: string | string[], like: Data | undefined): Data {
  const names = [given].flat();
  if (Array.isArray(like)) return names;
  if (typeof like !== 'string') return given;
  const quote = /["']/.exec(like)?.[0] ?? '';
  const quoted = (name: string): string =>
    name.includes(' ') ? quote + name + quote : name;
  return names.map(quoted).join(', ');
}

/** An object that imitates a sibling's has no `oldParts`, and must not take its case or slant. */
function dropAbsentParts(
  object: Map<string, Data>,
  parts: CompositeValue['parts'],
  oldParts: CompositeValue['parts'],
): void {
  const isImitated = Object.keys(oldParts).length === 0;
  for (const key of [...object.keys()]) {
    const part = typographyPartOf(key);
    const name = part ?? key;
    if (parts[name] || !(oldParts[name] || (isImitated && part))) continue;
    // DTCG requires a line height, so an automatic one is spelled out.
    if (name === 'lineHeight') object.set(key, 'normal');
    else object.delete(key);
  }
}

function spellParts(
  { parts }: CompositeValue,
  like: Data | undefined,
  notation: Notation,
  old: TokenValue | undefined,
): Data {
  const oldParts = old?.kind === 'composite' ? old.parts : {};
  const object = like instanceof Map ? new Map(like) : new Map<string, Data>();
  dropAbsentParts(object, parts, oldParts);
  for (const [name, part] of Object.entries(parts)) {
    const key = keyOfPart(object, name) ?? name;
    // DTCG has no such key, so a marker says it, unless the file has one.
    if (isTextDetail(name) && !object.has(key) && !notation.isStudio) continue;
    if (name === 'inset' && notation.isStudio) continue;
    const value = object.get(key);
    // A weight such as "Bold Italic" is written anew once the slant goes.
    const isStale =
      name === 'fontWeight' && oldParts.fontStyle && !parts.fontStyle;
    const alpha = name === 'color' ? object.get('alpha') : undefined;
    const model = value === undefined ? undefined : { value, alpha };
    const spelled = spellWithAlpha(
      part,
      model,
      notation,
      isStale ? undefined : oldParts[name],
    );
    object.set(key, spelled.value);
    if (spelled.alpha !== undefined) object.set('alpha', spelled.alpha);
    else if (name === 'color') object.delete('alpha');
  }
  if (notation.isStudio && parts.offsetX) {
    const isInset = parts.inset?.kind === 'boolean' && parts.inset.value;
    if (isInset || object.has('type'))
      object.set('type', isInset ? 'innerShadow' : 'dropShadow');
  }
  return object;
}

/** A value in the notation of `given`, which stays as it is where `old`, its meaning, does. */
function spell(
  value: TokenValue,
  given: Data | undefined,
  notation: Notation,
  old?: TokenValue,
): Data {
  const { remBase } = notation;
  if (given !== undefined && sameTokenValue(value, old, remBase, 1e-6))
    return given;
  const isKin =
    given !== undefined &&
    isReference(given) === (value.kind === 'alias') &&
    !isFormula(given);
  const like = isKin ? given : notation.sibling(value);
  switch (value.kind) {
    case 'alias': {
      const pointer = memberOf(like, '$ref');
      if (typeof pointer !== 'string')
        return notation.referTo(value.path, like);
      const end = pointer.includes('/$value') ? ['$value'] : [];
      const keys = [...notation.segmentsOf(value.path), ...end];
      return mapOf({ $ref: pointerText(keys) });
    }
    case 'color':
      return spellColor(value, like);
    case 'composed': {
      const color = spell(value.color, given, notation);
      if (!notation.isStudio) return color;
      return `rgba(${color}, ${spell(value.opacity, 1, notation)})`;
    }
    case 'dimension':
    case 'duration': {
      // Where rem and px mix, only the old value shows what this bare number is.
      const isKnown = isKin && old?.kind === value.kind && old.value !== 0;
      const bareNumber = isKnown ? old.unit : notation.bareNumber;
      return spellMeasure(value, like, { ...notation, bareNumber });
    }
    case 'number': {
      const number = shortest(value.value);
      if (typeof like === 'string' && like.endsWith('%'))
        return `${scaled(number, 100)}%`;
      return typeof like === 'string' ? String(number) : number;
    }
    case 'fontWeight':
      return spellWeight(value.value, like);
    case 'fontFamily':
      return spellFamily(value.value, like);
    case 'cubicBezier': {
      const points = value.value.map((point) => shortest(point));
      if (typeof like !== 'string') return points;
      return `cubic-bezier(${points.join(', ')})`;
    }
    case 'string':
      return value.value;
    case 'boolean':
      if (typeof like === 'string') return valueText(value) ?? like;
      return typeof like === 'number' ? Number(value.value) : value.value;
    case 'composite':
      return spellParts(value, like, notation, isKin ? old : undefined);
    case 'list': {
      const css =
        typeof given === 'string' &&
        value.isImage &&
        cssValue(value, 'gradient', (path) => notation.referTo(path, given));
      if (css) return css;
      const items = Array.isArray(like) ? like : [];
      const olds = isKin && old?.kind === 'list' ? old.items : [];
      return value.items.map((item, index) =>
        spell(item, items[index] ?? items[0], notation, olds[index]),
      );
    }
    case 'raw':
      return value.text;
    case 'unreadable':
      throw new Refusal('The value cannot be read. Give another.');
  }
}

/** As `spell`, but an `alpha` beside the value takes the opacity, where there is or must be one. */
export function spellWithAlpha(
  value: TokenValue,
  like: Spelled | undefined,
  notation: Notation,
  old?: TokenValue,
): Spelled {
  if (like && sameTokenValue(value, old, notation.remBase, 1e-6)) return like;
  if (value.kind === 'composed' && notation.isStudio) {
    const { modifier } = like ?? {};
    if (!(modifier instanceof Map) || modifier.get('type') !== 'alpha')
      return { value: spell(value, like?.value, notation) };
    const share = spell(value.opacity, modifier.get('value'), notation);
    return {
      value: spell(value.color, like?.value, notation),
      modifier: new Map(modifier).set('value', share),
    };
  }
  if (value.kind === 'composed') {
    if (like?.alpha === undefined && notation.knowsAlpha?.() === false) {
      throw new Refusal(
        'These files have no way to write a reference at another opacity. Give the variable a colour of its own.',
      );
    }
    return {
      value: spell(value.color, like?.value, notation),
      alpha: spell(value.opacity, like?.alpha ?? 1, notation),
    };
  }
  if (value.kind !== 'color' || (like?.alpha ?? null) === null) {
    const alpha = like?.alpha === null ? null : undefined;
    return { value: spell(value, like?.value, notation, old), alpha };
  }
  const oldOpaque = old?.kind === 'color' ? { ...old, alpha: 1 } : undefined;
  return {
    value: spell({ ...value, alpha: 1 }, like?.value, notation, oldOpaque),
    alpha: shortest(value.alpha),
  };
}
