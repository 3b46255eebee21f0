import { groupBy } from '../../../model/data/group-by';
import { sortedBy } from '../../../model/data/natural-order';
import { uniqueNames } from '../../../model/data/unique-names';
import { ROOT } from '../../../model/tokens/variable-names';
import { slug } from '../../../model/tokens/slug';
import type {
  Token,
  TokenCollection,
  TokenSet,
} from '../../../model/tokens/token-set';
import { jsonText, setLeaf, type Json } from '../../output/json-text';
import { unfoldVariations } from '../../output/unfold-variations';
import { withPaths, writableTokens } from '../../output/writable-tokens';
import type { Writer } from '../../output/writer';
import { approximations } from './approximations';
import { collectionMarkers, TokenJson } from './token-json';

/** Puts every token under a top group for its collection. */
function underCollections(set: TokenSet): TokenSet {
  const unique = uniqueNames('-');
  const sorted = sortedBy(
    set.collections,
    (collection) => `${+!collection.figma?.prefix} ${collection.name}`,
  );
  const prefixes = new Map(
    sorted.map((collection) => [
      collection.name,
      unique(collection.figma?.prefix ?? slug(collection.name)),
    ]),
  );
  const segmentsOf = ({ collection, segments }: Token): readonly string[] => {
    const prefix = prefixes.get(collection) ?? '';
    const [top, next = ROOT] = segments;
    return top === prefix && next !== ROOT ? segments : [prefix, ...segments];
  };
  const collections = set.collections.map((collection) => ({
    ...collection,
    figma: { ...collection.figma, prefix: prefixes.get(collection.name) },
  }));
  return { ...withPaths(set, segmentsOf, prefixes), collections };
}

function contractToken(
  token: Token,
  { modes }: TokenCollection,
  json: TokenJson,
): Json {
  const written = modes.map(
    (mode) => [mode, json.inMode(token, token, mode)] as const,
  );
  if (modes.length === 1) {
    const { value, ...markers } = written[0]?.[1] ?? {};
    return json.token(token, value, markers);
  }
  const byMode = (key: 'standIn' | 'style'): Json => {
    const marked = written.filter(([, entry]) => entry?.[key]);
    const markers = marked.map(
      ([mode, entry]) => [mode, entry?.[key]] as const,
    );
    return markers.length > 0 ? new Map(markers) : undefined;
  };
  const values = new Map(written.map(([mode, entry]) => [mode, entry?.value]));
  return json.token(token, values, {
    standIns: byMode('standIn'),
    styles: byMode('style'),
  });
}

export const contractWriter: Writer = {
  label: 'Variables contract',
  description:
    'One file, with a top group for each collection and the modes inside each value.',
  ids: true,
  write(given, { ids, remBase }) {
    const writable = writableTokens(given, { rawAsString: true });
    const set = underCollections(unfoldVariations(writable.set, () => true));
    const json = new TokenJson(set, remBase, ids ? 'figma' : undefined);
    const members = groupBy(set.tokens.values(), (token) => token.collection);

    const root = new Map<string, Json>();
    for (const collection of sortedBy(
      set.collections,
      (other) => other.figma?.prefix ?? '',
    )) {
      const { name, modes, figma } = collection;
      const key = figma?.prefix ?? name;
      const markers = collectionMarkers(collection, key);
      const lockstep = {
        ...markers,
        mode: undefined,
        prefix: undefined,
        modes,
      };
      setLeaf(root, [key, '$extensions'], { lockstep });
      for (const token of members.get(name) ?? []) {
        json.place(root, token, contractToken(token, collection, json));
      }
    }
    return {
      files: [{ path: 'variables.tokens.json', text: jsonText(root) }],
      findings: [...writable.findings, ...approximations(set)],
    };
  },
};
