import type { TokenCollection } from '../../model/tokens/token-set';
import type { ModeFiles } from '../modes/infer-mode-files';
import type { Layer, TokenDocument } from './declaration';

/** A layer for each file of each mode. A file under two collections holds where both its modes are on. */
export function modeLayers(
  documents: readonly TokenDocument[],
  collections: ReadonlyMap<ModeFiles, TokenCollection>,
): Layer[] {
  const byFile = new Map(
    documents.map((document) => [document.file, { ...document, groups: [] }]),
  );
  const all = [...collections];
  const modesOf = ({ modes }: ModeFiles, file: string): string[] =>
    [...modes].flatMap(([mode, files]) => (files.includes(file) ? mode : []));

  return all.flatMap(([{ modes }, collection], index) =>
    [...modes].flatMap(([mode, files]) =>
      files.flatMap((file): Layer[] => {
        const document = byFile.get(file);
        const isInLater = all
          .slice(index + 1)
          .some(([later]) => modesOf(later, file).length > 0);
        if (!document || isInLater) return [];
        const within = all
          .slice(0, index)
          .map(([earlier, collection]) => ({
            collection,
            modes: modesOf(earlier, file),
          }))
          .filter((condition) => condition.modes.length > 0);
        return [{ collection, mode, within, document }];
      }),
    ),
  );
}
