import { CONFIG_FILE } from '../../../model/config/config';
import {
  baseName,
  extensionOf,
  folderOf,
  isInside,
} from '../../../model/data/file-paths';
import { groupBy } from '../../../model/data/group-by';
import { settlePaths } from '../../../model/tokens/token-paths';
import type { Format, FormatInput } from '../../assemble/format';
import { isEntrySheet, isScript } from '../../input/code-names';
import {
  designValuesIn,
  isOwnCode,
  looksLikeSass,
} from '../../input/code-texts';
import { startOf } from '../../parse/report';
import { plainOf, stringOf } from '../../parse/tree';
import { dependsOnPage } from '../../values/raw-values';
import {
  likelyCode,
  looksLikeTokenCode,
  reportFault,
  reportLeftOut,
  reportUnloaded,
  reportUnread,
} from '../code/code-files';
import { codeTokens, pathOf, type CodeToken } from '../code/declare-code';
import { reportGaps, ValueTrees } from '../code/value-trees';
import { segmentsOf } from '../css/property';
import { pixelsInRem } from '../css/root-font-size';
import { objectOf } from '../javascript/code-value';
import { findValues } from '../plain-json/find-values';
import { firstGuess } from '../untyped/untyped-dialect';
import { withoutBuildSettings } from './build-settings';
import { CodeValues } from './code-values';
import type { Compiled } from './compile-sheet';
import { compileSheets } from './compile-sheets';
import { propertySheets, type SheetProperties } from './property-sheets';
import { sassRootSize } from './root-sizes';
import { sheetVariables, type SheetVariable } from './sheet-variables';
import { Sheets } from './sheets';
import { reportUnreadVariables } from './unread-variables';

const DECLARES = /^[ \t]*(\$|@|--)[\w-]+\s*[:=]/m;
const STYLES_ROOT = /(\bhtml|:root)\s*[,{]/;

/** Variables and maps in Sass's SCSS syntax. */
export const sassFormat: Format = {
  id: 'sass',
  read(input) {
    const { files } = input;
    const likely = likelyCode(input, (path) => !isScript(path), looksLikeSass);
    reportUnloaded(likely, input);
    const isScss = (path: string): boolean =>
      ['scss', ''].includes(extensionOf(path));
    const own = likely.filter(isScss);
    const mayDefine = (path: string): boolean =>
      /\$[\w-]+\s*:/.test(files.text(path)) &&
      (input.isStated || designValuesIn(files.text(path)) > 0);

    const startsBuild = (path: string): boolean =>
      isEntrySheet(path) && own.some((each) => isInside(folderOf(path), each));

    const sheets = new Sheets(files);
    const compiled = new Map<string, Compiled>();
    const entries = own.some(mayDefine)
      ? new Set([...own, ...files.paths.filter(startsBuild)])
      : [];
    for (const [path, result] of compileSheets([...entries], sheets)) {
      if (!(result instanceof Error)) compiled.set(path, result);
      else if (own.includes(path)) reportFault(path, result, 'Sass', input);
    }
    const trees = new ValueTrees();
    const values = new CodeValues(sheets.budget);
    const variables = sheetVariables(compiled, (file) => own.includes(file));
    const { kept, settings } = withoutBuildSettings(variables, (file) =>
      isOwnCode(files.text(file)),
    );
    const found = [...groupBy(kept, ({ file }) => file)].flatMap(
      ([file, some]) => tokensOf(file, some, values, trees, input),
    );
    const remBase =
      found.length > 0 ? remBaseIn(sheets, variables, input) : undefined;
    const tokens = codeTokens(withSettledPaths(found), trees, {
      ...input,
      config: { ...input.config, remBase: remBase ?? input.config.remBase },
    });

    reportLeftOut(
      settings.flatMap(({ file, name, place }) =>
        files.isUsed(file) ? { ...place, key: `$${name}` } : [],
      ),
      input,
    );
    const hasUnread = own.length > 0 && reportUnreadVariables(own, input);
    const properties = propertySheets(input);
    const told = reportUnreadSheets(
      likely.filter((path) => !isScss(path)),
      properties,
      input,
    );
    if (
      !told &&
      !hasUnread &&
      likely.every((path) => files.isUnrecognised(path))
    )
      return undefined;
    // Otherwise a sheet whose defaults another sets would be read by itself.
    for (const path of own)
      if (properties.get(path)?.css === undefined && files.isUnrecognised(path))
        files.ignore(path, 'Holds no tokens of its own');
    const shares = own.filter(
      (path) => files.isUsed(path) && properties.get(path)?.css !== undefined,
    );
    return { label: 'Sass', tokens, shares, remBase };
  },
};

function remBaseIn(
  sheets: Sheets,
  variables: readonly SheetVariable[],
  { files, candidates, statesRemBase, report }: FormatInput,
): number | undefined {
  if (statesRemBase) return undefined;
  const paths = candidates.filter(
    (path) =>
      extensionOf(path) === 'scss' && STYLES_ROOT.test(files.text(path)),
  );
  const size = sassRootSize(paths, sheets, variables);
  return size && pixelsInRem(size, report);
}

/** Names the sheets in other languages, and the custom properties that are not read. Whether there are any. */
function reportUnreadSheets(
  foreign: readonly string[],
  properties: ReadonlyMap<string, SheetProperties>,
  input: FormatInput,
): boolean {
  const { files, report } = input;
  const { length } = report.findings;
  const wayOn = 'Give the CSS that it is built into.';
  for (const path of foreign)
    if (looksLikeTokenCode(path, input) && DECLARES.test(files.text(path)))
      reportUnread(
        path,
        `Of style sheets, only CSS and SCSS are read. ${wayOn}`,
        input,
      );
  for (const [path, { css, doubt }] of properties) {
    const isUsed = files.isUsed(path) || input.isStated;
    if (input.isStated && css !== undefined) {
      const message = `The custom properties of this sheet are not read, only its variables. To read them instead, write "formats": { "FILE": "css" } in ${CONFIG_FILE}.`;
      report.warning('UNREAD_CODE', message, startOf(path));
    } else if (doubt) {
      const { reason, place } = doubt;
      const where =
        place.file === path ? '' : ` (${baseName(place.file)}:${place.line})`;
      const message = `Custom properties of this sheet are not read: ${reason}${where}. ${wayOn}`;
      if (!isUsed && css === undefined)
        files.ignore(path, 'Looks like tokens, but cannot be read');
      report.warning('UNREAD_CODE', message, where ? startOf(path) : place);
    }
  }
  return report.findings.length > length;
}

function tokensOf(
  file: string,
  variables: readonly SheetVariable[],
  values: CodeValues,
  trees: ValueTrees,
  { report }: FormatInput,
): CodeToken[] {
  const top = objectOf([], { file, line: 1, column: 1 });
  for (const { name, value, place } of variables)
    top.members.set(name, {
      value: values.of(value, place),
      place,
      isBorrowed:
        value.kind === 'map' &&
        [...value.entries.values()].some((entry) => entry.place.file !== file),
    });
  const tree = trees.treeOf(top);
  reportGaps(tree, report);
  return [...tree.root.members].flatMap(([name, node]) =>
    findValues([['', node]], segmentsOf(`--${name}`)).map((token) => {
      const segments = token.segments.filter((segment) => segment !== '');
      // A hyphen parts the words of one name, as in `$line-height`, and groups too.
      const names =
        token.node === node
          ? [...segments, name]
          : [name, ...segments.slice(segmentsOf(`--${name}`).length)];
      return {
        ...token,
        segments,
        names,
        file,
        type: isText(token, names) ? 'string' : undefined,
      };
    }),
  );
}

/** Sass has told its colours already, so `$color-mode: data` and a pair of colours are no slips in one. */
function isText({ value }: Pick<CodeToken, 'value'>, names: string[]): boolean {
  const text = stringOf(value) ?? '';
  if (/^#\w*$/.test(text) || dependsOnPage(text)) return false;
  const guess = firstGuess(value, names);
  return guess?.type === 'color' && guess.basis === 'none';
}

/** `$gray` beside `$gray-100` is a token and a group. `$gray-100` and the 100 of a map `$gray` are one token. */
function withSettledPaths(found: readonly CodeToken[]): CodeToken[] {
  const keyOf = (token: CodeToken): string => `${token.file} ${pathOf(token)}`;
  const keyed = [...groupBy(found, keyOf).values()].flatMap((same) =>
    [
      ...groupBy(same, ({ value }) => JSON.stringify(plainOf(value))).values(),
    ].flatMap(([token], index) =>
      token ? { token, key: `${index} ${pathOf(token)}` } : [],
    ),
  );
  const paths = settlePaths(
    new Map(keyed.map(({ token, key }) => [key, token.segments])),
  );
  return keyed.map(({ token, key }) => ({
    ...token,
    segments: paths.get(key) ?? [...token.segments],
  }));
}
