import { sameData } from '../../../../model/data/same-data';
import { UNNAMED_MODE } from '../../../../model/tokens/token-set';
import { childOf, plainOf, type TreeNode } from '../../../parse/tree';
import { membersOf } from '../../figma/figma-export';
import { propertyOf, referencesIn } from '../exported/keyed-tokens';
import {
  rootsMatching,
  type ExportedCollection,
  type ExportedToken,
  type Plugin,
  type PluginExport,
} from '../exported/plugin-export';
import { detailsOf } from '../exported/variable-details';
import {
  brueckeEntries,
  isBrueckeExport,
  modeTableOf,
  variableIdOf,
  type BrueckeEntry,
} from './bruecke-entries';
import { brueckeValue } from './bruecke-values';

const MARK = /"(tokens-bruecke-meta|\$meta)"|"\$extensions"\s*:\s*\{\s*"mode"/;

const OWN_EXTENSIONS = ['mode', 'variableId', 'styleId', 'aliasPath'];

class BrueckeTokens {
  /** By the path that references spell, with the collection's name. */
  private readonly byPath = new Map<string, ExportedToken>();
  /** The same without it, for an export that omits it. */
  private readonly byName = new Map<string, ExportedToken>();
  /** Where modes are groups, references name one. This gives the path without it. */
  private readonly withModes = new Map<string, string>();
  /** The modes that `value` has repeated in every token so far. */
  private readonly defaults = new Map<ExportedCollection, string[]>();

  constructor(private readonly into: PluginExport) {}

  add(entry: BrueckeEntry): void {
    const { into } = this;
    const { node, segments, names, mode } = entry;
    const given = propertyOf(node, 'value');
    if (!given) return into.lacksValue(node, segments);
    const table = membersOf(modeTableOf(node));
    const written: [string, TreeNode][] =
      table.length > 0 ? table : [[mode ?? UNNAMED_MODE, given]];
    const read = brueckeValue(node, written, segments, into);
    if (!read) return into.leaveOut(node, segments);
    const collection = this.collectionOf(entry, [...read.values.keys()]);
    if (collection && table.length > 0)
      this.noteDefault(collection, table, given);

    const path = [entry.collection?.split('/') ?? [], names].flat().join('.');
    const known = this.byPath.get(path);
    if (mode !== undefined) {
      into.doubtsDefaults = true;
      this.withModes.set([entry.collection, mode, ...names].join('.'), path);
    }
    if (mode !== undefined && known && !known.values.has(mode)) {
      for (const each of read.values) known.values.set(...each);
      return;
    }

    const settings = {
      description: propertyOf(node, 'description'),
      scopes: childOf(node, 'scopes'),
      variableId: variableIdOf(node),
    };
    const details = detailsOf(
      settings,
      into.report,
      membersOf(childOf(node, '$extensions')).filter(
        ([key]) => !OWN_EXTENSIONS.includes(key),
      ),
    );
    const name = names.join('/');
    const token = { ...read, collection, segments, name, node, details };
    into.tokens.push(token);
    this.byPath.set(path, token);
    if (segments.length === names.length)
      this.byName.set(names.join('.'), token);
  }

  linkAliases(): void {
    const { tokens, aliases } = this.into;
    const find = (path: string): ExportedToken | undefined =>
      this.byPath.get(this.withModes.get(path) ?? path) ??
      this.byName.get(path);
    const values = tokens.flatMap((token) => [...token.values.values()]);
    for (const [node, path] of values.flatMap(referencesIn)) {
      const target = find(path) ?? find(path.replace(/\.\$?value$/, ''));
      if (target) aliases.set(node, target);
    }
  }

  putDefaultsFirst(): void {
    for (const [{ modes }, [first, rival]] of this.defaults) {
      if (first === undefined || rival !== undefined)
        this.into.doubtsDefaults = true;
      modes.sort((a, b) => Number(b === first) - Number(a === first));
    }
  }

  private collectionOf(
    { node, segments, names, collection: name, mode }: BrueckeEntry,
    modes: string[],
  ): ExportedCollection | undefined {
    if (name === undefined) return undefined;
    const isStyle = !modeTableOf(node) && mode === undefined;
    const prefix = segments.length > names.length ? segments[0] : undefined;
    return this.into.collection({
      name,
      prefix,
      modes: isStyle ? [] : modes,
      node,
    });
  }

  private noteDefault(
    collection: ExportedCollection,
    table: readonly [string, TreeNode][],
    value: TreeNode,
  ): void {
    const repeated = table
      .filter(([, own]) => sameData(plainOf(own), plainOf(value)))
      .map(([mode]) => mode);
    const known = this.defaults.get(collection) ?? repeated;
    this.defaults.set(
      collection,
      known.filter((mode) => repeated.includes(mode)),
    );
  }
}

/** A top group for each collection, and a variable's modes in `$extensions.mode`. */
export const tokensBruecke: Plugin = {
  label: 'TokensBrücke export',
  find: (input) => rootsMatching(MARK, input).filter(isBrueckeExport),
  isEditable: (roots) =>
    roots.flatMap(brueckeEntries).every(({ node }) => childOf(node, '$value')),
  read(roots, into) {
    const tokens = new BrueckeTokens(into);
    for (const entry of roots.flatMap(brueckeEntries)) tokens.add(entry);
    tokens.linkAliases();
    tokens.putDefaultsFirst();
  },
};
