import { baseName, folderOf } from '../../../model/data/file-paths';

const RULE =
  /^[ \t]*@(?:use|forward|import)\s+((?:["'][^"'\n]+["'](?:,\s*)?)+)/gm;

export function quotedIn(text: string): string[] {
  return Array.from(
    text.matchAll(/["']([^"'\n]+)["']/g),
    ([, url = '']) => url,
  );
}

/** What a sheet loads. This needs no parser, and may find too much. */
export function urlsIn(text: string): string[] {
  return [...text.matchAll(RULE)].flatMap(([, urls = '']) => quotedIn(urls));
}

/** The files that a URL may mean, from the loading sheet's folder. */
export function sheetPaths(url: string): string[] {
  if (/^(\w+:|[~@/])|\.css$/.test(url)) return [];
  const folder = folderOf(url) || '.';
  const name = baseName(url).replace(/\.scss$/, '');
  return [name, `_${name}`, `${name}/_index`, `${name}/index`].map(
    (stem) => `${folder}/${stem}.scss`,
  );
}
