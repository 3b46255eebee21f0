import { append } from '../../../model/data/group-by';
import { sameData } from '../../../model/data/same-data';
import type {
  Token,
  TokenCollection,
  TokenSet,
} from '../../../model/tokens/token-set';
import { fileNamer } from '../../../model/tokens/file-names';
import { jsonText, type Json } from '../../output/json-text';
import { unfoldVariations } from '../../output/unfold-variations';
import { withPaths, writableTokens } from '../../output/writable-tokens';
import type { OutputFile, Writer } from '../../output/writer';
import { approximations } from './approximations';
import { levelsOf, resolutionOrder, type Level } from './resolution-order';
import { collectionMarkers, TokenJson } from './token-json';

export const RESOLVER_FILE = 'tokens.resolver.json';

/** The part of a token that one collection's files hold. */
interface Member {
  token: Token;
  level: Level;
}

function membersByCollection(set: TokenSet): Map<string, Member[]> {
  const modesOf = new Map(
    set.collections.map((collection) => [collection.name, collection.modes]),
  );
  const members = new Map<string, Member[]>();
  for (const token of set.tokens.values()) {
    for (const level of levelsOf(token, modesOf) ?? []) {
      append(members, level.collection, { token, level });
    }
  }
  return members;
}

function modeFile(
  members: readonly Member[],
  mode: string,
  inherits: string | undefined,
  json: TokenJson,
): string {
  const root = new Map<string, Json>();
  for (const { token, level } of members) {
    const written = json.inMode(token, level, mode);
    if (!written) continue;
    if (
      inherits !== undefined &&
      sameData(written, json.inMode(token, level, inherits))
    )
      continue;
    const { value, ...markers } = written;
    json.place(root, token, json.token(token, value, markers));
  }
  return jsonText(root);
}

/** A collection's files, and its set or modifier. */
function writeCollection(
  collection: TokenCollection,
  key: string,
  members: readonly Member[],
  json: TokenJson,
): { files: OutputFile[]; entry: Json } {
  const { modes, figma } = collection;
  const modeFileName = fileNamer();
  const contexts = new Map<string, Json[]>();
  const files = modes.map((mode) => {
    const name = modes.length > 1 ? `${key}.${modeFileName(mode)}` : key;
    const path = `${name}.tokens.json`;
    const inherits = figma?.extended?.get(mode)?.inherits;
    const inherited =
      inherits === undefined ? [] : (contexts.get(inherits) ?? []);
    contexts.set(mode, [...inherited, { $ref: encodeURI(`./${path}`) }]);
    return { path, text: modeFile(members, mode, inherits, json) };
  });

  const lockstep = collectionMarkers(collection, key);
  // An empty collection is only kept by a push if it is known to be Figma's.
  const marked =
    Object.values(lockstep).some((marker) => marker !== undefined) ||
    (figma !== undefined && members.length === 0);
  const $extensions = marked ? { lockstep } : undefined;
  const [first = ''] = modes;
  const entry =
    modes.length > 1
      ? { contexts, default: first, $extensions }
      : { sources: contexts.get(first), $extensions };
  return { files, entry };
}

export const dtcgWriter: Writer = {
  label: 'DTCG 2025.10',
  description:
    'A token file for each collection and mode, and a resolver that ties them together.',
  ids: false,
  write(given, { ids, remBase }) {
    const writable = writableTokens(given, { rawAsString: true });
    const { order, misfits } = resolutionOrder(writable.set);
    const set =
      misfits.size === 0
        ? writable.set
        : withPaths(
            unfoldVariations(writable.set, (token) => misfits.has(token)),
            (token) => token.segments,
          );
    const json = new TokenJson(set, remBase, ids ? 'com.figma' : undefined);
    const members = membersByCollection(set);

    const keyFor = fileNamer();
    const kinds = {
      sets: new Map<string, Json>(),
      modifiers: new Map<string, Json>(),
    };
    const references: Json[] = [];
    const files = order.flatMap((collection) => {
      const key = keyFor(collection.name);
      const own = members.get(collection.name) ?? [];
      const written = writeCollection(collection, key, own, json);
      const kind = collection.modes.length > 1 ? 'modifiers' : 'sets';
      kinds[kind].set(key, written.entry);
      references.push({ $ref: encodeURI(`#/${kind}/${key}`) });
      return written.files;
    });
    const resolver = {
      $schema: 'https://www.designtokens.org/schemas/2025.10/resolver.json',
      version: '2025.10',
      sets: kinds.sets.size > 0 ? kinds.sets : undefined,
      modifiers: kinds.modifiers.size > 0 ? kinds.modifiers : undefined,
      resolutionOrder: references,
    };
    return {
      files: [{ path: RESOLVER_FILE, text: jsonText(resolver) }, ...files],
      findings: [...writable.findings, ...approximations(set)],
    };
  },
};
