/**
 * The same for names that differ only in letter case and separators. What
 * changes a number stays: `1/5` is not `15`, and `-1` is not `1`.
 */
export function looseName(name: string): string {
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/(^|[\s_./-])-(?=[\p{L}\d])/gu, '$1−')
    .replace(/(\d)[\s_./-]+(?=\d)/g, '$1·')
    .replace(/[\s_./-]+/g, '');
}

/** `Light Mode`, `light-theme` and `light` are one mode. */
export function looseModeName(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/[\s_./-]+/)
    .filter((word) => !/^(mode|theme)$/i.test(word));
  return looseName(words.join(' ') || name);
}
