/** "light (default), dark". */
export function listModes([first, ...others]: readonly string[]): string {
  return [`${first} (default)`, ...others].join(', ');
}
