import { CONFIG_FILE } from '../../model/config/config';
import { extensionOf } from '../../model/data/file-paths';
import { groupBy } from '../../model/data/group-by';
import type { FileUse } from '../input/file-set';
import { startOf, type Report } from '../parse/report';
import { listFiles } from './sources/tell-passed-over';

/** What files of some extensions seem to be, and a way on. The first that fits holds. */
const KINDS: [RegExp, string][] = [
  [
    /^(json[c5]?|ya?ml|tokens)$/,
    `data in which no token was recognised. If it holds tokens, name its format under "formats" in ${CONFIG_FILE}`,
  ],
  [
    /^css$/,
    'CSS with no custom properties for the whole page. Declare them under :root',
  ],
  [
    /^([cm]?[jt]sx?)$/,
    `code in which no theme was recognised. If a file holds one, give it by itself, or write "formats": { "FILE": "code" } in ${CONFIG_FILE}`,
  ],
  [
    /^scss$/,
    `Sass in which no tokens were recognised. If a file holds some, give it by itself, or write "formats": { "FILE": "sass" } in ${CONFIG_FILE}`,
  ],
  [
    /^(less|styl|sass|xml|swift|kt|dart|toml|csv)$/,
    'in a language that is not read. Give the JSON or CSS that it comes from, or is built into',
  ],
  [
    /^(fig|sketch|xd)$/,
    'a design file. Open it in Figma, and export its variables with the plugin',
  ],
  [/^(md|markdown)$/, 'a document with no list of tokens'],
];

const WAY_ON =
  'Give token files: DTCG, where each token is an object with a "$value", Tokens Studio, Style Dictionary, an export from Figma, a theme in code, CSS custom properties or a DESIGN.md.';

/** Says what the files seem to be instead. */
export function reportNoTokens(
  uses: readonly FileUse[],
  isCandidate: (path: string) => boolean,
  root: string,
  report: Report,
): void {
  const paths = uses
    .filter(({ role }) => role !== 'config')
    .map(({ path }) => path);
  const byKind = groupBy(paths.filter(isCandidate), (path) =>
    KINDS.find(([form]) => form.test(extensionOf(path))),
  );
  const kinds = KINDS.flatMap((kind) => {
    const files = byKind.get(kind);
    return files ? `${listFiles(files, root)}: ${kind[1]}.` : [];
  });
  const others = paths.filter((path) => !isCandidate(path));
  if (kinds.length === 0 && others.length > 0)
    kinds.push(
      `Not searched: ${listFiles(others, root)}. To read a hidden or installed folder, give it by itself.`,
    );
  const [only, other] = paths;
  report.loss(
    'NO_TOKENS',
    ['No tokens were found.', ...kinds, WAY_ON].join(' '),
    only !== undefined && other === undefined ? startOf(only) : undefined,
  );
}
