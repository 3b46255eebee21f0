import { groupBy } from '../../../model/data/group-by';
import { baseName, folderOf } from '../../../model/data/file-paths';
import type { Place } from '../../../model/findings/finding';
import { pathWords } from '../../../model/tokens/token-paths';
import { isSchemeWord } from '../../modes/mode-words';
import type { Compiled } from './compile-sheet';
import { nameKey } from './parse-expression';
import { keyOf, orUnknown, string, type SassValue } from './sass-value';

/** A variable that counts for one sheet. */
export interface SheetVariable {
  file: string;
  name: string;
  value: SassValue;
  place: Place;
  isDefault?: boolean;
}

interface Outcome extends SheetVariable {
  /** The sheet at which Sass started. */
  entry: string;
  /** The sheet that had the last word. */
  setter: string;
}

/** Whether a sheet's path makes it a theme that `base` is not. */
function varies(file: string, base: string): boolean {
  const themeOf = (path: string): string =>
    baseName(folderOf(path)) === 'themes'
      ? path
      : pathWords(path).filter(isSchemeWord).join();
  return themeOf(file) !== '' && themeOf(file) !== themeOf(base);
}

function textOf({ value, place }: SheetVariable): string {
  const text = orUnknown(place, () => string(keyOf(value)));
  return text.kind === 'string' ? text.text : '';
}

/** A sheet of settings is loaded before the others, so their `!default` values do not apply. */
function withoutOutweighed(all: readonly SheetVariable[]): SheetVariable[] {
  const settings = groupBy(
    all.filter(
      ({ file, isDefault }) =>
        !isDefault && /settings|config/i.test(baseName(file)),
    ),
    ({ name }) => nameKey(name),
  );
  return all.filter(
    ({ file, name, isDefault }) =>
      !isDefault ||
      !settings
        .get(nameKey(name))
        ?.some(
          (other) => !varies(other.file, file) && !varies(file, other.file),
        ),
  );
}

/**
 * The variables of the sheets that hold tokens. A sheet that loads another
 * may change its variables, and then has the last word, unless it is one theme of several.
 */
export function sheetVariables(
  compiled: ReadonlyMap<string, Compiled>,
  holdsTokens: (file: string) => boolean,
): SheetVariable[] {
  const outcomes = [...compiled].flatMap(([entry, { variables }]) =>
    variables
      .filter(({ name }) => !/^[-_]/.test(name))
      .flatMap(({ name, value, place: last, isDefault, declaredIn }) =>
        Array.from(declaredIn, ([file, place]): Outcome => ({
          file,
          name,
          value,
          place,
          isDefault,
          entry,
          setter: last.file,
        })),
      )
      .filter(({ file }) => holdsTokens(file)),
  );
  const loads = (a: Outcome, b: Outcome): boolean =>
    a.entry !== b.entry && !!compiled.get(a.entry)?.loaded.has(b.entry);

  const settled = [
    ...groupBy(
      outcomes,
      ({ file, name }) => `${file} ${nameKey(name)}`,
    ).values(),
  ].flatMap((all) => {
    const own = all.find(({ file, entry }) => file === entry) ?? all[0];
    if (!own) return [];
    const ownText = textOf(own);
    const changes = all.filter(
      (one) =>
        ![ownText, ''].includes(textOf(one)) ||
        (one.value.kind === 'unknown' && one.setter !== own.setter),
    );
    const themes = changes.filter(({ entry }) => varies(entry, own.file));
    const others = changes.filter(
      (one) => !themes.includes(one) && !varies(one.setter, own.file),
    );
    const outermost = others.filter(
      (one) => !others.some((other) => loads(other, one) && !loads(one, other)),
    );
    const [last = own] = outermost;
    const isAgreed = outermost.every((one) => textOf(one) === textOf(last));
    const apart = isAgreed ? themes : [...themes, ...outermost];
    return [
      isAgreed ? last : own,
      ...apart.map((one) => ({
        ...one,
        file: one.entry,
        place: { file: one.entry, line: 1, column: 1 },
      })),
    ];
  });
  // A theme may also declare the variable itself, which is the better place.
  return [
    ...groupBy(
      withoutOutweighed(settled),
      ({ file, name }) => `${file} ${nameKey(name)}`,
    ).values(),
  ].flatMap(
    (same) => same.toSorted((a, b) => b.place.line - a.place.line)[0] ?? [],
  );
}
