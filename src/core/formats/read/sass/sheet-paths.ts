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

/** A build's load paths are not known, but mostly are one of the folders around a sheet. */
const STARTS = ['.', '..', '../..', '../../..'];

/** The files that a URL may mean, from the loading sheet's folder, the likeliest first. */
export function sheetPaths(written: string): string[] {
  const url = written.replace(/^[@~]\//, '');
  if (/^(\w+:|[~@/])|\.css$/.test(url)) return [];
  const name = baseName(url).replace(/\.scss$/, '');
  const stems = [name, `_${name}`, `${name}/_index`, `${name}/index`];
  return (url.startsWith('.') ? ['.'] : STARTS).flatMap((start) =>
    stems.map((stem) => `${start}/${folderOf(url) || '.'}/${stem}.scss`),
  );
}
