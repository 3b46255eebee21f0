import type { TokenCollection } from '../../../model/tokens/token-set';
import type { Layout } from '../../assemble/assemble';
import type { Layer, TokenDocument } from '../../assemble/declaration';
import { plainLayout } from '../../assemble/plain-layout';
import type { ReadingContext } from '../../input/reading-context';
import { keySourceOf, type ObjectNode } from '../../parse/tree';
import type { Report } from '../../parse/report';
import { readCollectionMarkers } from './collection-markers';

/** The top groups that our contract export marks as collections, by key. */
function markedGroups(
  roots: readonly ObjectNode[],
  report: Report,
): Map<string, TokenCollection> {
  const collections = new Map<string, TokenCollection>();
  for (const [prefix, group] of roots.flatMap((root) => [...root.members])) {
    if (group.kind !== 'object' || group.members.has('$value')) continue;
    const {
      name = prefix,
      modes,
      figma,
    } = readCollectionMarkers(group, report);
    if (!modes || collections.has(prefix)) continue;
    const source = keySourceOf(group);
    collections.set(prefix, {
      name,
      modes: [...modes],
      figma: { ...figma, prefix },
      source,
    });
  }
  return collections;
}

function oneTokenEach(layer: Layer): Layer[] {
  const { document } = layer;
  if (document.tokens.length === 0) return [layer];
  return document.tokens.map((token) => ({
    ...layer,
    document: { ...document, tokens: [token] },
  }));
}

/** Plain files, in which each marked top group is a collection of its own. */
export function contractLayout(
  roots: readonly ObjectNode[],
  documents: readonly TokenDocument[],
  context: ReadingContext,
): Layout {
  const marked = markedGroups(roots, context.report);
  const plain = plainLayout(documents, context);
  if (marked.size === 0) return plain;

  const used = new Set<TokenCollection>(marked.values());
  const layers = plain.layers.flatMap(oneTokenEach).map((layer): Layer => {
    const [token] = layer.document.tokens;
    const collection = marked.get(token?.segments[0] ?? '');
    if (token && !collection) used.add(layer.collection);
    if (!token || !collection) return layer;
    const byMode = token.modes;
    for (const mode of byMode?.keys() ?? []) {
      if (!collection.modes.includes(mode)) collection.modes.push(mode);
    }
    const tokens = [
      byMode ? { ...token, variants: { collection, byMode } } : token,
    ];
    return { collection, document: { ...layer.document, tokens } };
  });
  return { collections: [...used], layers };
}
