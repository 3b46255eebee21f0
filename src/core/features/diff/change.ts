import type { Finding } from '../../model/findings/finding';

export const BUMPS = ['none', 'patch', 'minor', 'major'] as const;

export type Bump = (typeof BUMPS)[number];

/** Each kind of change, worst first, with the release that it needs. */
export const BUMP_OF = {
  removed: 'major',
  renamed: 'major',
  retyped: 'major',
  'mode-removed': 'major',
  'mode-renamed': 'major',
  'modifier-renamed': 'major',
  added: 'minor',
  'mode-added': 'minor',
  deprecated: 'minor',
  changed: 'patch',
} as const satisfies Record<string, Bump>;

export type ChangeKind = keyof typeof BUMP_OF;

export interface Change {
  kind: ChangeKind;
  bump: Bump;
  /** The token, by its new path. Absent on a change to a whole collection. */
  path?: string;
  collection?: string;
  mode?: string;
  /** What a `changed` is about. */
  field?:
    | 'value'
    | 'notation'
    | 'description'
    | 'deprecation'
    | 'metadata'
    | 'default mode';
  /** A value, a type, a name or a text, as the kind implies. */
  before?: string;
  after?: string;
  /** The token to use instead of a removed or deprecated one. */
  replacement?: string;
  /** On a removal: whether the token had been deprecated. */
  wasDeprecated?: boolean;
  /** The tokens that change with this one, through aliases. */
  affected?: string[];
}

export interface Diff {
  bump: Bump;
  /** Worst first. */
  changes: Change[];
  findings: Finding[];
}

export function change(
  kind: ChangeKind,
  about: Omit<Change, 'kind' | 'bump'>,
): Change {
  return { kind, bump: BUMP_OF[kind], ...about };
}

export function reaches(bump: Bump, level: Bump): boolean {
  return BUMPS.indexOf(bump) >= BUMPS.indexOf(level);
}
