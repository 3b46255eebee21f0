import type { PartType } from '../../values/composite-parts';
import { parseCssColor } from '../../values/css-color';
import { plain } from './blocks';

export interface Section {
  group: string;
  heading: RegExp;
  type?: PartType;
}

/** The first that matches a heading is its section. */
export const SECTIONS: readonly Section[] = [
  { group: 'component', heading: /component/i },
  { group: 'shadow', heading: /shadow|elevation/i },
  {
    group: 'radius',
    heading: /radius|radii|rounded|corner/i,
    type: 'dimension',
  },
  {
    group: 'font',
    heading: /font (stack|famil)|^fonts?$/i,
    type: 'fontFamily',
  },
  { group: 'typography', heading: /typography|type scale/i },
  { group: 'spacing', heading: /spacing/i, type: 'dimension' },
  { group: 'color', heading: /colou?r|palette/i, type: 'color' },
];

const VALUE_START = /^(#\w|-?\.?\d|inset |(rgba?|hsla?|(ok)?l(ab|ch)|var)\()/i;
const VALUE_WORD =
  /^(#\w+|-?[\d.]+([a-z]{1,4}|%)?|[a-z]+\(\)|inset|solid|dashed|dotted|transparent)$/i;

/** A name as a path segment: "Near Black (text)" is `near-black`. */
export function nameOf(label: string): string {
  const name = plain(label)
    .replace(/\s*\(.*\)$/, '')
    .trim();
  // A name of one word that starts small, such as `watchPanel`, is already an identifier.
  if (/^[^\sA-Z]\S*$/.test(name)) return name;
  return name.toLowerCase().replace(/[\s/&]+/g, '-');
}

/** A value without the remark that may follow it. */
export function withoutNote(text: string): string {
  return plain(text)
    .replace(/\s(\(.*\)|[—–] .*|- .*)$/, '')
    .trim();
}

export function looksLikeValue(text: string): boolean {
  return VALUE_START.test(text) || parseCssColor(text) !== undefined;
}

/** Not a range, a choice or a sentence. */
export function isOneValue(text: string): boolean {
  if (parseCssColor(text)) return true;
  const words = text.replace(/\([^()]*\)/g, '()').split(/[\s,]+/);
  return words.every((word) => VALUE_WORD.test(word));
}

/** The name and value of "Name: value", "Name (value): note" and "name=value". */
export function splitBullet(
  bullet: string,
): { label: string; value: string; isPair: boolean } | undefined {
  const text = plain(bullet);
  const [, key, paired] = /^([^\s=]+)=(.*)$/.exec(text) ?? [];
  if (key && paired)
    return { label: key, value: withoutNote(paired), isPair: true };
  const [, name, inner] =
    /^([^:(]+?) \((.+?)\)(?::|$| [—–-] )/.exec(text) ?? [];
  if (name && inner && VALUE_START.test(inner))
    return { label: name, value: inner, isPair: false };
  const [, label, value] = /^([^:]+):\s+(.+)$/.exec(text) ?? [];
  return label && value
    ? { label, value: withoutNote(value), isPair: false }
    : undefined;
}
