import type { AtRule } from 'postcss';
import { baseName } from '../../../model/data/file-paths';
import { groupBy } from '../../../model/data/group-by';
import type { FormatInput } from '../../assemble/format';
import { isEntrySheet, isScss } from '../../input/code-names';
import type { FileSet } from '../../input/file-set';
import { modeWordsIn } from '../../modes/mode-words';
import { startOf } from '../../parse/report';
import { likelyCode } from '../code/code-files';
import { guarded } from '../javascript/modules';
import { placeOf } from './assignments';
import { compileSheet } from './compile-sheet';
import { compilerOf } from './compile-sheets';
import { declares } from './custom-properties';
import { PageStyles, type Written } from './page-styles';
import type { SassUnknown } from './sass-value';
import { quotedIn } from './sheet-paths';
import { nameIn, Sheets } from './sheets';

/** The custom properties that a sheet gives the page. */
export interface SheetProperties {
  css?: string;
  /** Why some are not known. */
  doubt?: Pick<SassUnknown, 'reason' | 'place'>;
}

const MAY_DECLARE = /(^|[\s{;"'])--[\w#]|prefix\}|@include/;

/** Each declaration is on the line that it comes from, as far as their order allows. */
function cssOf(file: string, all: readonly Written[]): string {
  let [css, line, open] = ['', 1, [] as string[]];
  for (const { place, around, text } of all) {
    if (around.join() !== open.join()) {
      css += '}'.repeat(open.length);
      css += around.map((each) => `${each.replaceAll('\n', ' ')} {`).join('');
      open = around;
    }
    if (place.file === file && place.line > line) {
      css += '\n'.repeat(place.line - line) + ' '.repeat(place.column - 1);
      line = place.line;
    }
    css += text.replaceAll('\n', ' ');
  }
  return css + '}'.repeat(open.length);
}

function urlsOf(file: string, sheets: Sheets): string[] {
  const root = sheets.root(file);
  return (root instanceof Error ? [] : root.nodes).flatMap((node) => {
    if (node.type !== 'atrule') return [];
    if (node.name === 'import') return quotedIn(node.params);
    return /^(use|forward)$/.test(node.name)
      ? quotedIn(node.params).slice(0, 1)
      : [];
  });
}

/** The sheets that no other loads. Those that are loaded get their settings from these. */
function outermost(paths: readonly string[], sheets: Sheets): string[] {
  const inner = new Set<string>();
  const starts = paths.filter((start) => {
    if (inner.has(start)) return false;
    const queue = [start];
    for (const path of queue)
      for (const url of urlsOf(path, sheets)) {
        const other = sheets.resolve(path, url);
        if (!other || other === start || inner.has(other)) continue;
        inner.add(other);
        queue.push(other);
      }
    return true;
  });
  return starts.filter((path) => !inner.has(path));
}

/** A mixin that is included out of sight may hold a whole mode. */
function idleMixin(
  file: string,
  sheets: Sheets,
  included: ReadonlySet<AtRule>,
): SheetProperties['doubt'] {
  const root = sheets.root(file);
  for (const rule of root instanceof Error ? [] : root.nodes) {
    if (rule.type !== 'atrule' || rule.name !== 'mixin' || included.has(rule))
      continue;
    const name = nameIn(rule);
    const isForMode =
      modeWordsIn(baseName(file)).length > 0 &&
      rule.some((node) => node.type === 'atrule' && node.name === 'include');
    if (!isForMode && !declares(rule)) continue;
    const reason = `no token file includes the mixin ${name} under a selector`;
    return { reason, place: placeOf(file, rule) };
  }
  return undefined;
}

function followSheets(
  paths: readonly string[],
  files: FileSet,
): Map<string, SheetProperties> {
  const sheets = new Sheets(files);
  const { strays } = compilerOf(paths, sheets);
  const results = new Map<string, SheetProperties>();
  const included = new Set<AtRule>();
  const parts = outermost(paths, sheets).flatMap((entry) => {
    const styles = new PageStyles(new Set(paths));
    const fault = guarded(entry, () =>
      compileSheet(entry, sheets, strays, styles),
    );
    if (fault instanceof Error) {
      const reason = 'it is too long or too deeply nested to work out';
      results.set(entry, { doubt: { reason, place: startOf(entry) } });
      return [];
    }
    for (const rule of styles.included) included.add(rule);
    for (const [file, doubt] of styles.faults) results.set(file, { doubt });
    return Array.from(
      groupBy(styles.written, ({ place }) => place.file),
      ([file, written]) => ({ entry, file, written }),
    );
  });

  // A sheet that comes out otherwise for each of several themes counts for those.
  const varying = new Set(
    [...groupBy(parts, ({ file }) => file)].flatMap(([file, same]) =>
      groupBy(same, ({ written }) => cssOf(file, written)).size > 1 ? file : [],
    ),
  );
  const owned = groupBy(
    parts.filter(({ file }) => !results.has(file)),
    ({ file, entry }) => (varying.has(file) ? entry : file),
  );
  for (const [file, own] of owned) {
    const written = own
      .filter(({ entry }) => entry === own[0]?.entry)
      .flatMap((part) => part.written);
    if (!results.has(file) && written.some(({ isForPage }) => isForPage))
      results.set(file, { css: cssOf(file, written) });
  }
  for (const path of paths) {
    const known = results.get(path);
    const doubt = known?.doubt ?? idleMixin(path, sheets, included);
    if (doubt) results.set(path, { ...known, doubt });
  }
  return results;
}

/** Kept for the input, since a sheet whose variables another reader has taken still has its say. */
const FOLLOWED = new WeakMap<
  FileSet['paths'],
  { seen: Set<string>; results: Map<string, SheetProperties> }
>();

/** The candidates that give the page custom properties, or may. */
export function propertySheets(
  input: FormatInput,
): Map<string, SheetProperties> {
  const { files, candidates } = input;
  const named = likelyCode(input, isScss, () => false);
  const paths = [...new Set([...named, ...candidates.filter(isEntrySheet)])];
  const followed = FOLLOWED.get(files.paths) ?? {
    seen: new Set<string>(),
    results: new Map<string, SheetProperties>(),
  };
  FOLLOWED.set(files.paths, followed);
  const { seen, results } = followed;
  const isNew = paths.some((path) => !seen.has(path));
  if (isNew && paths.some((path) => MAY_DECLARE.test(files.text(path))))
    for (const [path, result] of followSheets(paths, files))
      results.set(path, result);
  for (const path of paths) seen.add(path);
  const own = new Set(candidates);
  return new Map([...results].filter(([path]) => own.has(path)));
}
