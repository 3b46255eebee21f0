import type { SnapshotVariable } from '../../figma/file/snapshot';
import { groupBy } from '../../model/data/group-by';
import { uniqueNames } from '../../model/data/unique-names';
import { slug } from '../../model/tokens/slug';
import { derivedName } from '../../model/tokens/token-paths';
import type { Token, TokenSet } from '../../model/tokens/token-set';
import {
  legalName,
  legalSegment,
  ROOT,
} from '../../model/tokens/variable-names';
import type { Comparison } from '../../sync/compare/compare';

export interface TokenName {
  segments: string[];
  /** The variable's name, where the path does not spell it. */
  marker?: string;
  /** The top group of a collection that the files do not have yet. */
  newPrefix?: string;
}

/** How one collection's tokens are named. */
interface Convention {
  prefix?: string;
  isNew: boolean;
  /** As in an export: `Soft Green` is `soft-green`, with a marker. */
  isSlugged: boolean;
}

function isSlug(segment: string): boolean {
  return segment === ROOT || segment === slug(segment);
}

/** Names the tokens of new and renamed variables as the files name their others. */
export class TokenNames {
  private readonly known = new Map<string, TokenName>();
  private readonly conventions = new Map<string, Convention>();
  private readonly tokenOf = new Map<string, Token>();
  private readonly members: Map<string, Token[]>;
  private readonly uniquePath = uniqueNames('-');
  private readonly uniqueTopGroup = uniqueNames('-');
  private readonly groups = new Set<string>();

  constructor(
    private readonly comparison: Comparison,
    private readonly set: TokenSet,
  ) {
    const leaving = new Set<string>();
    for (const { id, previous, desired, current } of comparison.variables) {
      this.tokenOf.set(previous?.id ?? id, desired.token);
      if (current && current.variable.name !== desired.name && !desired.variant)
        leaving.add(desired.token.path);
    }
    const tokens = [...set.tokens.values()];
    this.members = groupBy(tokens, ({ collection }) => collection);
    for (const { path, segments } of tokens) {
      if (leaving.has(path)) continue;
      this.uniquePath(path);
      for (let depth = 1; depth < segments.length; depth++)
        this.groups.add(segments.slice(0, depth).join('.'));
    }
    for (const top of new Set(tokens.map(({ segments }) => segments[0] ?? '')))
      this.uniqueTopGroup(top);
  }

  /** What gives the variable its name again once the change is merged. */
  of(variable: SnapshotVariable): TokenName {
    const name = this.known.get(variable.id) ?? this.choose(variable);
    this.known.set(variable.id, name);
    return name;
  }

  private choose({ id, name, collectionId }: SnapshotVariable): TokenName {
    const token = this.tokenOf.get(id);
    const { prefix, isNew, isSlugged } = this.conventionOf(
      token?.collection ?? this.collectionName(collectionId),
    );
    const groups = legalName(name).split('/').map(legalSegment);
    const isPrefixed =
      prefix !== undefined && (!token || token.segments[0] === prefix);
    let segments = groups;
    if (isPrefixed) segments = [prefix, ...groups];
    if (isPrefixed && isSlugged)
      segments = this.free([prefix, ...groups.map(slug)]);
    return {
      segments,
      marker: derivedName(segments, prefix) === name ? undefined : name,
      newPrefix: isNew ? prefix : undefined,
    };
  }

  /** Two names may have one slug, and a name may be a group's too. */
  private free(segments: string[]): string[] {
    const path = segments.join('.');
    const wanted = this.groups.has(path) ? `${path}.${ROOT}` : path;
    const given = this.uniquePath(wanted);
    const isNumberedRoot = given !== wanted && wanted !== path;
    return (isNumberedRoot ? this.uniquePath(`${path}-2`) : given).split('.');
  }

  private collectionName(id: string): string {
    const { collections, file } = this.comparison;
    const desired = collections.find((match) => match.id === id)?.desired;
    return (
      desired?.overflowOf ?? desired?.name ?? file.local.get(id)?.name ?? ''
    );
  }

  private conventionOf(name: string): Convention {
    const known = this.conventions.get(name);
    if (known) return known;
    const { collections } = this.set;
    const own = collections.find((collection) => collection.name === name);
    const allHavePrefixes =
      collections.length > 0 && collections.every(({ figma }) => figma?.prefix);
    const isNew = !own && allHavePrefixes && name !== '';
    const convention = {
      prefix: isNew ? this.uniqueTopGroup(slug(name)) : own?.figma?.prefix,
      isNew,
      isSlugged: (this.members.get(name) ?? []).every(({ segments }) =>
        segments.every(isSlug),
      ),
    };
    this.conventions.set(name, convention);
    return convention;
  }
}
