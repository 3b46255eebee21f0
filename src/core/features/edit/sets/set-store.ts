import {
  commonFolder,
  normalizePath,
  relativePath,
} from '../../../model/data/file-paths';
import { fileNamer } from '../../../model/tokens/file-names';
import { slug } from '../../../model/tokens/slug';
import { UNNAMED_MODE } from '../../../model/tokens/token-set';
import type { Draft, DraftSource } from '../draft/draft';
import { fileSafe, withModeName } from '../intent/mode-name-in';
import { Refusal } from '../text/refusal';
import type { Spot } from '../text/spot';

/** A set is a file of tokens, or a top-level key of Tokens Studio's single file. */
export type TokenSetPlace = Pick<DraftSource, 'root' | 'location' | 'name'>;

const ENDING = /(\.tokens)?\.\w+$/;

function folderOfSets({ sources, part }: Draft): string {
  const [{ name, location } = {}] = sources;
  if (name === undefined || !location) return commonFolder(part.paths);
  return location.file.replace(ENDING, '').slice(0, -name.length - 1);
}

/** A set's name, or a file's path from the folder of them all, without its ending. */
function nameOf(draft: Draft, { name, location }: DraftSource): string {
  const file = relativePath(folderOfSets(draft), location?.file ?? '');
  return name ?? file.replace(ENDING, '');
}

/** The name for a mode's set that is laid out after another mode's. */
export function nameAfter(
  draft: Draft,
  model: DraftSource,
  mode: string,
): string {
  const name = nameOf(draft, model);
  if (model.mode === UNNAMED_MODE) return `${name}-${slug(mode)}`;
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  return (
    withModeName(name, model.mode ?? '', mode) ??
    folder + setName(draft, [mode])
  );
}

/** Tokens Studio shows a set's name to designers, so it keeps its spelling. */
export function setName({ format }: Draft, words: readonly string[]): string {
  return format === 'tokens-studio'
    ? words.map(fileSafe).join('/')
    : fileNamer()(words.join('-'));
}

function setOrder(draft: Draft): Spot | undefined {
  const place = draft.writable.studio?.setOrder;
  return place && draft.spotOf(place);
}

/** Makes an empty set. It wins over `after`, or with none over all the others. */
export function createSet(
  draft: Draft,
  wanted: string,
  after?: DraftSource,
): TokenSetPlace {
  const like = after ?? draft.sources[0];
  if (!like?.location)
    throw new Refusal('The files have no tokens to lay new ones out after.');
  const { file, pointer } = like.location;
  const bundle = pointer.length > 0 ? draft.open(file) : undefined;
  const pathOf = (name: string): string =>
    normalizePath(
      `${folderOfSets(draft)}/${name}${ENDING.exec(file)?.[0] ?? '.json'}`,
    );
  let name = wanted;
  for (
    let count = 2;
    bundle ? bundle.at(name).exists : draft.has(pathOf(name));
    count++
  )
    name = `${wanted}-${count}`;

  const order = setOrder(draft);
  if (order) {
    const index = order.children.findIndex(({ text }) => text === after?.name);
    order
      .at(String(order.children.length))
      .set(name, index < 0 ? undefined : index + 1);
  }
  if (!bundle) {
    draft.create(pathOf(name), like.root.file);
    const location = { file: pathOf(name), pointer: [] };
    const isNamed = draft.format === 'tokens-studio';
    return {
      root: draft.open(location.file),
      location,
      name: isNamed ? name : undefined,
    };
  }
  const sets = bundle.children.filter(({ key }) => !key.startsWith('$'));
  const last = bundle.children.findIndex(
    ({ key }) => key === (after?.name ?? sets.at(-1)?.key),
  );
  bundle.at(name).set(new Map(), last + 1);
  bundle.at(name).expand();
  return {
    root: bundle.at(name).held(),
    location: { file, pointer: [name] },
    name,
  };
}

export function removeSet(
  draft: Draft,
  { root, location, name }: DraftSource,
): void {
  if (location?.pointer.length) draft.spotOf(location).remove();
  else root.file.isRemoved = true;
  if (name === undefined) return;
  setOrder(draft)
    ?.children.find(({ text }) => text === name)
    ?.remove();
  for (const { spot } of draft.themes)
    spot.at('selectedTokenSets', name).remove();
}
