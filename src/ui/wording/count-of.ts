export function showNumber(count: number): string {
  return count.toLocaleString('en');
}

/** "1 mode", "1,200 modes"; give `many` where adding an s will not do. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${showNumber(count)} ${count === 1 ? one : many}`;
}
