import type { Source } from '../../../model/tokens/token-set';
import type { PartType } from '../../values/composite-parts';

/** Mode names by collection name. Empty for what always holds. */
export type Conditions = ReadonlyMap<string, string>;

/** The collection of light and dark, where no attribute names one. */
export const THEME = 'theme';

/** One value for one name, in CSS notation, from a stylesheet or from Markdown. */
export interface Property {
  /** What `var()` calls it. */
  name: string;
  segments: readonly string[];
  text: string;
  /** The parts of a typography, which then has no text. */
  parts?: ReadonlyMap<string, string>;
  /** The type that its place in the file demands. */
  type?: PartType;
  /** A finding already says why it has no value. */
  unreadable?: boolean;
  conditions: Conditions;
  /** Its rule also selects the root, so its modes are the defaults. */
  isDefault?: boolean;
  /** Among equal conditions the higher wins, and then the later. */
  weight?: number;
  source: Source;
}

/** Each hyphen starts a group. What follows a double hyphen stays whole. */
export function segmentsOf(name: string): string[] {
  if (!name.startsWith('--')) return name.split('.');
  const [head = '', ...tails] = name.slice(2).split('--');
  return [...head.split('-'), ...tails].filter((segment) => segment !== '');
}

/** A reference to a name that may hold any character. */
export function referenceTo(name: string): string {
  const escaped = name.replace(
    /[\s(),/:'"\\]/g,
    (character) => `\\${character.charCodeAt(0).toString(16).padStart(5, '0')}`,
  );
  return `var(${escaped})`;
}
