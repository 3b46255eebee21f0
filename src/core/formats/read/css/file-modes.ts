import { uniqueNames } from '../../../model/data/unique-names';
import type { ReadingContext } from '../../input/reading-context';
import { PLAIN_MODE, type ModeFiles } from '../../modes/infer-mode-files';
import { filesIn } from '../../modes/files-of-modes';
import { findModeFiles, tellModeFiles } from '../../modes/mode-files';
import { nameForUnnamed, namesScheme } from '../../modes/mode-words';
import { shapesOf } from '../../modes/shared-names';
import { groupBy } from '../../../model/data/group-by';
import { THEME, type Property } from './property';

export interface SheetModes {
  properties: Property[];
  /** By collection, its default mode. */
  defaults: Map<string, string>;
}

function inMode(property: Property, name: string, mode: string): Property {
  const conditions = new Map([...property.conditions, [name, mode]]);
  return { ...property, conditions, isDefault: false };
}

/** The mode that no file feeds is the root's, and is named as that is beside selectors. */
function withRootNamed({ modes, name }: ModeFiles): ModeFiles {
  const others = [...modes.keys()].filter((mode) => mode !== PLAIN_MODE);
  const rename = (mode: string, files: string[]): string =>
    mode === PLAIN_MODE && files.length === 0 ? nameForUnnamed(others) : mode;
  return {
    name,
    modes: new Map(
      Array.from(modes, ([mode, files]) => [rename(mode, files), files]),
    ),
  };
}

/** Gives the properties of sheets such as `theme.dark.css` the mode that their file stands for. */
export function withFileModes(
  all: readonly Property[],
  context: ReadingContext,
): SheetModes {
  const byFile = groupBy(all, ({ source }) => source.file);
  const outlines = Array.from(byFile, ([file, own]) => ({
    file,
    values: new Map(
      own
        .filter(({ conditions }) => conditions.size === 0)
        .map(({ name, text }) => [name, text]),
    ),
  }));
  const { collections, outdated } = findModeFiles(
    shapesOf(outlines, (a, b) => a === b),
    context,
  );

  let properties = all.filter(({ source }) => !outdated.has(source.file));
  const defaults = new Map<string, string>();
  const unique = uniqueNames(' ');
  const isStated = context.config.modeFiles !== undefined;
  for (const found of collections) {
    const collection = isStated ? found : withRootNamed(found);
    const modes = [...collection.modes.keys()];
    const isTheme = modes.some(namesScheme) || collections.length === 1;
    const name = unique(
      (isStated && found.name) || (isTheme ? THEME : modes.join('-')),
    );
    tellModeFiles(name, collection, context);
    defaults.set(name, modes[0] ?? '');

    const own = new Set(filesIn(collection));
    const moves = ({ source, conditions }: Property): boolean =>
      own.has(source.file) && !conditions.has(name);
    const moving = groupBy(properties.filter(moves), (p) => p.source.file);
    properties = [
      ...properties.filter((property) => !moves(property)),
      ...[...collection.modes].flatMap(([mode, files]) =>
        files
          .flatMap((file) => moving.get(file) ?? [])
          .map((property) => inMode(property, name, mode)),
      ),
    ];
  }
  return { properties, defaults };
}
