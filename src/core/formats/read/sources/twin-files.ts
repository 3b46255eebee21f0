import { groupBy } from '../../../model/data/group-by';
import {
  definitionsIn,
  UNNAMED_MODE,
  type Token,
} from '../../../model/tokens/token-set';
import { aliasesIn } from '../../../model/tokens/token-value';
import { isPlain } from '../../modes/fold-groups';
import { colorsOf } from './likeness';
import type { Source } from './source';

/** Fewer colours than this may well be the same in two files by design. */
const LEAST_COLORS = 20;
const TWIN_SHARE = 0.9;

/** Comparing takes each file with each, so a source of more files is not searched. */
const MOST_FILES = 50;

function isPlainColor({ values }: Token): boolean {
  const entry = values.get(UNNAMED_MODE);
  return entry?.kind === 'definition' && entry.value.kind === 'color';
}

/** The files that hold another's palette once more under other names, and that nothing refers to. */
export function twinFiles({ tokens: { tokens }, paths }: Source): string[] {
  if (paths.length < 2 || paths.length > MOST_FILES) return [];
  const fileOf = (token: Token | undefined): string =>
    token?.source?.file ?? '';
  // Converting colours costs far more than counting them.
  const colorful = [...groupBy(tokens.values(), fileOf)].filter(
    ([, own]) =>
      own.filter(isPlainColor).length >= own.length / 2 && own.every(isPlain),
  );
  if (colorful.length < 2) return [];
  const palettes = colorful
    .map(([file, own]) => ({ file, size: own.length, colors: colorsOf(own) }))
    .filter(
      ({ size, colors }) => colors.size >= Math.max(LEAST_COLORS, size / 2),
    );
  if (palettes.length < 2) return [];

  const referred = new Set(
    [...tokens.values()].flatMap((token) =>
      definitionsIn(token.values)
        .flatMap(({ value }) => aliasesIn(value))
        .map(({ path }) => fileOf(tokens.get(path)))
        .filter((file) => file !== fileOf(token)),
    ),
  );
  return palettes.flatMap(({ file, colors }, index) => {
    const isTwin = palettes.slice(0, index).some((earlier) => {
      const same = [...colors].filter((one) => earlier.colors.has(one)).length;
      return same >= TWIN_SHARE * Math.max(colors.size, earlier.colors.size);
    });
    return isTwin && !referred.has(file) ? file : [];
  });
}
