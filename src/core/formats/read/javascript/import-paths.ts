import { folderOf } from '../../../model/data/file-paths';

const EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mjs', 'cjs', 'json'];
const SPECIFIER = /(?:\bfrom|\brequire\s*\()\s*["']([^"'\n]+)["']/g;

/** What a text imports. This needs no parser, and may find too much. */
export function specifiersIn(text: string): string[] {
  return Array.from(
    text.matchAll(SPECIFIER),
    ([, specifier = '']) => specifier,
  );
}

/**
 * By convention `@/` and `~/` are the `src` folder that the file is in. That
 * folder or its parent is also the usual `baseUrl`, which `theme/colors` starts from.
 */
function relativeTo(file: string, specifier: string): string | undefined {
  if (/^\.\.?(\/|$)/.test(specifier)) return specifier;
  const up = folderOf(file).split('/').reverse().indexOf('src');
  const [, inSource] =
    /^(?:[@~]\/|src\/|(?=\w[\w-]*\/))(.+)$/.exec(specifier) ?? [];
  return inSource !== undefined && up >= 0
    ? `./${'../'.repeat(up)}${inSource}`
    : undefined;
}

/** The files that an import may mean, from the importing file's folder, the likeliest first. */
export function importPaths(file: string, specifier: string): string[] {
  const path = relativeTo(file, specifier);
  if (path === undefined) return [];
  // TypeScript imports `a.ts` as `a.js`.
  if (/\.([cm]?[jt]sx?|json)$/.test(path))
    return [...new Set([path, path.replace(/js(x?)$/, 'ts$1')])];
  const stems = /(^|\/)\.*$/.test(path) ? [] : [path];
  return [...stems, `${path}/index`].flatMap((stem) =>
    EXTENSIONS.map((extension) => `${stem}.${extension}`),
  );
}
