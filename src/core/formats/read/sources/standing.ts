import {
  baseName,
  extensionOf,
  relativePath,
} from '../../../model/data/file-paths';
import { isOwnCode } from '../../input/code-texts';
import type { FileSet } from '../../input/file-set';
import { holdsModes } from '../../modes/mode-words';
import { isScript } from '../../input/code-names';
import type { Search } from './search';

/** Why a file gives way to the sources of tokens, and the folder that it shares that with. */
export interface Demotion {
  reason: string;
  /** It may well be the only record of its tokens, as a file generated from Figma is. */
  unlessUnique?: boolean;
  /** It says that it comes from Figma, so a build starts from it. */
  isExport?: boolean;
  folder: string;
}

const OUTPUT = 'Build output';
const TESTS = 'Part of the tests';
const DOCS = 'Part of the docs or an example';
const OLD = 'An old copy';

const FOLDERS: [RegExp, string][] = [
  [
    /^(dist([_.-].*)?|.*[_-](dist|min|minified|optimi[sz]ed|compiled)|builds?|out|outputs?|_*(auto-?)?generated_*|gen|compiled|coverage|storybook-static|_site)$/,
    OUTPUT,
  ],
  [
    /^(_*(tests?|fixtures?|snapshots?|mocks?|integration)_*|(test|spec)[_-]?(data|files|fixtures|cases|utils)|.*[_-](tests?|fixtures)|specs?|e2e|cypress|benchmarks?)$/,
    TESTS,
  ],
  [
    /^(docs?|documentation|.*[_-](docs|examples?|demo|storybook)|docsite|docs[_-]site|website|www|examples?|samples?|demos?|stories|storybook|playgrounds?|sandbox(es)?)$/,
    DOCS,
  ],
  [/^(vendors?|third[_-]?party|bower_components)$/, 'From a third party'],
  [/^_*(old|backups?|archived?|tmp|temp)$/, OLD],
];

const NOTES_FILE = /^[$_]meta\.\w+$/;

const NAMES: [RegExp, string][] = [
  [/[.-]min\.\w+$/, 'Minified'],
  [/[._-]bundle\.\w+$|\.d\.[cm]?ts$/, OUTPUT],
  [/^test[_-]|[._-](test|spec|snap|fixture|mock)\.\w+$/, TESTS],
  [NOTES_FILE, 'Notes about other files'],
  [/\.(stories|story|example|sample)\.\w+$/, DOCS],
  [/^(old|backup)\.\w+$/, OLD],
];

/** What someone has tried a build with. */
const TRIAL_FILE = /^test[_-]?\d+\./i;

/** A comment, or a note in JSON, near the start. */
const GENERATED =
  /^\s*(\/[/*]|[*#]|<!--|"[$_]*(comment|generated|warning|note)\w*"\s*:).*(do not (edit|modify)|don't (edit|modify)|@generated|auto-?generated|automatically generated|generated (automatically|by|from|with|on|file))/im;
const FROM_FIGMA = /generated from figma/i;
const SCHEMA = /\$schema"?\s*:\s*"?https?:\/\/json-schema\.org/;
/** What Style Dictionary adds to each token that it has built. */
const BUILT = /"isSource"\s*:|"original"\s*:\s*\{[^]{0,2000}?"path"\s*:\s*\[/;

/** The root's font size and Tailwind's palette decide the values of other sheets. */
const SETS_UP_PAGE =
  /(html|:root)\s*(,[^{}]{0,200})?\{[^{}]{0,2000}(?<![\w-])font-size\s*:|@import\s+["']tailwindcss/;

const HEAD_LENGTH = 600;
const SELECTOR_LENGTH = 200;
const SAMPLE_LENGTH = 6000;

function byPath(path: string, base: string): Demotion | undefined {
  const folders = relativePath(base, path).split('/').slice(0, -1);
  for (const [index, name] of folders.entries()) {
    // A theme may be called anything, such as `themes/docs`.
    if (
      holdsModes(folders[index - 1] ?? '') &&
      !/^(dist|build|_.*)$/.test(name)
    )
      continue;
    const reason = FOLDERS.find(([form]) => form.test(name.toLowerCase()))?.[1];
    const folder = [base, ...folders.slice(0, index + 1)].join('/');
    if (reason) return { reason, folder };
  }
  if (folders.at(-1) === 'scripts' && isScript(path))
    return { reason: 'A script', folder: base };
  const name = baseName(path).toLowerCase();
  const reason = NAMES.find(([form]) => form.test(name))?.[1];
  return reason === undefined ? undefined : { reason, folder: base };
}

/** The end of a selector or at-rule whose properties hold for the page, or for a theme. */
const FOR_PAGE =
  /(:root|\bhtml\b|\bbody\b|@theme|\[data-[\w-]*(theme|mode|scheme)|\.(dark|light)\b)[^;}]*$/i;

/** A page's or a component's styles, with a few properties of their own. */
function isMostlyStyles(text: string): boolean {
  if (SETS_UP_PAGE.test(text)) return false;
  let [own, forPage, others] = [0, 0, 0];
  let selector = '';
  for (const part of text.split('{')) {
    const block = part.slice(
      0,
      part.includes('}') ? part.indexOf('}') : undefined,
    );
    const names = block.match(/(?<=(^|[;/])\s{0,40})[\w-]+(?=\s*:)/g) ?? [];
    const custom = names.filter((name) => name.startsWith('--')).length;
    own += custom;
    others += names.length - custom;
    if (FOR_PAGE.test(selector)) forPage += custom;
    selector = part.slice(-SELECTOR_LENGTH);
  }
  const isWholeSet = forPage >= 10 || own >= 100;
  return !isWholeSet && others > 2 * forPage && others * 4 > own;
}

/** A sheet beside its minified twin, its source map or the Sass that it comes from. */
function isCompiled(path: string, files: FileSet): boolean {
  const stem = path.slice(0, -'.css'.length);
  return ['.min.css', '.css.map', '.scss'].some((end) => files.has(stem + end));
}

function byContent(
  path: string,
  files: FileSet,
): Omit<Demotion, 'folder'> | undefined {
  const head = files.contents.head(path, SAMPLE_LENGTH);
  const isGenerated =
    /[._-](gen|generated)\.\w+$/i.test(path) ||
    GENERATED.test(head.slice(0, HEAD_LENGTH)) ||
    isOwnCode(head) ||
    BUILT.test(head);
  if (SCHEMA.test(head.slice(0, HEAD_LENGTH))) return { reason: 'A schema' };
  if (isGenerated) {
    const isExport = FROM_FIGMA.test(head.slice(0, HEAD_LENGTH));
    return { reason: 'Generated', unlessUnique: true, isExport };
  }
  if (extensionOf(path) !== 'css') return undefined;
  if (isCompiled(path, files)) return { reason: OUTPUT };
  if (head.length >= SAMPLE_LENGTH / 2 && head.split('\n').length < 4)
    return { reason: 'Minified' };
  return isMostlyStyles(files.text(path))
    ? { reason: 'Mostly styles' }
    : undefined;
}

/** The list of Tokens Studio's sets that names a file. A set may be called anything, such as `docs/light`. */
function listingOf(path: string, files: FileSet): string | undefined {
  // Tokens Studio lists every file in its folder, also one that holds no tokens.
  if (NOTES_FILE.test(baseName(path))) return undefined;
  const names = path.replace(/\.json$/, '').split('/');
  for (let depth = names.length - 1; depth >= 0; depth--) {
    const list = [...names.slice(0, depth), '$metadata.json'].join('/');
    const set = JSON.stringify(names.slice(depth).join('/'));
    if (files.has(list) && files.text(list).includes(set)) return list;
  }
  return undefined;
}

/** Folders count from `base` on: a folder that was asked for may lie anywhere. */
export function demotionOf(
  path: string,
  base: string,
  files: FileSet,
): Demotion | undefined {
  const placed =
    byPath(path, base) && byPath(listingOf(path, files) ?? path, base);
  if (placed) return placed;
  const shown = byContent(path, files);
  return shown && { ...shown, folder: base };
}

/** A build's own config outranks the names of folders. */
export function standingOf(
  path: string,
  { baseOf, buildRoleOf }: Search,
  files: FileSet,
): Demotion | undefined {
  const base = baseOf(path);
  const role = buildRoleOf?.(path);
  if (base === undefined) return undefined;
  if (role === 'source')
    return TRIAL_FILE.test(baseName(path))
      ? { reason: TESTS, folder: base }
      : undefined;
  if (role === 'output') return { reason: OUTPUT, folder: base };
  const aside = {
    reason: 'No source of the Style Dictionary build',
    folder: base,
    unlessUnique: true,
  };
  return demotionOf(path, base, files) ?? (role && aside);
}
