import type { Reading } from '../../formats/read/read-tokens';
import type { FoundSource } from '../../formats/read/understanding';
import { baseName } from '../../model/data/file-paths';
import type { TokenCollection } from '../../model/tokens/token-set';

const MOST_SOURCES = 3;
const MOST_COLLECTIONS = 3;
const MOST_MODES = 6;

function firstOf(names: readonly string[], most: number): string {
  const rest = names.length - most;
  if (rest <= 1) return names.join(', ');
  return `${names.slice(0, most).join(', ')} and ${rest} more`;
}

/** A source's only file, or its folder. Empty for loose files. */
function placeOfSource(source: FoundSource, root: string): string {
  const [only, other] = source.files;
  if (only !== undefined && other === undefined) return only;
  const folder = source.folder || baseName(root);
  return folder && `${folder}/`;
}

export function describeSource(source: FoundSource, root: string): string {
  const place = placeOfSource(source, root);
  return place ? `${source.label}, from ${place}` : source.label;
}

function sourceLines({ understanding, tokens }: Reading): string[] {
  const { sources, root } = understanding;
  if (tokens.tokens.size === 0) return ['No tokens were read.'];
  const lines = sources.map((source) => `${describeSource(source, root)}.`);
  const rest = lines.length - MOST_SOURCES;
  if (rest <= 1) return lines;
  return [...lines.slice(0, MOST_SOURCES), `And ${rest} more sources.`];
}

/** The collections that have more than one mode. */
export function modedCollections({ tokens }: Reading): TokenCollection[] {
  return tokens.collections.filter(({ modes }) => modes.length > 1);
}

function modeLines(reading: Reading): string[] {
  if (reading.tokens.tokens.size === 0) return [];
  const lines = modedCollections(reading).map(({ name, modes }) => {
    const [first, ...others] = modes;
    // A name that was made from its modes would only repeat them.
    const listed = name.slice(name.indexOf('(') + 1, -1).split(', ');
    const title = modes.every((mode) => listed.includes(mode)) ? 'Modes' : name;
    return `${title}: ${firstOf([`${first} (default)`, ...others], MOST_MODES)}.`;
  });
  if (lines.length === 0) return ['No modes.'];
  const rest = lines.length - MOST_COLLECTIONS;
  if (rest <= 1) return lines;
  return [
    ...lines.slice(0, MOST_COLLECTIONS),
    `And ${rest} more collections with modes.`,
  ];
}

/** The widest folder around a file that has none of the others, or else the file. */
function placeApart(file: string, others: readonly string[]): string {
  const folders = [...file.matchAll(/\//g)].map(({ index }) =>
    file.slice(0, index + 1),
  );
  return (
    folders.find(
      (folder) => !others.some((other) => other.startsWith(folder)),
    ) ?? file
  );
}

function passedOverLines({ files, understanding }: Reading): string[] {
  const count = files.filter(({ role }) => role === 'ignored').length;
  if (count === 0) return [];
  const { others, sources } = understanding;
  const read = sources.flatMap((source) => source.files);
  const places = new Set(
    others.flatMap(({ files: [first] }) =>
      first ? placeApart(first, read) : [],
    ),
  );
  const among =
    places.size > 0 ? `, with tokens in ${firstOf([...places], 2)}` : '';
  const counted =
    count === 1 ? '1 file' : `${count.toLocaleString('en')} files`;
  return [`${counted} passed over${among}.`];
}

const BARE_NUMBER_LINES = {
  px: 'A length without a unit is in px.',
  rem: 'A length without a unit is in rem.',
  mixed: 'A size without a unit is in rem, and any other length in px.',
};

/** How an input was understood, in a few sentences. The panel and the commands show the same. */
export function describeReading(reading: Reading): string[] {
  const { bareNumber } = reading.understanding.settings;
  return [
    ...sourceLines(reading),
    ...modeLines(reading),
    ...(bareNumber ? [BARE_NUMBER_LINES[bareNumber]] : []),
    ...passedOverLines(reading),
  ];
}
